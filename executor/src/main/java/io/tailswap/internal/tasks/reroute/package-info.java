/** Rerouting as tasks. */
@NullMarked
package io.tailswap.internal.tasks.reroute;

import org.jspecify.annotations.NullMarked;

/** Planning as tasks. */
@NullMarked
package io.tailswap.internal.tasks.planning;

import org.jspecify.annotations.NullMarked;

/** Flies sampled days while a policy replans them, as tasks. */
@NullMarked
package io.tailswap.internal.tasks.replay;

import org.jspecify.annotations.NullMarked;

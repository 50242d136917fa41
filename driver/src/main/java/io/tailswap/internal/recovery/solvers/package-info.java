/** The solvers from other libraries, mainly for the direct method. */
@NullMarked
package io.tailswap.internal.recovery.solvers;

import org.jspecify.annotations.NullMarked;

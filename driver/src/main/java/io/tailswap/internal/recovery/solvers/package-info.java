/** The solvers from other libraries, which serve the direct model. */
@NullMarked
package io.tailswap.internal.recovery.solvers;

import org.jspecify.annotations.NullMarked;

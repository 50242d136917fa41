/** A sparse dual simplex that is cheap to re-solve after columns or bounds change. */
@NullMarked
package io.tailswap.internal.solver.simplex;

import org.jspecify.annotations.NullMarked;

/** Linear and integer programs, and the interface of their solvers. Nothing here is specific to aircraft. */
@NullMarked
package io.tailswap.internal.solver;

import org.jspecify.annotations.NullMarked;

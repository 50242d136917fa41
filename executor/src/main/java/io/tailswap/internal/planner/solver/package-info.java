/** Linear and integer programs, and the solvers that take them. Nothing here knows of aircraft. */
@NullMarked
package io.tailswap.internal.planner.solver;

import org.jspecify.annotations.NullMarked;

/** The integer program: the cheapest plans for each number of exchanges. */
@NullMarked
package io.tailswap.internal.planner;

import org.jspecify.annotations.NullMarked;

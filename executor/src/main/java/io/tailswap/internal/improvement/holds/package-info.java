/** Gate holds as a constrained search problem: dear minutes in the air traded for cheap ones at the gate. */
@NullMarked
package io.tailswap.internal.improvement.holds;

import org.jspecify.annotations.NullMarked;

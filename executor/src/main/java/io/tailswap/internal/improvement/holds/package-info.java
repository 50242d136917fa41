/** Gate holds as a constrained search problem: expensive minutes in the air are traded for cheap ones at the gate. */
@NullMarked
package io.tailswap.internal.improvement.holds;

import org.jspecify.annotations.NullMarked;

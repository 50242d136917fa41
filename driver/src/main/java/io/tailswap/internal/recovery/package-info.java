/** The integer program: the cheapest plans for each number of exchanges. */
@NullMarked
package io.tailswap.internal.recovery;

import org.jspecify.annotations.NullMarked;

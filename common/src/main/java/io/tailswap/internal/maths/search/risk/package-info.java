/** Risk objectives, which measure the cost of the worst days. */
@NullMarked
package io.tailswap.internal.maths.search.risk;

import org.jspecify.annotations.NullMarked;

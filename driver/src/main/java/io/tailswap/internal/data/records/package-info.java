/** The on-time records of the US Bureau of Transportation Statistics, in each layout in which they circulate. */
@NullMarked
package io.tailswap.internal.data.records;

import org.jspecify.annotations.NullMarked;

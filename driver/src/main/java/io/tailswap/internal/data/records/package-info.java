/** Reads the on-time records of the US Bureau of Transportation Statistics, in each of their published layouts. */
@NullMarked
package io.tailswap.internal.data.records;

import org.jspecify.annotations.NullMarked;

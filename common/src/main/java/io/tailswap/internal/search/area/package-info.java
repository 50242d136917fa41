/** Random search over whole numbers in a most promising area: AHA and COMPASS. */
@NullMarked
package io.tailswap.internal.search.area;

import org.jspecify.annotations.NullMarked;

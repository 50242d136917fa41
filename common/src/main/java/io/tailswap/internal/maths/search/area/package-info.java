/** Random search over integer points in a most promising area: AHA and COMPASS. */
@NullMarked
package io.tailswap.internal.maths.search.area;

import org.jspecify.annotations.NullMarked;

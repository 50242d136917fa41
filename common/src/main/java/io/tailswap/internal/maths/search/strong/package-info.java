/** STRONG, the stochastic trust-region response-surface method, with bounds (Rhodes-Leader 2020, chapters 4 and 6). */
@NullMarked
package io.tailswap.internal.maths.search.strong;

import org.jspecify.annotations.NullMarked;

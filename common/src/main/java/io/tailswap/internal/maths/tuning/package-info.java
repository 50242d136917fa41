/** Tuning the parameters of a slow program through radial basis surrogates (Häglund 2010). */
@NullMarked
package io.tailswap.internal.maths.tuning;

import org.jspecify.annotations.NullMarked;

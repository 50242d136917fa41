/** Tests of forecast calibration: the ranks of outcomes, tests of their uniformity, and a verdict. */
@NullMarked
package io.tailswap.internal.maths.calibration;

import org.jspecify.annotations.NullMarked;

/** Whether outcomes bear out their forecasts: ranks, tests of their uniformity, and a verdict. */
@NullMarked
package io.tailswap.internal.maths.calibration;

import org.jspecify.annotations.NullMarked;

/** Reads schedules in the format of chapter 7 of IATA's Standard Schedules Information Manual. */
@NullMarked
package io.tailswap.internal.data.imports.ssim;

import org.jspecify.annotations.NullMarked;

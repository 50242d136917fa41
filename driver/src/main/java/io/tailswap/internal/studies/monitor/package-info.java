/** The monitor of forecasts: its log of outcomes, and the table and page of their tests. */
@NullMarked
package io.tailswap.internal.studies.monitor;

import org.jspecify.annotations.NullMarked;

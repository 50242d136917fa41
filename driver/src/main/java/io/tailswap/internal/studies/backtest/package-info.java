/** Forecasts of past days from their state at a set hour, scored against what happened. */
@NullMarked
package io.tailswap.internal.studies.backtest;

import org.jspecify.annotations.NullMarked;

/** The stochastic simulation of a disrupted day. Times are minutes from the window's start. */
@NullMarked
package io.tailswap.internal.simulator;

import org.jspecify.annotations.NullMarked;

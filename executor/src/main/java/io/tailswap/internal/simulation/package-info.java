/** The stochastic simulation of a disrupted day. Times are minutes from the window's start. */
@NullMarked
package io.tailswap.internal.simulation;

import org.jspecify.annotations.NullMarked;

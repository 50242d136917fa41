/** The power study: how large an error in the simulation model must be for the monitor to detect it. */
@NullMarked
package io.tailswap.internal.studies.monitor.power;

import org.jspecify.annotations.NullMarked;

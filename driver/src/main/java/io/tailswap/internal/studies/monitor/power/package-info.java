/** The power study: how large a fault in the simulation must be before the monitor notices. */
@NullMarked
package io.tailswap.internal.studies.monitor.power;

import org.jspecify.annotations.NullMarked;

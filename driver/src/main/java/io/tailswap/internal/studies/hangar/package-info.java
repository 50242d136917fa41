/** Reads a fleet, compares plans for its heavy checks, and writes the results. */
@NullMarked
package io.tailswap.internal.studies.hangar;

import org.jspecify.annotations.NullMarked;

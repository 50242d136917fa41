/** Passengers on a timetable: which journeys are possible, what they cost, and who has which seat. */
@NullMarked
package io.tailswap.internal.model.passengers;

import org.jspecify.annotations.NullMarked;

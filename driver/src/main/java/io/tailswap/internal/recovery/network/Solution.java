package io.tailswap.internal.recovery.network;

import java.util.List;

/** One itinerary for each aircraft, in order. Tasks on none of them are skipped. */
public record Solution(List<Itinerary> itineraries, Score score) {}

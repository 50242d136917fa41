package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeRecord;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Infers the time zone of each airport in some records. Given the zone at one end of a flight, its two clock times and
 * its elapsed time determine the zone at the other end. Zones are propagated in this way from a list of known airports.
 */
final class AirportZones {
    /**
     * The hubs of each zone, and the airports whose daylight-saving rule differs from their neighbours'. One day's
     * flights cannot reveal that rule: in summer, Phoenix has the same time as Los Angeles. If several zones fit
     * equally well, the first in this list is used.
     */
    private static final String ANCHORS = """
            America/New_York ATL BOS BWI CLE CLT CVG DCA DTW EWR FLL IAD JFK LGA MCO MIA PHL PIT RDU TPA
            America/Chicago AUS BNA DAL DFW HOU IAH MCI MDW MEM MKE MSP MSY ORD SAT STL
            America/Denver ABQ COS DEN ELP SLC
            America/Los_Angeles BUR LAS LAX LGB OAK ONT PDX SAN SEA SFO SJC SMF SNA
            America/Anchorage ANC FAI JNU
            Pacific/Honolulu HNL ITO KOA LIH LNY MKK OGG
            America/Puerto_Rico BQN PSE SJU STT STX
            America/Phoenix AZA FLG GCN IFP PGA PHX PRC TUS YUM
            America/Indiana/Indianapolis FWA IND SBN
            America/Adak ADK
            Pacific/Guam GUM ROP SPN
            Pacific/Pago_Pago PPG
            """;

    private final Map<String, ZoneId> zones = new HashMap<>();
    private final List<ZoneId> candidates = new ArrayList<>();

    AirportZones(List<OnTimeRecord> records) {
        ANCHORS.lines().map(line -> List.of(line.split(" "))).forEach(words -> {
            ZoneId zone = ZoneId.of(words.get(0));
            candidates.add(zone);
            words.subList(1, words.size()).forEach(airport -> zones.put(airport, zone));
        });
        List<OnTimeRecord> timed =
                records.stream().filter(flight -> flight.scheduledElapsed() > 0).toList();
        for (Map<String, ZoneId> found = neighbours(timed); !found.isEmpty(); found = neighbours(timed)) {
            zones.putAll(found);
        }
    }

    /** Whether the zones at both ends are known. They are not if no chain of flights leads to a known airport. */
    boolean covers(OnTimeRecord flight) {
        return zones.containsKey(flight.origin()) && zones.containsKey(flight.destination());
    }

    /** Whether a record can become a flight: both zones are known, and its origin and destination differ. */
    boolean canTime(OnTimeRecord flight) {
        return covers(flight) && !flight.origin().equals(flight.destination());
    }

    ZoneId of(String airport) {
        return Objects.requireNonNull(zones.get(airport), airport);
    }

    /** Each airport one flight away from the known ones, with the zone that fits most of those flights. */
    private Map<String, ZoneId> neighbours(List<OnTimeRecord> flights) {
        Map<String, int[]> votes = new HashMap<>();
        for (OnTimeRecord flight : flights) {
            ZoneId origin = zones.get(flight.origin());
            ZoneId destination = zones.get(flight.destination());
            if ((origin == null) == (destination == null)) {
                continue;
            }
            String unknown = origin == null ? flight.origin() : flight.destination();
            for (int i = 0; i < candidates.size(); i++) {
                ZoneId guess = candidates.get(i);
                ClockTimes times = ClockTimes.of(
                        flight,
                        Objects.requireNonNullElse(origin, guess),
                        Objects.requireNonNullElse(destination, guess));
                if (times.blockMinutes() == flight.scheduledElapsed()) {
                    votes.computeIfAbsent(unknown, airport -> new int[candidates.size()])[i]++;
                }
            }
        }
        Map<String, ZoneId> found = new HashMap<>();
        votes.forEach((airport, counts) -> found.put(airport, winner(counts)));
        return found;
    }

    private ZoneId winner(int[] votes) {
        int best = 0;
        for (int i = 1; i < votes.length; i++) {
            best = votes[i] > votes[best] ? i : best;
        }
        return candidates.get(best);
    }
}

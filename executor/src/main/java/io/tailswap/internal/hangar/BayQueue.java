package io.tailswap.internal.hangar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * When planned checks really start. One starts on its day if a bay is free, counting the plan's extra slots. Otherwise it waits
 * for one, and past any closed period that it would run into.
 */
final class BayQueue {
    private final List<List<Integer>> planned;
    private final int[] extraSlots;
    private final List<Booking> bookings;

    private record Booking(int aircraft, int number, int start) {}

    /**
     * @param planned by aircraft, the starts
     * @param extraSlots by day
     */
    BayQueue(List<List<Integer>> planned, int[] extraSlots) {
        this.planned = planned;
        this.extraSlots = extraSlots;
        bookings = IntStream.range(0, planned.size())
                .boxed()
                .flatMap(aircraft -> IntStream.range(0, planned.get(aircraft).size())
                        .mapToObj(number -> new Booking(
                                aircraft, number, planned.get(aircraft).get(number))))
                .sorted(Comparator.comparingInt(Booking::start))
                .toList();
    }

    /** By aircraft, if every check takes the longest time of its outlook. One that is pushed past the horizon is left out. */
    List<List<Integer>> starts(List<Outlook> fleet) {
        HangarCalendar calendar = fleet.get(0).calendar();
        BayLoad load = new BayLoad(calendar, Protection.ALL);
        List<List<Integer>> starts = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(fleet.size())
                .toList();
        int[] free = new int[fleet.size()];
        for (Booking booking : bookings) {
            Outlook outlook = fleet.get(booking.aircraft());
            int days = outlook.daysAllowedFor(booking.number());
            int start = Math.max(booking.start(), free[booking.aircraft()]);
            while (start < calendar.horizon()
                    && !(calendar.admits(start, days)
                            && load.canStart(start)
                            && load.freeBays(start) + extraSlots[start] > 0)) {
                start++;
            }
            free[booking.aircraft()] = start;
            if (start < calendar.horizon()) {
                BayLoad.Stay stay = BayLoad.Stay.of(outlook, booking.number(), start);
                load.add(stay);
                starts.get(booking.aircraft()).add(start);
                free[booking.aircraft()] = stay.latestEnd() + 1;
            }
        }
        return starts;
    }

    /** The days on the ground if each check waits as long as it might, while the one before it ends as early as it might. */
    int mostGroundedDays(List<Outlook> cautious) {
        return HangarFigures.of(cautious, planned, starts(cautious), 0).groundedDays();
    }
}

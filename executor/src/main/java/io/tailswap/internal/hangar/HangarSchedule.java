package io.tailswap.internal.hangar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A plan's heavy checks with the A-checks around them, if all goes as expected.
 *
 * @param visits in order of their starts
 * @param extraBays by day, as is {@code extraLineSlots}
 * @param groundedDays over a limit of either kind
 */
public record HangarSchedule(List<HangarVisit> visits, int[] extraBays, int[] extraLineSlots, int groundedDays) {
    public static HangarSchedule of(HangarFleet fleet, HangarPlan plan) {
        List<Outlook> outlooks = Outlook.expected(fleet);
        List<HangarVisit> visits = new ArrayList<>();
        LineChecks line = new LineChecks(fleet.calendar());
        for (int aircraft = 0; aircraft < outlooks.size(); aircraft++) {
            Outlook outlook = outlooks.get(aircraft);
            List<Integer> starts = plan.starts().get(aircraft);
            List<HangarVisit> heavy = new ArrayList<>();
            CheckClock clock = addHeavy(aircraft, outlook, starts, heavy);
            visits.addAll(heavy);
            line.include(
                    aircraft,
                    outlook,
                    heavy,
                    outlook.length(starts.size()).isRetirement() ? clock.due() : Integer.MAX_VALUE);
        }
        visits.addAll(line.fit());
        visits.sort(Comparator.comparingInt(HangarVisit::start).thenComparingInt(HangarVisit::aircraft));
        return new HangarSchedule(
                visits,
                plan.extraSlots(fleet),
                line.extraSlots(),
                plan.figures(fleet).groundedDays() + line.groundedDays());
    }

    /** Returns the clock after the last of them. */
    private static CheckClock addHeavy(int aircraft, Outlook outlook, List<Integer> starts, List<HangarVisit> heavy) {
        HangarAircraft.DeepCycle cycle = outlook.aircraft().cycle();
        CheckClock clock = CheckClock.firstHeavy(outlook);
        int since = cycle == null ? 0 : cycle.checksSince();
        int deadline = outlook.aircraft().deepDeadline();
        for (int number = 0; number < starts.size(); number++) {
            BayLoad.Stay stay = BayLoad.Stay.of(outlook, number, starts.get(number));
            CheckClock next = clock.after(stay.start(), stay.end());
            int nextStart = number + 1 < starts.size() ? starts.get(number + 1) : next.last();
            since++;
            if (cycle != null && (since >= cycle.every() || nextStart > deadline)) {
                since = 0;
                deadline = stay.end() + 1 + cycle.interval();
            }
            heavy.add(
                    HangarVisit.of(aircraft, since == 0 ? HangarVisit.Kind.D : HangarVisit.Kind.C, stay, false, clock));
            clock = next;
        }
        return clock;
    }
}

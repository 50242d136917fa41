package io.tailswap.internal.hangar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A plan's heavy checks with the A-checks around them, if all goes as expected.
 *
 * @param visits in order of their starts
 * @param extraBays by day, as is {@code extraLineSlots}
 * @param groundings over a limit of either kind, in order of their starts
 * @param retirements by aircraft that leaves the fleet within the plan, the first day on which it may not fly
 */
public record HangarSchedule(
        List<HangarVisit> visits,
        int[] extraBays,
        int[] extraLineSlots,
        List<Grounding> groundings,
        SortedMap<Integer, Integer> retirements) {

    /** The days on which an aircraft is past a limit and waits for a check, both ends included. */
    public record Grounding(int aircraft, boolean awaitsHeavyCheck, int from, int to) {
        public int days() {
            return to - from + 1;
        }
    }

    public static HangarSchedule of(HangarFleet fleet, HangarPlan plan) {
        List<Outlook> outlooks = Outlook.expected(fleet);
        List<HangarVisit> visits = new ArrayList<>();
        List<Grounding> groundings = new ArrayList<>();
        SortedMap<Integer, Integer> retirements = new TreeMap<>();
        LineChecks line = new LineChecks(fleet.calendar());
        for (int aircraft = 0; aircraft < outlooks.size(); aircraft++) {
            Outlook outlook = outlooks.get(aircraft);
            List<Integer> starts = plan.starts().get(aircraft);
            List<HangarVisit> heavy = new ArrayList<>();
            CheckClock clock = addHeavy(aircraft, outlook, starts, heavy);
            visits.addAll(heavy);
            boolean retires = outlook.length(starts.size()).isRetirement();
            line.include(aircraft, outlook, heavy, retires ? clock.due() : Integer.MAX_VALUE);
            if (!retires) {
                groundings.add(new Grounding(
                        aircraft, true, clock.last(), fleet.calendar().horizon() - 1));
            } else if (clock.due() < fleet.calendar().horizon()) {
                retirements.put(aircraft, clock.due());
            }
        }
        visits.addAll(line.fit());
        visits.sort(Comparator.comparingInt(HangarVisit::start).thenComparingInt(HangarVisit::aircraft));
        visits.forEach(visit -> groundings.add(new Grounding(
                visit.aircraft(),
                visit.kind() != HangarVisit.Kind.A,
                visit.start() - visit.groundedDays(),
                visit.start() - 1)));
        groundings.addAll(line.lastGroundings());
        groundings.removeIf(grounding -> grounding.days() <= 0);
        groundings.sort(Comparator.comparingInt(Grounding::from));
        return new HangarSchedule(visits, plan.extraSlots(fleet), line.extraSlots(), groundings, retirements);
    }

    int daysGroundedForLineChecks() {
        return groundings.stream()
                .filter(grounding -> !grounding.awaitsHeavyCheck())
                .mapToInt(Grounding::days)
                .sum();
    }

    /** The days on which an aircraft is in a check or waits for one. */
    public BitSet daysOut(int aircraft) {
        BitSet days = new BitSet();
        visits.stream()
                .filter(visit -> visit.aircraft() == aircraft)
                .forEach(visit -> days.set(visit.start(), visit.end() + 1));
        groundings.stream()
                .filter(grounding -> grounding.aircraft() == aircraft)
                .forEach(grounding -> days.set(grounding.from(), grounding.to() + 1));
        return days;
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

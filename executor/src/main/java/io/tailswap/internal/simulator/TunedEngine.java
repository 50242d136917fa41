package io.tailswap.internal.simulator;

import java.util.List;

/**
 * The runway queues with events for our own movements alone.
 *
 * <p>In a first-come-first-served queue, a movement's fate is settled by those that joined before it. So one of ours is
 * answered the moment it joins, and other airlines' traffic needs no events: see {@link SharedQueue}.
 */
final class TunedEngine implements Engine {
    private final SharedQueue[] queues;
    private final JoinCalendar calendar;

    TunedEngine(DayModel day, List<QueueModel> models) {
        queues = models.stream().map(SharedQueue::new).toArray(SharedQueue[]::new);
        calendar = new JoinCalendar(day.fleet().length, day.flights().length, day.length());
    }

    @Override
    public void sample(long day) {
        for (SharedQueue queue : queues) {
            queue.moveTo(day);
        }
    }

    @Override
    public void run(AircraftRun[] fleet) {
        for (SharedQueue queue : queues) {
            queue.rewind();
        }
        calendar.takeInTurn(fleet, index -> queues[fleet[index].queue()].admit(fleet[index]));
    }
}

package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.ArtaProcess;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;

/**
 * The runway queues as a textbook discrete-event simulation: every movement of every airline joins, waits, and is
 * served or diverts, in the order of one event list. A day's traffic is drawn once for all the plans that meet it.
 */
final class EventListEngine implements Engine {
    /** The rank of every event but those of our aircraft, whose rank is its place in the fleet. */
    private static final int FIRST = -1;

    private record Event(double time, int rank, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return time != other.time ? Double.compare(time, other.time) : Integer.compare(rank, other.rank);
        }
    }

    /** A movement with the address of its draws. {@code aircraft} is its place in our fleet, if it is ours. */
    private record Customer(double joinTime, long stream, int position, OptionalInt aircraft) {}

    private final List<RunwayQueue> queues;
    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private AircraftRun[] fleet = {};
    private int unfinished;
    private double now;

    EventListEngine(List<QueueModel> models) {
        queues = models.stream().map(RunwayQueue::new).toList();
    }

    @Override
    public void sample(long day) {
        queues.forEach(queue -> queue.sample(day));
    }

    @Override
    public void run(AircraftRun[] aircraft) {
        fleet = aircraft;
        unfinished = fleet.length;
        events.clear();
        queues.forEach(RunwayQueue::open);
        for (int index = 0; index < fleet.length; index++) {
            scheduleNextEvent(index);
        }
        AircraftRun.resumeReleased(fleet, this::scheduleNextEvent);
        while (unfinished > 0) {
            Event event = events.remove();
            now = event.time();
            event.action().run();
            AircraftRun.resumeReleased(fleet, this::scheduleNextEvent);
        }
    }

    private void scheduleNextEvent(int index) {
        AircraftRun aircraft = fleet[index];
        if (aircraft.isFinished()) {
            unfinished--;
            return;
        }
        if (aircraft.awaitsCrew()) {
            return;
        }
        if (aircraft.isAtGate()) {
            events.add(new Event(aircraft.eventTime(), index, () -> {
                aircraft.leaveGate();
                scheduleNextEvent(index);
            }));
            return;
        }
        Customer customer = new Customer(
                aircraft.eventTime(), aircraft.movementStream(), aircraft.movementPosition(), OptionalInt.of(index));
        RunwayQueue queue = queues.get(aircraft.queue());
        events.add(new Event(customer.joinTime(), index, () -> queue.join(customer)));
    }

    private void schedule(double time, Runnable action) {
        if (time < Double.POSITIVE_INFINITY) {
            events.add(new Event(time, FIRST, action));
        }
    }

    /** First come, first served, by as many runways as the conditions allow. */
    private final class RunwayQueue {
        private final QueueModel model;
        private final List<Customer> traffic = new ArrayList<>();
        private final Deque<Customer> waiting = new ArrayDeque<>();
        private long stream;
        private int busyRunways;
        private double memory;

        RunwayQueue(QueueModel model) {
            this.model = model;
        }

        void sample(long day) {
            stream = model.stream(day);
            traffic.clear();
            for (int movement = 0; movement < model.trafficCount(); movement++) {
                double time = model.joinTime(stream, movement);
                if (time >= model.conditions().opening()) {
                    traffic.add(new Customer(time, stream, QueueModel.positionOf(movement), OptionalInt.empty()));
                }
            }
            traffic.sort(Comparator.comparingDouble(Customer::joinTime));
        }

        void open() {
            waiting.clear();
            busyRunways = 0;
            memory = model.firstMemory(stream);
            expectTraffic(0);
            expectChangeAfter(model.conditions().opening());
        }

        void join(Customer customer) {
            waiting.add(customer);
            if (model.canDivert()) {
                schedule(model.diversionTime(now, customer.stream(), customer.position()), () -> divert(customer));
            }
            beginServices();
        }

        private void expectTraffic(int next) {
            if (next < traffic.size()) {
                schedule(traffic.get(next).joinTime(), () -> {
                    join(traffic.get(next));
                    expectTraffic(next + 1);
                });
            }
        }

        private void expectChangeAfter(double time) {
            schedule(model.conditions().at(time).end(), () -> {
                beginServices();
                expectChangeAfter(now);
            });
        }

        private void beginServices() {
            RunwayConditions.Spell spell = model.conditions().at(now);
            while (!waiting.isEmpty() && busyRunways < spell.runways()) {
                Customer customer = waiting.remove();
                double end = now + spell.serviceTime(usualServiceTime(customer));
                busyRunways++;
                schedule(end, this::endService);
                customer.aircraft().ifPresent(index -> {
                    fleet[index].served(now, end);
                    scheduleNextEvent(index);
                });
            }
        }

        private double usualServiceTime(Customer customer) {
            ArtaProcess service = model.service();
            double base = service.isConstant() ? 0 : model.serviceBase(memory, customer.stream(), customer.position());
            memory = service.memoryOf(base);
            return service.valueAt(base);
        }

        private void endService() {
            busyRunways--;
            beginServices();
        }

        private void divert(Customer customer) {
            if (waiting.remove(customer)) {
                customer.aircraft().ifPresent(index -> {
                    fleet[index].diverted(now);
                    scheduleNextEvent(index);
                });
            }
        }
    }
}

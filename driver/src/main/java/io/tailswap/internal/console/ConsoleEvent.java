package io.tailswap.internal.console;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.function.Function;

/** Something that the controller has reported or decided. The journal stores each as JSON, and a day is its scenario after them. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = ConsoleEvent.Clock.class, name = "clock"),
    @JsonSubTypes.Type(value = ConsoleEvent.Ground.class, name = "ground"),
    @JsonSubTypes.Type(value = ConsoleEvent.Close.class, name = "close"),
    @JsonSubTypes.Type(value = ConsoleEvent.Postpone.class, name = "delay"),
    @JsonSubTypes.Type(value = ConsoleEvent.Cancel.class, name = "cancel"),
    @JsonSubTypes.Type(value = ConsoleEvent.Sick.class, name = "sick"),
    @JsonSubTypes.Type(value = ConsoleEvent.Messages.class, name = "messages"),
    @JsonSubTypes.Type(value = ConsoleEvent.Lock.class, name = "lock"),
    @JsonSubTypes.Type(value = ConsoleEvent.Adopt.class, name = "adopt"),
    @JsonSubTypes.Type(value = ConsoleEvent.Undo.class, name = "undo")
})
sealed interface ConsoleEvent {

    /** The event in a controller's words, given a way to write a time. */
    String describe(Function<Instant, String> clock);

    record Clock(Instant time) implements ConsoleEvent {
        @Override
        public String describe(Function<Instant, String> clock) {
            return "The time is " + clock.apply(time);
        }
    }

    record Ground(String aircraft, Instant from, Instant ready) implements ConsoleEvent {
        @Override
        public String describe(Function<Instant, String> clock) {
            return "%s is grounded from %s, and ready at %s".formatted(aircraft, clock.apply(from), clock.apply(ready));
        }
    }

    record Close(String airport, Instant from, Instant to) implements ConsoleEvent {
        @Override
        public String describe(Function<Instant, String> clock) {
            return "%s is closed from %s to %s".formatted(airport, clock.apply(from), clock.apply(to));
        }
    }

    record Postpone(String flight, int minutes) implements ConsoleEvent {
        @Override
        public String describe(Function<Instant, String> clock) {
            return "%s is %s minutes late".formatted(flight, minutes);
        }
    }

    record Cancel(String flight) implements ConsoleEvent {
        @Override
        public String describe(Function<Instant, String> clock) {
            return flight + " is cancelled";
        }
    }

    record Sick(String crew, Instant from) implements ConsoleEvent {
        @Override
        public String describe(Function<Instant, String> clock) {
            return "Crew %s is sick from %s".formatted(crew, clock.apply(from));
        }
    }

    record Messages(String text) implements ConsoleEvent {
        private static final int SHOWN = 90;

        @Override
        public String describe(Function<Instant, String> clock) {
            String line = text.strip().replaceAll("\\s+", " ");
            return "Messages: " + (line.length() > SHOWN ? line.substring(0, SHOWN) + "…" : line);
        }
    }

    /** A flight is fixed to a tail, and to a delay from its published time. */
    record Lock(String flight, String aircraft, int delay) implements ConsoleEvent {
        @Override
        public String describe(Function<Instant, String> clock) {
            return "%s is locked to %s, %s".formatted(flight, aircraft, delay == 0 ? "on time" : "at +" + delay);
        }
    }

    /**
     * A plan comes into force.
     *
     * @param plans the text of its plans.csv, as {@code rebookings} is that of its rebookings.csv
     */
    record Adopt(String plan, int changes, String plans, String rebookings) implements ConsoleEvent {
        @Override
        public String describe(Function<Instant, String> clock) {
            return "Plan %s is adopted, with %s %s".formatted(plan, changes, changes == 1 ? "change" : "changes");
        }
    }

    /** The event of a number, from 1, is taken back. */
    record Undo(int event) implements ConsoleEvent {
        @Override
        public String describe(Function<Instant, String> clock) {
            return "Event " + event + " is undone";
        }
    }
}

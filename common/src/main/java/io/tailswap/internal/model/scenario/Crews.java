package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.Comparator;
import java.util.List;

/**
 * The crews of a day, and the terms on which they work.
 *
 * @param rulesName that of a shipped table of limits, or of the scenario's own file
 * @param limits one for every minute of the day
 * @param minConnection the least minutes in which a crew changes aircraft
 * @param briefing the minutes from reporting to the first departure
 */
public record Crews(
        List<Crew> members, String rulesName, List<DutyLimit> limits, int minConnection, int briefing, Prices prices)
        implements Serializable {
    public static final Crews NONE =
            new Crews(List.of(), "easa", List.of(), 30, 60, new Prices(150, 2000, 300, 1500, 1000));

    /** Where the schedule takes a crew to another airport by no flight, a plan leaves it the scheduled time for that, or these minutes. */
    public static final int LONGEST_TRANSFER = 180;

    /**
     * The prices of the remedies.
     *
     * @param change for each flight that another crew flies
     * @param deadhead for each ride as passengers that the schedule does not have
     * @param away for a crew that ends away from where its next duty starts
     * @param extension for each duty that passes its limit on a simulated day
     */
    public record Prices(double change, double reserve, double deadhead, double away, double extension)
            implements Serializable {}

    public Crews {
        members = members.stream().sorted(Comparator.comparing(Crew::name)).toList();
        limits =
                limits.stream().sorted(Comparator.comparingInt(DutyLimit::from)).toList();
    }

    public Crews withMembers(List<Crew> crews) {
        return new Crews(crews, rulesName, limits, minConnection, briefing, prices);
    }

    public Crews withRules(String name, List<DutyLimit> table) {
        return new Crews(members, name, table, minConnection, briefing, prices);
    }

    /** The row of the table for a duty that begins at this local time. */
    public DutyLimit limitAt(LocalTime report) {
        for (DutyLimit limit : limits) {
            if (limit.covers(report.get(ChronoField.MINUTE_OF_DAY))) {
                return limit;
            }
        }
        throw new IllegalStateException("the duty limits leave out " + report);
    }
}

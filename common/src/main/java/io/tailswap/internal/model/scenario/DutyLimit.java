package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a duty that begins within some band of the local clock. All are in minutes.
 *
 * @param from the band's first minute of the day
 * @param to its last, which is less than {@code from} if it runs past midnight
 * @param periods the longest flight duty period with one flight, with two, and so on. The last holds for any more.
 * @param maxFlying the most block time, if there is a limit
 * @param rest the least after such a duty, away from base
 * @param restCoversDuty whether that rest must also be as long as the duty
 * @param extension how far the period may be passed on the day. No plan counts on it.
 */
public record DutyLimit(
        int from,
        int to,
        List<Integer> periods,
        @Nullable Integer maxFlying,
        @Nullable Integer maxFlights,
        int rest,
        int restAtBase,
        boolean restCoversDuty,
        int extension)
        implements Serializable {
    public static final int MINUTES_A_DAY = 24 * 60;

    public boolean covers(int minuteOfDay) {
        return Math.floorMod(minuteOfDay - from, MINUTES_A_DAY) <= Math.floorMod(to - from, MINUTES_A_DAY);
    }

    /** The longest period with so many flights. */
    public int period(int flights) {
        return periods.get(Math.max(1, Math.min(flights, periods.size())) - 1);
    }
}

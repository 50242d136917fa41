package io.tailswap.internal.model.scenario;

/** The length of a flight or a journey, in the three bands of Regulation (EC) 261/2004. */
public enum Haul {
    SHORT,
    MEDIUM,
    LONG;

    private static final int SHORT_KILOMETRES = 1500;
    private static final int MEDIUM_KILOMETRES = 3500;

    // About the block times of those distances.
    private static final int SHORT_MINUTES = 150;
    private static final int MEDIUM_MINUTES = 290;

    public static Haul ofKilometres(double distance) {
        return distance <= SHORT_KILOMETRES ? SHORT : distance <= MEDIUM_KILOMETRES ? MEDIUM : LONG;
    }

    /** An estimate, for where the distance is not known. */
    public static Haul ofBlockMinutes(int minutes) {
        return minutes <= SHORT_MINUTES ? SHORT : minutes <= MEDIUM_MINUTES ? MEDIUM : LONG;
    }

    /** Its place in an array by haul. */
    @SuppressWarnings("EnumOrdinal") // The place is never stored.
    public int index() {
        return ordinal();
    }
}

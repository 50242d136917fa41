package io.tailswap.internal.studies.campaign;

/** Hears how a campaign advances. */
public interface CampaignProgress {
    /** The integer program begins on a scenario. */
    void planning(String scenario);

    /** So many of the runs asked for are stored: at the start, and after each chunk. */
    void stored(long runs, long total);

    void warn(String warning);
}

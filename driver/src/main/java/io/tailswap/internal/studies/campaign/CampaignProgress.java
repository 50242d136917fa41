package io.tailswap.internal.studies.campaign;

/** Receives the progress of a campaign. */
public interface CampaignProgress {
    /** Called when the study starts to wait for a scenario's plans. Later scenarios are planned meanwhile. */
    void planning(String scenario);

    /** Called at the start and after each chunk, with the number of requested runs that are stored. */
    void stored(long runs, long total);

    void warn(String warning);
}

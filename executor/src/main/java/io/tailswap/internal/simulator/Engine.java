package io.tailswap.internal.simulator;

/** Takes our aircraft through the runway queues, among other airlines' traffic. For one thread at a time. */
interface Engine {
    /** Draws the traffic of the day with this key. */
    void sample(long day);

    /**
     * Runs the sampled day until every aircraft has finished. Of movements that join a queue at the same instant, other
     * airlines' go first, then ours in the order of the fleet. So do aircraft that ask for a slot at the same instant.
     */
    void run(AircraftRun[] fleet);
}

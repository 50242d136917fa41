package io.tailswap.internal.tasks.experiment;

import java.io.Serializable;

/**
 * One macro-replication of one treatment on one subject.
 *
 * @param cell numbers the pairs of subject and treatment from 0, in the order of the results
 * @param macroReplication counted from 0. Runs with the same number search on the same random numbers.
 */
public record Run(int cell, int macroReplication) implements Serializable {}

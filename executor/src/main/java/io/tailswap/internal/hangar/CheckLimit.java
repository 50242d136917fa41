package io.tailswap.internal.hangar;

import java.io.Serializable;

/**
 * The limit of one kind of check, and how far an aircraft is towards it.
 *
 * @param since its last such check
 * @param used the tolerance that it used before that check
 */
public record CheckLimit(Usage interval, Usage tolerance, Usage since, Usage used) implements Serializable {}

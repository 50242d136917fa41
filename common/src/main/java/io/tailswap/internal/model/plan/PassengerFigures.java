package io.tailswap.internal.model.plan;

import java.io.Serializable;

/**
 * What a plan does to the passengers who have flights ahead, if the day goes as planned.
 *
 * @param misconnected those who cannot make a booked connection
 * @param rebooked those who travel on other flights than they booked
 * @param givenUp those for whom the plan has no way to their destination
 */
public record PassengerFigures(double cost, int misconnected, int rebooked, int givenUp) implements Serializable {}

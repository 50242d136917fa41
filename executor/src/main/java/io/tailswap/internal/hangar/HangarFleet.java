package io.tailswap.internal.hangar;

import java.io.Serializable;
import java.util.List;

/** All that a hangar plan is made from. */
public record HangarFleet(String name, HangarCalendar calendar, List<HangarAircraft> aircraft)
        implements Serializable {}

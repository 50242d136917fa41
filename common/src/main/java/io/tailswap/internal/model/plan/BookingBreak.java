package io.tailswap.internal.model.plan;

/** Why a group cannot take its booked flights. */
public enum BookingBreak {
    /** It can, if they have room. */
    NONE,
    CANCELLATION,
    MISSED_CONNECTION
}

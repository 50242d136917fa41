/** A day as a time-space network, and the terms in which every method of solving it is asked and answers. */
@NullMarked
package io.tailswap.internal.planner.network;

import org.jspecify.annotations.NullMarked;

/** Plans aircraft and passengers together, by simulated annealing over the routes of the aircraft. */
@NullMarked
package io.tailswap.internal.planner.annealing;

import org.jspecify.annotations.NullMarked;

/** A scenario compiled into the one set of rules that the planner, the baselines, the searches and the simulator ask. */
@NullMarked
package io.tailswap.internal.model.rules;

import org.jspecify.annotations.NullMarked;

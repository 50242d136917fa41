/** A fleet's heavy checks over years: their limits, their planning and their simulation. Days are numbered from the first of the plan. */
@NullMarked
package io.tailswap.internal.hangar;

import org.jspecify.annotations.NullMarked;

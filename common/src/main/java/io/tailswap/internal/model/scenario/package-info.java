/** A disrupted day as immutable values. Durations are minutes, and instants fall on whole minutes. */
@NullMarked
package io.tailswap.internal.model.scenario;

import org.jspecify.annotations.NullMarked;

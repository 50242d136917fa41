/** A disrupted day as immutable values. Durations are minutes, and instants fall on whole minutes. */
@NullMarked
package io.tailswap.internal.scenario;

import org.jspecify.annotations.NullMarked;

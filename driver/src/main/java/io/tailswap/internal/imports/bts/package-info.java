/** Turns one carrier's day in the US on-time records into a scenario. */
@NullMarked
package io.tailswap.internal.imports.bts;

import org.jspecify.annotations.NullMarked;

/** Turns one carrier's day in the US on-time records into a scenario. */
@NullMarked
package io.tailswap.internal.data.imports.bts;

import org.jspecify.annotations.NullMarked;

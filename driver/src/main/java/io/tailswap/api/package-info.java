/** Tailswap for Java programs: start at {@link io.tailswap.api.Tailswap}. Later versions only add to this package. */
@NullMarked
package io.tailswap.api;

import org.jspecify.annotations.NullMarked;

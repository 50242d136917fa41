/** What a tuning file says. */
@NullMarked
package io.tailswap.internal.tune.definition;

import org.jspecify.annotations.NullMarked;

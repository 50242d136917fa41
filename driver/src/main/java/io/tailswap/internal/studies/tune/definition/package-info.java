/** What a tuning file says. */
@NullMarked
package io.tailswap.internal.studies.tune.definition;

import org.jspecify.annotations.NullMarked;

/** Reads and checks tuning files. */
@NullMarked
package io.tailswap.internal.studies.tune.definition;

import org.jspecify.annotations.NullMarked;

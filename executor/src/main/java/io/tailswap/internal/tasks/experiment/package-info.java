/** Macro-replications: whole searches, each run and judged on one thread, wherever that is. */
@NullMarked
package io.tailswap.internal.tasks.experiment;

import org.jspecify.annotations.NullMarked;

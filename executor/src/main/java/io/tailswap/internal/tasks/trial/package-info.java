/** What a tuning study runs: a search on some scenarios, or an external command. */
@NullMarked
package io.tailswap.internal.tasks.trial;

import org.jspecify.annotations.NullMarked;

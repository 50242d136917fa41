/** Self-contained pages, and the words and figures that they show. */
@NullMarked
package io.tailswap.internal.recovery.report;

import org.jspecify.annotations.NullMarked;

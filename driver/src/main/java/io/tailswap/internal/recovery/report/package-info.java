/** The recovery report: report.html, and the list of changes that it shares with the terminal and changes.csv. */
@NullMarked
package io.tailswap.internal.recovery.report;

import org.jspecify.annotations.NullMarked;

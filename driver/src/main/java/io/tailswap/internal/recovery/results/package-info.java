/** What a run leaves behind: its output folder and the files in it. */
@NullMarked
package io.tailswap.internal.recovery.results;

import org.jspecify.annotations.NullMarked;

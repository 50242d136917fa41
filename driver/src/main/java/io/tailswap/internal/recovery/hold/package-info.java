/** A run of the command hold: its evaluation, its words and its files. */
@NullMarked
package io.tailswap.internal.recovery.hold;

import org.jspecify.annotations.NullMarked;

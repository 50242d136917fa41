/** The {@code hold} command: its evaluation, summary and files. */
@NullMarked
package io.tailswap.internal.recovery.hold;

import org.jspecify.annotations.NullMarked;

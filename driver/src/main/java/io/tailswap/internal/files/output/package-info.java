/** A run's output folder, and the record of the run that every command writes into it. */
@NullMarked
package io.tailswap.internal.files.output;

import org.jspecify.annotations.NullMarked;

/** A search with its settings, kept in a file. */
@NullMarked
package io.tailswap.internal.studies.preset;

import org.jspecify.annotations.NullMarked;

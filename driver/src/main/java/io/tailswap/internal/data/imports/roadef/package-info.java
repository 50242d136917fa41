/** Reads the instances of the ROADEF 2009 challenge on airline disruption management. */
@NullMarked
package io.tailswap.internal.data.imports.roadef;

import org.jspecify.annotations.NullMarked;

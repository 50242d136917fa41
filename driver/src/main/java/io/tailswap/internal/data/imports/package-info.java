/** Turns schedules in other formats into scenarios. Each format has a sub-package. */
@NullMarked
package io.tailswap.internal.data.imports;

import org.jspecify.annotations.NullMarked;

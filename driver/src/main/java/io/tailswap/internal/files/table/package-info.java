/** From cells to typed values, for any table or YAML file, and back. */
@NullMarked
package io.tailswap.internal.files.table;

import org.jspecify.annotations.NullMarked;

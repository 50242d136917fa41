/** From bytes to text and cells: compression, encodings, separators and workbooks. */
@NullMarked
package io.tailswap.internal.files.input;

import org.jspecify.annotations.NullMarked;

/** From bytes to text and cells: compression, encodings, separators and workbooks. */
@NullMarked
package io.tailswap.internal.io.file;

import org.jspecify.annotations.NullMarked;

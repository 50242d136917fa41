/** The shell that every self-contained HTML page is built on. */
@NullMarked
package io.tailswap.internal.files.page;

import org.jspecify.annotations.NullMarked;

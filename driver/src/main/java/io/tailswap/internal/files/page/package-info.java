/** The layout, styles and scripts that all self-contained HTML pages share. */
@NullMarked
package io.tailswap.internal.files.page;

import org.jspecify.annotations.NullMarked;

/** Reads and writes scenarios and plans, and reports all that is wrong with them at once. */
@NullMarked
package io.tailswap.internal.io;

import org.jspecify.annotations.NullMarked;

/** Reads and writes scenarios and plans, and reports all that is wrong with them at once. */
@NullMarked
package io.tailswap.internal.data.scenarios;

import org.jspecify.annotations.NullMarked;

/** Reads and writes scenarios and plans. Reading reports all problems together. */
@NullMarked
package io.tailswap.internal.data.scenarios;

import org.jspecify.annotations.NullMarked;

/** The live console: a journal of events, the day that they make, and the server and page through which a controller works on it. */
@NullMarked
package io.tailswap.internal.console;

import org.jspecify.annotations.NullMarked;

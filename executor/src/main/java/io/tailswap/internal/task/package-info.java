/** The functions that Spark runs on its executors. */
@NullMarked
package io.tailswap.internal.task;

import org.jspecify.annotations.NullMarked;

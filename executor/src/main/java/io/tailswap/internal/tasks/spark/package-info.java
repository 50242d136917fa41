/** The functions that Spark runs on its executors. */
@NullMarked
package io.tailswap.internal.tasks.spark;

import org.jspecify.annotations.NullMarked;

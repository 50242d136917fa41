/** Where replications run: on Spark or on a thread pool, with identical results. */
@NullMarked
package io.tailswap.internal.cluster;

import org.jspecify.annotations.NullMarked;

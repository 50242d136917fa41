/** Fits a scenario to flight records: reads and counts them with Spark SQL, and writes the estimates and their page. */
@NullMarked
package io.tailswap.internal.data.fit;

import org.jspecify.annotations.NullMarked;

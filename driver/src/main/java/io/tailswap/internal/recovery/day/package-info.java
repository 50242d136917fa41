/** An open day: a loaded scenario with a running cluster. The command line and the Java API both run their jobs on it. */
@NullMarked
package io.tailswap.internal.recovery.day;

import org.jspecify.annotations.NullMarked;

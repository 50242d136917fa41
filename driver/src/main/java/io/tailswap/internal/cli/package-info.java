/** The command line. It parses options, calls the other packages, prints text and returns an exit status. */
@NullMarked
package io.tailswap.internal.cli;

import org.jspecify.annotations.NullMarked;

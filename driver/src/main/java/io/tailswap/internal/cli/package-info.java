/** The command line: options in, calls to the other packages, text and an exit status out. */
@NullMarked
package io.tailswap.internal.cli;

import org.jspecify.annotations.NullMarked;

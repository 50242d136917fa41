/** What is wrong with the input, where it is, and the limits on its size. */
@NullMarked
package io.tailswap.internal.files.problem;

import org.jspecify.annotations.NullMarked;

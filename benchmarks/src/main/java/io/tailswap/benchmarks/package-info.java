/** Measurements of speed, which print Markdown. Tests never run them. */
@NullMarked
package io.tailswap.benchmarks;

import org.jspecify.annotations.NullMarked;

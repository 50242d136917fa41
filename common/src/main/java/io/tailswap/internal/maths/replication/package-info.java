/** The interface between code that requests replications of a stochastic model and code that runs them. */
@NullMarked
package io.tailswap.internal.maths.replication;

import org.jspecify.annotations.NullMarked;

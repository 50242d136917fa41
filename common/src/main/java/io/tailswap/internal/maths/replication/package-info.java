/** The seam between what asks for replications of a stochastic model and what runs them. */
@NullMarked
package io.tailswap.internal.maths.replication;

import org.jspecify.annotations.NullMarked;

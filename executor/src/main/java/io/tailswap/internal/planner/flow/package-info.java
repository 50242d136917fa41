/** The network as flows on arcs: the published model, and its pooled relaxation. */
@NullMarked
package io.tailswap.internal.planner.flow;

import org.jspecify.annotations.NullMarked;

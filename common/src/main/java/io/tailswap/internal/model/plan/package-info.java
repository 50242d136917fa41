/** Recovery plans, what they cost on paper, and the rules that they must keep. */
@NullMarked
package io.tailswap.internal.model.plan;

import org.jspecify.annotations.NullMarked;

/** Recovery plans, what they cost on paper, and the rules that they must keep. */
@NullMarked
package io.tailswap.internal.plan;

import org.jspecify.annotations.NullMarked;

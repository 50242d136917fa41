/** The pipeline that plans, improves and evaluates. It neither reads options nor prints. */
@NullMarked
package io.tailswap.internal.recovery.run;

import org.jspecify.annotations.NullMarked;

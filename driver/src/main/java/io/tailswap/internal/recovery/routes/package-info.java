/** The fast method: branch and price over the routes of each aircraft. */
@NullMarked
package io.tailswap.internal.recovery.routes;

import org.jspecify.annotations.NullMarked;

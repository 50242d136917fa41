/** The fast method: branch and price over the routes of each aircraft. */
@NullMarked
package io.tailswap.internal.planner.routes;

import org.jspecify.annotations.NullMarked;

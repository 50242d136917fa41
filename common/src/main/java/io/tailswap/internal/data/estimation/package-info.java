/** Estimates a scenario's routes and airports from counts of flight records: Rhodes-Leader 2020, section 4.2. */
@NullMarked
package io.tailswap.internal.data.estimation;

import org.jspecify.annotations.NullMarked;

/** Campaigns: studies of many macro-replications, which can be stopped and resumed. */
@NullMarked
package io.tailswap.internal.studies.campaign;

import org.jspecify.annotations.NullMarked;

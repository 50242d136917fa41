/** A campaign's folder: its manifest, plans, runs and tables. */
@NullMarked
package io.tailswap.internal.studies.campaign.store;

import org.jspecify.annotations.NullMarked;

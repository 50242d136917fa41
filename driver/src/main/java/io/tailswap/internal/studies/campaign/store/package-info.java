/** A campaign's folder: what it was made from, its plans, its runs and their tables. */
@NullMarked
package io.tailswap.internal.studies.campaign.store;

import org.jspecify.annotations.NullMarked;

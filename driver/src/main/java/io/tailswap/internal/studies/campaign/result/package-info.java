/** What the runs of a campaign gave. */
@NullMarked
package io.tailswap.internal.studies.campaign.result;

import org.jspecify.annotations.NullMarked;

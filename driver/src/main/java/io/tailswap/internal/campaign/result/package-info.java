/** What the runs of a campaign gave. */
@NullMarked
package io.tailswap.internal.campaign.result;

import org.jspecify.annotations.NullMarked;

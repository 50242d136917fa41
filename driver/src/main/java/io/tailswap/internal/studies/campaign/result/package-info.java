/** The results of a campaign's runs. */
@NullMarked
package io.tailswap.internal.studies.campaign.result;

import org.jspecify.annotations.NullMarked;

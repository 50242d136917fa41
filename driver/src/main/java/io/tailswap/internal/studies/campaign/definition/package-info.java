/** What a campaign file asks for, read and checked. */
@NullMarked
package io.tailswap.internal.studies.campaign.definition;

import org.jspecify.annotations.NullMarked;

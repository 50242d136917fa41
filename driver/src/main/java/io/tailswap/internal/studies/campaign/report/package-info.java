/** The page that compares a campaign's search settings (Rhodes-Leader 2020, sections 5.4 and 5.5). */
@NullMarked
package io.tailswap.internal.studies.campaign.report;

import org.jspecify.annotations.NullMarked;

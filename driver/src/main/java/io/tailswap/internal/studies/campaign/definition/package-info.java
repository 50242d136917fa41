/** Reads and checks campaign files. */
@NullMarked
package io.tailswap.internal.studies.campaign.definition;

import org.jspecify.annotations.NullMarked;

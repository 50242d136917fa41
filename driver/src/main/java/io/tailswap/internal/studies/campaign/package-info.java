/** Studies of many macro-replications, which can be stopped and taken up again. */
@NullMarked
package io.tailswap.internal.studies.campaign;

import org.jspecify.annotations.NullMarked;

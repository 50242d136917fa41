/** The list of all searches, by name. It is a separate package so that the search interface depends on no method. */
@NullMarked
package io.tailswap.internal.maths.search.catalogue;

import org.jspecify.annotations.NullMarked;

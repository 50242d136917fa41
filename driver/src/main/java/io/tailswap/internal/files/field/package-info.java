/** Typed fields: how a piece of text becomes a value, whatever file it comes from. */
@NullMarked
package io.tailswap.internal.files.field;

import org.jspecify.annotations.NullMarked;

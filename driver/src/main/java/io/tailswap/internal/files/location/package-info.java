/** Files and folders as users name them: by a local path, or by the URI of any Hadoop file system. */
@NullMarked
package io.tailswap.internal.files.location;

import org.jspecify.annotations.NullMarked;

/** Independent tasks that threads or Spark can run. */
@NullMarked
package io.tailswap.internal.tasks.work;

import org.jspecify.annotations.NullMarked;

package io.tailswap.internal.tasks.work;

import java.io.Serializable;

/** Something that a worker can do with each of several items. Its result depends on the item alone. */
public interface Work<T extends Serializable, R extends Serializable> extends Serializable {
    R perform(T item);
}

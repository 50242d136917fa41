package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.InputLimit;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** A stream that fails once more bytes than a limit are read. It does not trust the size that an archive declares. */
final class BoundedStream extends InputStream {
    private final InputStream bytes;
    private final InputLimit limit;
    private final Closeable owner;
    private long count;

    BoundedStream(InputStream bytes, InputLimit limit, Closeable owner) {
        this.bytes = bytes;
        this.limit = limit;
        this.owner = owner;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = bytes.read(buffer, offset, length);
        count += Math.max(0, read);
        if (count > limit.most()) {
            throw new UnreadableFileException(limit);
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        owner.close();
    }
}

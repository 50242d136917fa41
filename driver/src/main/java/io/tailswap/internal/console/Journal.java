package io.tailswap.internal.console;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The console's events, one JSON object to a line. An event is on the disk before {@link #append} returns. A crash can
 * leave only a last line with no end, which was never acknowledged and is dropped. One process at a time may hold it.
 */
final class Journal implements AutoCloseable {
    static final String FILE = "journal.jsonl";

    private static final int FORMAT = 1;

    private final Path path;
    private final FileChannel channel;
    private final List<ConsoleEvent> events = new ArrayList<>();

    /** The first line. Its day tells the input from any other. */
    private record Heading(int format, String day) {}

    private Journal(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /**
     * Opens a folder's journal, or starts one.
     *
     * @throws InputException if it is in use, damaged or of another day
     */
    static Journal open(Path folder, String day) throws IOException {
        Path path = folder.resolve(FILE);
        Journal journal;
        try {
            Files.createDirectories(folder);
            journal = new Journal(
                    path,
                    FileChannel.open(
                            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
        } catch (IOException failure) {
            throw new WriteException(path.toString(), failure);
        }
        try {
            journal.lock();
            journal.load(day);
            return journal;
        } catch (IOException | RuntimeException failure) {
            journal.close();
            throw failure;
        }
    }

    /** Every event so far, from the first. */
    List<ConsoleEvent> events() {
        return List.copyOf(events);
    }

    /** If it fails, the journal is as it was. */
    void append(ConsoleEvent event) throws IOException {
        write(ConsoleJson.write(event));
        events.add(event);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void lock() throws IOException {
        try {
            if (channel.tryLock() != null) {
                return;
            }
        } catch (OverlappingFileLockException heldHere) {
            // It is in use all the same.
        }
        throw refusal(0, "Another console is using it.", "Use that one, or give this one another --state.");
    }

    private void load(String day) throws IOException {
        // Closing any other stream on the file would release its lock.
        byte[] bytes = Channels.newInputStream(channel).readAllBytes();
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] != '\n') {
            end--;
        }
        List<String> lines =
                new String(bytes, 0, end, StandardCharsets.UTF_8).lines().toList();
        if (!lines.isEmpty()) {
            check(parsed(lines, 0, Heading.class), day);
        }
        for (int line = 1; line < lines.size(); line++) {
            events.add(parsed(lines, line, ConsoleEvent.class));
        }
        channel.truncate(end);
        if (lines.isEmpty()) {
            write(ConsoleJson.write(new Heading(FORMAT, day)));
        }
    }

    private void check(Heading heading, String day) {
        if (heading.format() > FORMAT) {
            throw refusal(1, "Its format " + heading.format() + " is newer than this Tailswap.", "Upgrade Tailswap.");
        }
        if (!heading.day().equals(day)) {
            throw refusal(
                    1,
                    "It belongs to another scenario, or to this one with other files or options.",
                    "Start the console as before, or give another --state.");
        }
    }

    private <T> T parsed(List<String> lines, int index, Class<T> type) {
        try {
            return Objects.requireNonNull(ConsoleJson.MAPPER.readValue(lines.get(index), type));
        } catch (JsonProcessingException | RuntimeException damaged) {
            throw refusal(
                    index + 1, "The line cannot be read.", "Restore the file, or remove this line and all after it.");
        }
    }

    private void write(String line) throws IOException {
        long end = channel.size();
        ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(StandardCharsets.UTF_8));
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes, end + bytes.position());
            }
            channel.force(true);
        } catch (IOException failure) {
            channel.truncate(end);
            throw new WriteException(path.toString(), failure);
        }
    }

    private InputException refusal(int line, String fault, String remedy) {
        return new InputException(new Problem(path.toString(), line, fault, remedy));
    }
}

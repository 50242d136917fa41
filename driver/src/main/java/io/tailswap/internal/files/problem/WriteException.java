package io.tailswap.internal.files.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file or folder cannot be written. The message gives its name, the cause and what to do. */
public final class WriteException extends FileSystemException {
    private static final long serialVersionUID = 1;

    /** The reason begins in lower case, and ends with a sentence that says what to do. */
    public WriteException(String file, String reason) {
        super(file, null, reason);
    }

    /** Explains a failure of the operating system, or gives an explained one another file's name. */
    public WriteException(String file, IOException cause) {
        this(file, reasonFor(cause));
        initCause(cause);
    }

    @Override
    public String getMessage() {
        return "Cannot write to " + super.getMessage();
    }

    private static String reasonFor(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied. Choose a place where you may write.";
        }
        if (failure instanceof NoSuchFileException) {
            return "a folder is missing. Check the path, and that nothing removes it during the run.";
        }
        if (failure instanceof FileAlreadyExistsException || failure instanceof DirectoryNotEmptyException) {
            return "another file or folder is in the way. Move it, or choose another place.";
        }
        String cause = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        if (cause == null || cause.isEmpty()) {
            return "the system gave no reason. Check the disk, or choose another place.";
        }
        // The operating system's messages have no full stop. Ours have one, and say what to do.
        return cause.endsWith(".")
                ? cause
                : Character.toLowerCase(cause.charAt(0)) + cause.substring(1)
                        + ". Check the free space and your limits, or choose another place.";
    }
}

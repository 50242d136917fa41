package io.tailswap.internal.files.problem;

import java.io.Serializable;

/**
 * An error or a warning about the input.
 *
 * @param file the file's name, or the option that gave the value
 * @param line counted from 1, or 0 if no one line is to blame
 * @param fault a sentence that names the value
 * @param remedy a sentence that says what to do
 */
public record Problem(String file, int line, String fault, String remedy) implements Serializable {
    @Override
    public String toString() {
        return (new Place(file, line) + ": " + fault + " " + remedy).strip();
    }
}

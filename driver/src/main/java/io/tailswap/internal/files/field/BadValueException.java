package io.tailswap.internal.files.field;

/**
 * Input text that cannot be parsed, with the fault and its remedy. The code that catches it adds the file and line.
 *
 * <p>A {@link ValueType.Parser} does not know which field it reads, so its fault is the rest of a sentence that begins
 * with the text, such as "is not a number". A parser of whole rows gives a full sentence.
 */
public final class BadValueException extends Exception {
    private static final long serialVersionUID = 1;

    private final String fault;
    private final String remedy;

    public BadValueException(String fault, String remedy) {
        super(fault, null, false, false);
        this.fault = fault;
        this.remedy = remedy;
    }

    public String fault() {
        return fault;
    }

    public String remedy() {
        return remedy;
    }
}

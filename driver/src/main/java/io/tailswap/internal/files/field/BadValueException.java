package io.tailswap.internal.files.field;

/** Text that is not a value of the type wanted. The message completes a sentence that begins with the text. */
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

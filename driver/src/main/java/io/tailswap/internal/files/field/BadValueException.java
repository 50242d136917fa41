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
    private final boolean needsSetting;

    public BadValueException(String fault, String remedy) {
        this(fault, remedy, false);
    }

    private BadValueException(String fault, String remedy, boolean needsSetting) {
        super(fault, null, false, false);
        this.fault = fault;
        this.remedy = remedy;
        this.needsSetting = needsSetting;
    }

    /** For a value that has several readings until a key of scenario.yaml chooses one. */
    static BadValueException ambiguous(String fault, String key, String choices) {
        return new BadValueException(
                fault, "Set " + key + " to " + choices + ", in scenario.yaml or with --set.", true);
    }

    /** Whether a setting would correct this value, and with it all others of its kind. */
    public boolean needsSetting() {
        return needsSetting;
    }

    public String fault() {
        return fault;
    }

    public String remedy() {
        return remedy;
    }
}

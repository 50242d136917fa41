package io.tailswap.internal.data.records;

/** A row that is not an on-time record. The fault names the column and the value. */
public final class BadRecordException extends Exception {
    private static final long serialVersionUID = 1;

    private final String fault;
    private final String remedy;

    BadRecordException(String fault, String remedy) {
        super(fault + " " + remedy, null, false, false);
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

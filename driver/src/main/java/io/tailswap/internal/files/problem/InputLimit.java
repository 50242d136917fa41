package io.tailswap.internal.files.problem;

import java.util.Locale;

/**
 * Limits on the size of input. Each is far above real use, but low enough that rejecting a file needs little memory.
 */
public enum InputLimit {
    FILE_BYTES(128 << 20, "bytes in a file, also once decompressed"),
    RECORD_BYTES(2_000_000_000, "bytes in a file of on-time records, also once decompressed"),
    WORKBOOK_BYTES(64 << 20, "bytes in a workbook, once decompressed"),
    XLS_BYTES(32 << 20, "bytes in an .xls workbook"),
    SHEET_CELLS(20_000_000, "cells in a sheet, with the empty ones between others"),
    ROW_LENGTH(100_000, "characters in a row"),
    VALUE_LENGTH(1_000, "characters in a value"),
    FLIGHTS(100_000, "flights"),
    AIRCRAFT(10_000, "aircraft"),
    AIRPORTS(20_000, "rows of airports"),
    TRAFFIC(500_000, "rows of traffic"),
    ITINERARIES(500_000, "itineraries"),
    PLANS(1_000, "plans in a file"),
    PLAN_ROWS(1_000_000, "rows of plans"),
    ROWS(100_000, "rows in a table with no limit of its own"),
    SLOTS(100_000, "periods in slots.csv, once each day and each `every` is counted"),
    DELAY_ARCS(5_000_000, "delay arcs (open flights times delay steps)"),
    MESSAGE_BYTES(8 << 20, "bytes in a file of movement messages"),
    YAML_BYTES(1 << 20, "bytes in a YAML file"),
    YAML_DEPTH(10, "levels of YAML"),
    YAML_ALIASES(100, "aliases of YAML lists and mappings"),
    YAML_KEYS(100_000, "YAML keys, with aliases expanded"),
    PROBLEMS(100, "errors listed, and as many warnings");

    private final int most;
    private final String what;

    InputLimit(int most, String what) {
        this.most = most;
        this.what = what;
    }

    public int most() {
        return most;
    }

    /** The error message for exceeding this limit. */
    public String fault() {
        return "There are more than " + description() + ", which is the limit.";
    }

    /** Such as "10,000 aircraft". */
    public String description() {
        return String.format(Locale.ROOT, "%,d %s", most, what);
    }
}

package io.tailswap.internal.files.input;

import java.io.IOException;
import java.util.List;

/** One of the ways in which a workbook is stored. A damaged file may also cause a {@link RuntimeException}. */
interface WorkbookFormat {
    /** The titles of the visible sheets, in order. */
    List<String> titles();

    /** The same with the hidden ones. */
    List<String> allTitles();

    /** Passes on the cells of a sheet, and which of them are merged. */
    void read(String title, SheetCells cells) throws IOException;
}

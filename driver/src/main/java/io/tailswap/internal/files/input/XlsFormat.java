package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.InputLimit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;

/** Reads an .xls file of Excel 97 to 2003. Its library is loaded only when there is one to read. */
final class XlsFormat implements WorkbookFormat {
    /** It is wholly in memory, and holds no file open. */
    private final HSSFWorkbook book;

    private final Map<Short, CellFormat> formats = new HashMap<>();

    XlsFormat(Path path) throws IOException {
        if (Files.size(path) > InputLimit.XLS_BYTES.most()) {
            throw new UnreadableFileException(InputLimit.XLS_BYTES);
        }
        try (InputStream bytes = Files.newInputStream(path)) {
            book = new HSSFWorkbook(bytes, false);
        } catch (EncryptedDocumentException locked) {
            throw new UnreadableFileException(0, "The workbook has a password.", "Save it without one.");
        } catch (OldExcelFormatException old) {
            throw new UnreadableFileException(0, "The workbook is older than Excel 97.", "Save it as .xlsx or CSV.");
        } catch (RuntimeException malformed) {
            throw new IOException(malformed);
        }
    }

    @Override
    public List<String> titles() {
        return IntStream.range(0, book.getNumberOfSheets())
                .filter(sheet -> book.getSheetVisibility(sheet) == SheetVisibility.VISIBLE)
                .mapToObj(book::getSheetName)
                .toList();
    }

    @Override
    public List<String> allTitles() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(book::getSheetName)
                .toList();
    }

    @Override
    public void read(String title, SheetCells cells) throws IOException {
        HSSFSheet sheet = book.getSheet(title);
        for (Row row : sheet) {
            for (Cell cell : row) {
                cells.put(row.getRowNum() + 1, cell.getColumnIndex(), textOf(cell));
            }
        }
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            cells.merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
        }
    }

    private String textOf(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> Cells.clean(cell.getStringCellValue());
            case NUMERIC -> formatOf(cell.getCellStyle()).text(cell.getNumericCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    private CellFormat formatOf(CellStyle style) {
        return formats.computeIfAbsent(
                style.getDataFormat(),
                id -> new CellFormat(
                        id,
                        Objects.toString(style.getDataFormatString(), ""),
                        book.getInternalWorkbook().isUsing1904DateWindowing()));
    }
}

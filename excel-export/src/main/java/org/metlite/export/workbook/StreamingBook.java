package org.metlite.export.workbook;

import java.io.IOException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.metlite.export.catalog.Expr.Address;

/**
 * POI's streaming workbook, mended: version 5.5.1 writes a stray "&gt;" into each formula cell
 * whose stored value is an error, and the file is then invalid.
 */
final class StreamingBook extends SXSSFWorkbook {
  private static final int ROWS_IN_MEMORY = 100;

  StreamingBook() {
    super(new XSSFWorkbook(), ROWS_IN_MEMORY, false, true);
  }

  @Override
  protected SheetDataWriter createSheetDataWriter() throws IOException {
    return new SheetDataWriter(getSharedStringSource()) {
      @Override
      public void writeCell(int column, Cell cell) throws IOException {
        if (cell == null
            || cell.getCellType() != CellType.FORMULA
            || cell.getCachedFormulaResultType() != CellType.ERROR) {
          super.writeCell(column, cell);
          return;
        }
        _out.write("<c r=\"" + Address.of(cell.getRowIndex(), column).text() + "\" t=\"e\"><f>");
        outputEscapedString(cell.getCellFormula());
        _out.write(
            "</f><v>" + FormulaError.forInt(cell.getErrorCellValue()).getString() + "</v></c>");
      }
    };
  }
}

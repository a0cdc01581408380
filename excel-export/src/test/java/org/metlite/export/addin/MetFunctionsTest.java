package org.metlite.export.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metlite.export.support.Books;
import org.metlite.export.support.CallSheet;
import org.metlite.export.support.Run;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

class MetFunctionsTest {
  @Test
  void everyFunctionEvaluatesBesideItsLambdaWhichIsKept(@TempDir Path folder) throws IOException {
    CallSheet calls = new CallSheet(2);
    Path installed =
        Run.write(
            folder.resolve("met.xlsx"),
            "install",
            Books.save(calls.book(), folder.resolve("calls.xlsx")));
    try (XSSFWorkbook book = Books.open(installed)) {
      assertThat(calls.differences(book)).isNotEmpty();
      MetFunctions.evaluator(book).evaluateAll();
      assertThat(calls.differences(book)).isEmpty();
      assertThat(book.getName("MET.DEW_POINT").getRefersToFormula()).startsWith("_xlfn.LAMBDA(");
      assertThat(book.getName("MET.DEW_POINT").isFunctionName()).isFalse();
    }
  }

  @Test
  void takesRangesFilledDownFormulasAndEdits() throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      XSSFSheet sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue(20);
      sheet.createRow(1).createCell(0).setCellValue(-10);
      book.createName().setNameName("MET.DEW_POINT");
      FormulaEvaluator evaluator = MetFunctions.evaluator(book);
      for (Row row : sheet) {
        CTCellFormula shared = ((XSSFCell) row.createCell(1)).getCTCell().addNewF();
        shared.setT(STCellFormulaType.SHARED);
        shared.setSi(0);
        if (row.getRowNum() == 0) {
          shared.setRef("B1:B2");
          shared.setStringValue("MET.DEW_POINT(A1,60)");
        }
      }
      sheet.getRow(0).createCell(2).setCellFormula("MIN(MET.DEW_POINT(A1:A2,60))");
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      book.write(saved);
      assertThat(evaluator.evaluate(sheet.getRow(0).getCell(2)).getNumberValue())
          .isCloseTo(-16.29, within(0.005));
      XSSFWorkbook read = new XSSFWorkbook(new ByteArrayInputStream(saved.toByteArray()));
      evaluator = MetFunctions.evaluator(read);
      Row second = read.getSheetAt(0).getRow(1);
      assertThat(evaluator.evaluate(second.getCell(1)).getNumberValue())
          .isCloseTo(-16.29, within(0.005));
      second.getCell(0).setCellValue(500);
      evaluator.notifyUpdateCell(second.getCell(0));
      assertThat(evaluator.evaluate(second.getCell(1)).getErrorValue())
          .isEqualTo(FormulaError.NA.getCode());
    }
  }

  @Test
  void isAToolPackForPoisOwnEvaluator() throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      book.addToolPack(new MetFunctions());
      Cell cell = book.createSheet().createRow(0).createCell(0);
      cell.setCellFormula("MET.DEW_POINT(20,50)");
      assertThat(book.getCreationHelper().createFormulaEvaluator().evaluate(cell).getNumberValue())
          .isCloseTo(9.27, within(0.005));
    }
  }
}

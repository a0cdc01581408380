package example;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.metlite.Humidity;
import org.metlite.export.Workbooks;
import org.metlite.export.addin.MetFunctions;

/** Uses each part of the public API, in the working folder. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] args) throws IOException {
    System.out.println("Java " + Humidity.dewPoint(20, 50));
    try (OutputStream handbook = Files.newOutputStream(Path.of("library.xlsx"));
        OutputStream template = Files.newOutputStream(Path.of("library.xltx"));
        OutputStream addin = Files.newOutputStream(Path.of("library.oxt"))) {
      Workbooks.writeHandbook(handbook);
      Workbooks.writeTemplate(template);
      Workbooks.writeAddin(addin);
    }
    Path mine = Path.of("mine.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(mine)) {
      book.createSheet();
      book.write(out);
    }
    Workbooks.install(mine, mine, "wetBulb");
    try (InputStream in = Files.newInputStream(mine);
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      var evaluator = MetFunctions.evaluator(book);
      Cell cell = book.getSheetAt(0).createRow(0).createCell(0);
      cell.setCellFormula(book.getName("MET.WET_BULB").getNameName() + "(20,50,1013.25)");
      System.out.println("POI " + evaluator.evaluate(cell).getNumberValue());
    }
  }
}

package org.metlite.export.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.metlite.export.catalog.Numbers;
import org.metlite.export.common.UserException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Streams a sheet of an .xlsx file out as tab-separated text, to be read as any other file is. */
public final class SheetText implements XSSFSheetXMLHandler.SheetContentsHandler {
  private final CSVPrinter out;
  private final List<String> cells = new ArrayList<>();
  private int width;

  private SheetText(CSVPrinter out) {
    this.out = out;
  }

  /** Copies the sheet of this name, or the largest if the name is null, and returns its name. */
  public static String copy(Path workbook, String wanted, Writer text) {
    OPCPackage file = null;
    try {
      file = OPCPackage.open(workbook.toFile(), PackageAccess.READ);
      XSSFReader reader = new XSSFReader(file);
      Map<String, org.apache.poi.openxml4j.opc.PackagePart> sheets = new LinkedHashMap<>();
      for (XSSFReader.SheetIterator each = reader.getSheetIterator(); each.hasNext(); ) {
        each.next().close();
        sheets.put(each.getSheetName(), each.getSheetPart());
      }
      String name =
          sheets.keySet().stream()
              .filter(each -> wanted == null || each.equalsIgnoreCase(wanted))
              .max(Comparator.comparing(each -> sheets.get(each).getSize()))
              .orElseThrow(
                  () ->
                      new UserException(
                          "there is no sheet '"
                              + wanted
                              + "'. The sheets are: "
                              + String.join(", ", sheets.keySet())
                              + "."));
      XMLReader parser = XMLHelper.newXMLReader();
      parser.setErrorHandler(new DefaultHandler());
      SheetText rows =
          new SheetText(new CSVPrinter(text, CSVFormat.DEFAULT.builder().setDelimiter('\t').get()));
      parser.setContentHandler(
          new XSSFSheetXMLHandler(
              reader.getStylesTable(),
              new ReadOnlySharedStringsTable(file),
              rows,
              new Unrounded(),
              false));
      try (InputStream in = sheets.get(name).getInputStream()) {
        parser.parse(new InputSource(in));
      }
      return name;
    } catch (UserException e) {
      throw e;
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | ParserConfigurationException
        | RuntimeException e) {
      // POI reports a damaged file by exceptions of every kind.
      throw new UserException(
          "the file is a zip archive, but no readable .xlsx workbook. Unpack it, or save it again as .xlsx or CSV.",
          e);
    } finally {
      if (file != null) {
        file.revert();
      }
    }
  }

  @Override
  public void startRow(int row) {
    cells.clear();
  }

  @Override
  public void cell(String reference, String value, XSSFComment comment) {
    int column = reference == null ? cells.size() : new CellReference(reference).getCol();
    cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), ""));
    cells.add(value == null ? "" : value.replaceFirst("^ERROR:", ""));
  }

  @Override
  public void endRow(int row) {
    width = Math.max(width, cells.size());
    cells.addAll(Collections.nCopies(width - cells.size(), ""));
    try {
      out.printRecord(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every stored digit, whatever the cell shows; dates in ISO form. */
  private static final class Unrounded extends DataFormatter {
    @Override
    public String formatRawCellContents(double value, int index, String format) {
      if (DateUtil.isADateFormat(index, format) && DateUtil.isValidExcelDate(value)) {
        String moment =
            DateUtil.getLocalDateTime(value, false, true)
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .replace('T', ' ');
        return value < 1 ? moment.substring(moment.indexOf(' ') + 1) : moment;
      }
      boolean percent = format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%");
      return percent ? Numbers.brief(100 * value) + "%" : Numbers.brief(value);
    }
  }
}

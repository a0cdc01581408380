package org.metlite.export.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.metlite.export.common.Archive;
import org.metlite.export.formula.Lambda;
import org.metlite.export.page.Page;

/** Writes pages and named functions as an .xlsx file. The same input gives the same bytes. */
public final class WorkbookWriter {

  private WorkbookWriter() {}

  public static void write(
      List<Page> pages, List<Lambda> lambdas, Edition edition, OutputStream out)
      throws IOException {
    try (SXSSFWorkbook book = new StreamingBook()) {
      XSSFWorkbook frame = book.getXSSFWorkbook();
      Styles styles = new Styles(frame);
      for (Page page : pages) {
        new SheetWriter(book, styles, page, edition).write();
      }
      LambdaNames.define(frame, lambdas);
      describe(frame.getProperties(), pages.get(0).heading().title());
      save(book, out);
    }
  }

  private static void describe(POIXMLProperties properties, String title) {
    properties.getCoreProperties().setTitle(title);
    properties.getCoreProperties().setCreator("Metlite");
    properties.getCoreProperties().setCreated(Optional.empty());
  }

  /** POI stamps entries with the time, and streams a kind of zip that some programs refuse. */
  private static void save(SXSSFWorkbook book, OutputStream out) throws IOException {
    Path draft = Files.createTempFile("metlite", ".xlsx");
    try {
      try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(draft))) {
        book.write(stream);
      }
      try (ZipFile zip = new ZipFile(draft.toFile());
          Archive archive = new Archive(out)) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          archive.add(entry.getName(), zip.getInputStream(entry));
        }
      }
    } finally {
      Files.delete(draft);
    }
  }
}

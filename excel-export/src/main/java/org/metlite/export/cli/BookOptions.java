package org.metlite.export.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.metlite.export.catalog.Catalog;
import org.metlite.export.common.OutputFile;
import org.metlite.export.common.UserException;
import org.metlite.export.formula.Lambda;
import org.metlite.export.formula.NameStyle;
import org.metlite.export.page.Page;
import org.metlite.export.workbook.Edition;
import org.metlite.export.workbook.PageCsv;
import org.metlite.export.workbook.Paper;
import org.metlite.export.workbook.Pdf;
import org.metlite.export.workbook.WorkbookWriter;
import picocli.CommandLine.Option;

/** What every command that writes pages lets the user choose, and the writing itself. */
final class BookOptions {
  @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (default) or letter.")
  private Paper paper = Paper.A4;

  @Option(
      names = "--names",
      paramLabel = "STYLE",
      description =
          "dot (default) for MET.DEW_POINT, or underscore for MET_DEW_POINT, since Google Sheets allows no dots.")
  private NameStyle names = NameStyle.DOT;

  @Option(
      names = "--values",
      description = "Write numbers, with no formulas and no named functions.")
  private boolean values;

  NameStyle names() {
    return names;
  }

  List<Lambda> lambdas() {
    return Lambda.of(Catalog.get(), Catalog.get().functions(), names);
  }

  boolean live() {
    return !values;
  }

  /** The kind of file follows from its name, which is checked before any page is made. */
  void write(Path output, Supplier<List<Page>> pages, PrintWriter err) {
    OutputFile.Source source =
        switch (OutputFile.extension(output)) {
          case "xlsx" -> workbook(pages.get(), new Edition(paper, live(), false));
          case "pdf" -> {
            Pdf pdf = Pdf.find(System.getenv());
            OutputFile.Source workbook = workbook(pages.get(), new Edition(paper, false, true));
            yield out -> pdf.write(workbook, out);
          }
          case "csv" -> csv(pages.get());
          default ->
              throw new UserException(
                  "cannot tell what to write to "
                      + output
                      + ". End the name in .xlsx, .pdf or .csv.");
        };
    OutputFile.write(output, source);
    err.println("Wrote " + output);
  }

  private OutputFile.Source workbook(List<Page> pages, Edition edition) {
    List<Lambda> lambdas = edition.live() ? lambdas() : List.of();
    return out -> WorkbookWriter.write(pages, lambdas, edition, out);
  }

  private static OutputFile.Source csv(List<Page> pages) {
    if (pages.size() != 1) {
      throw new UserException(
          "a CSV file holds one table, and this would be "
              + pages.size()
              + ". Name the one you want; --help lists the names.");
    }
    return out -> PageCsv.write(pages.get(0), out);
  }
}

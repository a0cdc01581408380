package org.metlite.export.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metlite.export.common.OutputFile;
import org.metlite.export.common.Spelling;
import org.metlite.export.common.UserException;
import org.metlite.export.page.Page;
import org.metlite.export.tables.Handbook;
import org.metlite.export.workbook.WorkbookWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the workbook. */
@Command(
    name = "workbook",
    description = "Write the workbook of calculators, tables, figures and functions.",
    footer =
        "%nExamples:%n  metlite workbook -o handbook.pdf --paper letter%n  metlite workbook --sheet \"Andreas A1\" -o a1.csv")
final class WorkbookCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private BookOptions options;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      defaultValue = "metlite.xlsx",
      description =
          "An .xlsx, a .pdf (needs LibreOffice), a .csv of one sheet, or a blank .xltx template with the functions. Default: ${DEFAULT-VALUE}.")
  private Path output;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description =
          "Only this sheet, named as on its tab; may be repeated. A wrong name lists them all.")
  private List<String> sheets = new ArrayList<>();

  @Override
  public void run() {
    if (OutputFile.extension(output).equals("xltx")) {
      if (!sheets.isEmpty() || !options.live()) {
        throw new UserException(
            "a template holds the functions and no sheets. Leave out --sheet and --values, or write an .xlsx.");
      }
      OutputFile.write(output, out -> WorkbookWriter.writeTemplate(options.lambdas(), out));
      spec.commandLine().getErr().println("Wrote " + output);
      return;
    } else if (OutputFile.extension(output).equals("csv") && sheets.size() != 1) {
      throw new UserException(
          "a CSV file holds one table. Pick it with --sheet, such as --sheet \"Andreas A1\".");
    }
    options.write(output, this::pages, spec.commandLine().getErr());
  }

  private List<Page> pages() {
    List<Page> all = Handbook.pages(options.names());
    return sheets.isEmpty()
        ? all
        : sheets.stream().map(name -> sheet(name, all)).distinct().toList();
  }

  private static Page sheet(String typed, List<Page> all) {
    List<String> names = all.stream().map(page -> page.heading().name()).toList();
    return all.stream()
        .filter(page -> page.heading().name().equalsIgnoreCase(typed))
        .findFirst()
        .orElseThrow(
            () ->
                new UserException(
                    "there is no sheet '"
                        + typed
                        + "'. Did you mean "
                        + Spelling.nearest(typed, names)
                        + "? The sheets are: "
                        + String.join("; ", names)
                        + "."));
  }
}

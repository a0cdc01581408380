package org.metlite.export.cli;

import java.nio.file.Path;
import java.util.List;
import org.metlite.export.catalog.Catalog;
import org.metlite.export.common.OutputFile;
import org.metlite.export.common.UserException;
import org.metlite.export.formula.Lambda;
import org.metlite.export.formula.NameStyle;
import org.metlite.export.tables.Handbook;
import org.metlite.export.workbook.WorkbookWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the workbook. */
@Command(
    name = "workbook",
    description = "Write the workbook of calculators, tables and functions.")
final class WorkbookCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      defaultValue = "metlite.xlsx",
      description = "The .xlsx file to write (default: ${DEFAULT-VALUE}).")
  private Path output;

  @Override
  public void run() {
    if (!OutputFile.extension(output).equals("xlsx")) {
      throw new UserException(
          "cannot tell what to write to " + output + ". End the name in .xlsx.");
    }
    Catalog catalog = Catalog.get();
    List<Lambda> lambdas = Lambda.of(catalog, catalog.functions(), NameStyle.DOT);
    OutputFile.write(
        output, out -> WorkbookWriter.write(Handbook.pages(NameStyle.DOT), lambdas, out));
    spec.commandLine().getErr().println("Wrote " + output);
  }
}

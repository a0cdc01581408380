package org.metlite.export.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metlite.export.catalog.Catalog;
import org.metlite.export.support.Books;
import org.metlite.export.support.CallSheet;
import org.metlite.export.support.IronCalc;
import org.metlite.export.support.Programs;
import org.metlite.export.support.Run;

/** The add-in, installed into a fresh profile of real LibreOffice. */
class ExtensionIT {
  @TempDir private Path folder;

  @Test
  void everyFunctionCalculatesBeforeAndAfterLibreOfficeSaves() throws Exception {
    Path oxt = Run.write(folder.resolve("metlite.oxt"), "addin");
    assertThat(Files.size(oxt)).isLessThan(300_000);
    assertThat(
            Books.parts(
                    Files.write(folder.resolve("inner.jar"), Books.parts(oxt).get("metlite.jar")))
                .keySet())
        .noneMatch(name -> name.contains("poi"));
    CallSheet calls = new CallSheet(4);
    Path named =
        Run.write(
            folder.resolve("named.xlsx"),
            "install",
            Books.save(calls.book(), folder.resolve("calls.xlsx")));
    assertThat(calls.differences(Programs.libreOffice(named)))
        .as("without the add-in")
        .isNotEmpty();

    String wizard =
        Programs.run(
            folder,
            "/usr/bin/python3",
            "../checks/libreoffice/install_addin.py",
            Programs.profile(folder),
            oxt.toString());
    assertThat(wizard)
        .contains(
            Catalog.get().functions().size() + " functions",
            "MET.DEW_POINT: Dew point",
            "airC: air temperature, -100 to 100 °C");
    Path saved = Programs.resaved(named);
    assertThat(calls.differences(Books.open(saved))).isEmpty();
    assertThat(calls.differences(Programs.libreOffice(saved))).isEmpty();
    assertThat(Books.open(saved).getSheetAt(0).getRow(0).getCell(0).getCellFormula())
        .isEqualTo(calls.book().getSheetAt(0).getRow(0).getCell(0).getCellFormula());
    IronCalc.assertSavedNamesAgree(saved, 2);
    Run.of("install", saved, "--in-place").succeeded();
  }
}

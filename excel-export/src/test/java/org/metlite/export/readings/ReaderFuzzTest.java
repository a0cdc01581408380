package org.metlite.export.readings;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metlite.export.common.UserException;
import org.metlite.export.quantities.UnitSystem;
import org.metlite.export.tables.SummaryPage;

/** Any bytes give a clear refusal or a rectangular table. */
public class ReaderFuzzTest {
  static Stream<File> keptInputs() {
    return Stream.of(new File("../test-data/fuzz").listFiles());
  }

  @ParameterizedTest
  @MethodSource("keptInputs")
  void keptInputsPass(File input) throws IOException {
    fuzzerTestOneInput(Files.readAllBytes(input.toPath()));
  }

  /** Jazzer's entry point; {@code checks/fuzz} runs it. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    try {
      List<CSVRecord> rows = CSVFormat.DEFAULT.parse(new StringReader(csv(bytes))).getRecords();
      assertThat(rows)
          .allMatch(row -> row.size() == rows.get(0).size())
          .allMatch(row -> row.stream().noneMatch(cell -> cell.matches("(?s)[=@].*")));
    } catch (UserException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }

  static String csv(byte[] bytes) throws IOException {
    FieldTable table = new FieldTable(new ByteArrayInputStream(bytes), List.of());
    Plan plan = new Plan(table, new Settings(List.of(), NaN, NaN, UnitSystem.METRIC, List.of()));
    Derivation rows = new Derivation(table, plan);
    StringWriter text = new StringWriter();
    CsvOutput out = new CsvOutput(text, rows.header(), table.numerals(), plan.derived());
    Tally tally = new Tally(plan);
    for (Derivation.Result row = rows.next(); row != null; row = rows.next()) {
      out.write(row);
      tally.add(row);
    }
    out.finish();
    SummaryPage.of("fuzzed", table, plan, tally);
    return text.toString();
  }
}

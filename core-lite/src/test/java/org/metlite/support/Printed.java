package org.metlite.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The publications' printed numbers, and what it means to match one. */
public final class Printed {
  private Printed() {}

  public static List<CSVRecord> table(String name) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (Reader reader =
        new InputStreamReader(
            Printed.class.getResourceAsStream("/printed/" + name + ".csv"), UTF_8)) {
      return format.parse(reader).getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double number(CSVRecord row, int column) {
    return Double.parseDouble(row.get(column));
  }

  /**
   * Within half a unit of the last printed digit; an exact tie may have been rounded either way.
   */
  public static boolean matches(double computed, String printed) {
    BigDecimal value = new BigDecimal(printed);
    return Math.abs(computed - value.doubleValue()) <= value.ulp().doubleValue() * (0.5 + 1e-8);
  }

  public static void assertMatches(double computed, String printed) {
    assertThat(matches(computed, printed)).as("%s should round to %s", computed, printed).isTrue();
  }
}

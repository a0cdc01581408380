package org.metlite.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Values of IAPWS, TEOS-10 and Lemmon's air, which test-data/reference/properties.py writes. */
public record ReferenceTable(List<Row> rows) {
  /** One state and its properties; NaN where the reference does not reach. */
  public record Row(CSVRecord cells) {
    public double get(String column) {
      return Double.parseDouble(cells.get(column));
    }

    public double celsius() {
      return get("celsius");
    }
  }

  public static ReferenceTable read(String name) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (Reader reader =
        new InputStreamReader(
            ReferenceTable.class.getResourceAsStream("/reference/" + name + ".csv"), UTF_8)) {
      return new ReferenceTable(format.parse(reader).stream().map(Row::new).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public ReferenceTable where(Predicate<Row> wanted) {
    return new ReferenceTable(rows.stream().filter(wanted).toList());
  }

  public ReferenceTable between(double lowC, double highC) {
    return where(row -> row.celsius() >= lowC && row.celsius() <= highC);
  }

  /** For a function of temperature alone. */
  public void assertPercent(double limit, String column, DoubleUnaryOperator function) {
    assertPercent(limit, row -> row.get(column), row -> function.applyAsDouble(row.celsius()));
  }

  public void assertPercent(
      double limit, ToDoubleFunction<Row> expected, ToDoubleFunction<Row> actual) {
    assertWithin(limit, row -> 100 * (actual.applyAsDouble(row) / expected.applyAsDouble(row) - 1));
  }

  /** A NaN in any row fails. */
  public void assertWithin(double limit, ToDoubleFunction<Row> error) {
    double worst = rows.stream().mapToDouble(error).map(Math::abs).max().orElseThrow();
    assertThat(worst <= limit).as("largest error %s, limit %s", worst, limit).isTrue();
  }
}

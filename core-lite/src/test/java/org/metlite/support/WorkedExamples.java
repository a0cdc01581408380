package org.metlite.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metlite.support.Printed.matches;
import static org.metlite.support.Printed.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;

/**
 * The worked answers of one publication, each of which a test must supply.
 *
 * <p>Every answer must match the independently computed value to its seven digits. Where the print
 * is exact it must match the print too, and where the print is wrong it must not.
 */
public final class WorkedExamples {
  private static final MathContext DIGITS = new MathContext(7);

  private final List<CSVRecord> rows;
  private final Map<String, Deque<Double>> answers = new HashMap<>();

  public WorkedExamples(String source) {
    rows =
        table("worked-examples").stream().filter(row -> row.get("source").equals(source)).toList();
  }

  /** Answers to the next rows of this example, in the file's order and units. */
  public WorkedExamples answer(String example, double... values) {
    Arrays.stream(values).forEach(answers.computeIfAbsent(example, key -> new ArrayDeque<>())::add);
    return this;
  }

  /** One test a row. */
  public Stream<DynamicTest> tests() {
    assertThat(answers.values().stream().mapToInt(Deque::size).sum()).isEqualTo(rows.size());
    return rows.stream().map(row -> test(row, answers.get(row.get("example")).remove()));
  }

  private static DynamicTest test(CSVRecord row, double answer) {
    String name =
        row.get("example") + ", " + row.get("equation") + ", row " + row.getRecordNumber();
    return DynamicTest.dynamicTest(
        name,
        () -> {
          BigDecimal computed = new BigDecimal(row.get("computed"), DIGITS);
          String sevenDigits =
              computed
                  .setScale(computed.scale() + DIGITS.getPrecision() - computed.precision())
                  .toString();
          assertThat(matches(answer, sevenDigits))
              .as("%s: %s against %s", name, answer, computed)
              .isTrue();
          if (List.of("exact", "wrong").contains(row.get("agreement"))) {
            assertThat(matches(answer, row.get("printed_answer")))
                .as("%s: matches the print", name)
                .isEqualTo(row.get("agreement").equals("exact"));
          }
        });
  }
}

package org.metlite.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metlite.support.Printed.matches;
import static org.metlite.support.Printed.number;
import static org.metlite.support.Printed.table;

import org.junit.jupiter.api.Test;

class AndreasTablesTest {
  @Test
  void tableA1() {
    assertThat(table("andreas-a1"))
        .hasSize(238)
        .allMatch(
            row -> {
              double air = number(row, 0);
              double dew = air - number(row, 1);
              return matches(Andreas.humidityFromDewOrFrostPoint(air, dew, 1000), row.get(2));
            });
  }

  @Test
  void tableA2() {
    assertThat(table("andreas-a2"))
        .hasSize(267)
        .allMatch(
            row -> {
              double air = number(row, 0);
              double wet = air - number(row, 1);
              return matches(Andreas.psychrometerApproximate(air, wet, 1000), row.get(2));
            });
  }
}

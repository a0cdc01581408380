package org.metlite.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metlite.support.Printed.assertMatches;
import static org.metlite.support.Printed.number;
import static org.metlite.support.Printed.table;

import org.junit.jupiter.api.Test;

class StullTablesTest {
  @Test
  void table41() {
    assertThat(table("stull-4-1"))
        .hasSize(21)
        .allSatisfy(
            row -> {
              double kelvin = number(row, 0) + 273.15;
              double vapor = Stull.saturationVaporPressure(kelvin);
              assertMatches(vapor, row.get(1));
              assertMatches(1000 * Stull.specificHumidity(vapor, 101.325), row.get(2));
              assertMatches(1000 * Stull.saturationMixingRatio(kelvin, 101.325), row.get(3));
              assertMatches(1000 * Stull.absoluteHumidity(vapor, kelvin), row.get(4));
            });
  }

  @Test
  void moistAdiabatSpreadsheet() {
    double[] celsius = new double[454];
    celsius[453] = 30;
    for (int row = 453; row > 3; row--) {
      celsius[row - 1] = StullAdiabat.sheetStep(celsius[row], pressureOf(row), pressureOf(row - 1));
    }
    assertThat(table("stull-moist-adiabat"))
        .hasSize(8)
        .allSatisfy(
            printed -> {
              int row = Integer.parseInt(printed.get(0));
              double vapor = StullAdiabat.sheetVaporPressure(celsius[row]);
              assertMatches(pressureOf(row), printed.get(1));
              assertMatches(celsius[row], printed.get(2));
              assertMatches(vapor, printed.get(3));
              assertMatches(Stull.mixingRatio(vapor, pressureOf(row)), printed.get(4));
              assertMatches(StullAdiabat.sheetSlope(celsius[row], pressureOf(row)), printed.get(5));
            });
  }

  private static double pressureOf(int row) {
    return (row + 47) / 5.0;
  }
}

package org.metlite;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metlite.support.Printed.assertMatches;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.metlite.sources.TracySalts;

class SolutionsTest {
  @Test
  void waterPotential() {
    assertMatches(Solutions.waterPotential(25, 98), "-2.780e6");
    assertThat(Solutions.waterPotential(25, 100)).isZero();
    // The wilting point of plants.
    assertMatches(Solutions.relativeHumidityFromWaterPotential(20, -1.5e6), "98.9");
    assertThat(Solutions.relativeHumidityFromWaterPotential(20, 1.4e7)).isNaN();
  }

  @Property(seed = "1", tries = 200)
  void waterPotentialInverts(
      @ForAll @DoubleRange(min = -100, max = 100) double airC,
      @ForAll @DoubleRange(min = 0.01, max = 110) double humidityPct) {
    double potential = Solutions.waterPotential(airC, humidityPct);
    assertThat(Solutions.relativeHumidityFromWaterPotential(airC, potential))
        .isCloseTo(humidityPct, within(1e-11));
  }

  /** Greenspan's Table 2, which cuts the fits off after two decimals. */
  @Test
  void fixedPoints() {
    assertRow(Solutions.LICL, 20, 11.31, 11.30, 11.28);
    assertRow(Solutions.K_ACETATE, 20, 23.11, 22.51, 21.61);
    assertRow(Solutions.MGCL2, 0, 33.66, 33.60, 33.47, 33.30, 33.07, 32.78, 32.44, 32.05, 31.60);
    assertRow(Solutions.K2CO3, 20, 43.16, 43.16, 43.17);
    assertRow(Solutions.MG_NO3_2, 15, 55.87, 54.38, 52.89, 51.40, 49.91);
    assertRow(Solutions.NACL, 0, 75.51, 75.65, 75.67, 75.61, 75.47, 75.29, 75.09, 74.87, 74.68);
    assertRow(Solutions.KCL, 15, 85.92, 85.11, 84.34, 83.62, 82.95);
    assertRow(Solutions.K2SO4, 20, 97.59, 97.30, 97.00);
  }

  /** Wexler's fit in the CRC Handbook is stated to 2 %. */
  @Property(seed = "1", tries = 200)
  void potassiumNitrateAgreesWithWexler(@ForAll @DoubleRange(min = 5, max = 50) double celsius) {
    assertThat(Solutions.saturatedSaltHumidity(Solutions.KNO3, celsius))
        .isCloseTo(43.22 * Math.exp(225 / (celsius + 273.15)), within(2.0));
  }

  @Test
  void aSaltIsRefusedWhereItHasNoFit() {
    assertThat(
            new double[] {
              Solutions.saturatedSaltHumidity(Solutions.K2CO3, 31),
              Solutions.saturatedSaltHumidity(Solutions.K_ACETATE, 9),
              Solutions.saturatedSaltHumidity(Solutions.K_ACETATE, 31),
              Solutions.saturatedSaltHumidity(TracySalts.NACL, 25)
            })
        .containsOnly(NaN);
  }

  @Test
  void standardSolutionsAreInPascals() {
    assertMatches(Solutions.naclWaterPotential(1, 25), "-4640000");
    assertMatches(Solutions.kclWaterPotential(0.5, 20), "-2190000");
  }

  private static void assertRow(int salt, double firstC, double... everyFiveDegrees) {
    for (int i = 0; i < everyFiveDegrees.length; i++) {
      assertThat(Solutions.saturatedSaltHumidity(salt, firstC + 5 * i))
          .isBetween(everyFiveDegrees[i], everyFiveDegrees[i] + 0.01);
    }
  }
}

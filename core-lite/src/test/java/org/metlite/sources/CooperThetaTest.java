package org.metlite.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metlite.support.Printed.assertMatches;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metlite.support.Reference;

class CooperThetaTest {
  @ParameterizedTest
  @CsvSource({
    "1000, 303.15, 30, 295.8086, 305.8372, 360.5589, 360.5296, 360.5529",
    "850, 293.15, 15, 284.5999, 308.6603, 341.0556, 341.0499, 341.0448",
    "700, 283.15, 9, 277.5933, 314.6654, 338.9870, 339.0001, 338.9761"
  })
  void boltonAndDaviesJones(
      double p,
      double t,
      double e,
      String level,
      String dry,
      String eq39,
      String eq43,
      String daviesJones) {
    assertMatches(CooperTheta.lclTemperature(t, e), level);
    assertMatches(CooperTheta.dryAtLcl(t, p, e), dry);
    assertMatches(CooperTheta.bolton39(t, p, e), eq39);
    assertMatches(CooperTheta.bolton43(t, p, e), eq43);
    assertMatches(CooperTheta.daviesJones(t, p, e), daviesJones);
    assertThat(CooperTheta.lclFromDewPoint(t, MurphyKoop.dewPoint(100 * e)))
        .isCloseTo(Double.parseDouble(level), within(0.05));
  }

  /** The memo prints the last row as 20 %. */
  @ParameterizedTest
  @CsvSource({"20, 50, 280.074", "25, 30, 275.42", "10, 10, 247.54", "25, 70, 290.94"})
  void condensationTemperaturesOfTheMemo(double airC, double humidityPct, String levelK) {
    double vaporHpa = humidityPct / 100 * Reference.murphyKoopWater(airC);
    assertMatches(CooperTheta.lclTemperature(airC + 273.15, vaporHpa), levelK);
  }

  @Test
  void saturatedParcelOfTheMemo() {
    double vaporHpa = Reference.murphyKoopWater(10);
    assertMatches(CooperTheta.daviesJones(283.15, 750, vaporHpa), "338.93");
    assertMatches(CooperTheta.wetEquivalent(283.15, 750, vaporHpa, 0), "335.48");
  }

  @Test
  void rossbyUsesTheCondensationTemperatureAndTheDryAir() {
    double dryTheta = 303.15 * Math.pow(1000.0 / 970, 287.04 / 1005.7);
    assertThat(CooperTheta.rossby(303.15, 1000, 30))
        .isCloseTo(dryTheta * Math.exp(2.501e6 * 0.019237 / (1005.7 * 295.8086)), within(0.001));
  }

  @Test
  void wetEquivalentIsKeptBelowCloudBase() {
    double levelK = 295.8086;
    double expansion =
        Math.pow(levelK / 303.15, (1005.7 + 0.019237 * 1820) / (287.04 + 0.019237 * 461.5));
    assertThat(CooperTheta.wetEquivalent(303.15, 1000, 30, 0))
        .isCloseTo(
            CooperTheta.wetEquivalent(levelK, 1000 * expansion, 30 * expansion, 0), within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "25, 850, 100, 206.50, 200.73",
    "10, 750, 100, 178.69, 175.66",
    "10, 750, 300, 239.43, 238.52",
    "0, 700, 300, 226.46, 225.82"
  })
  void ascentsOfTheMemo(double airC, double p, double end, double reversibleK, double pseudoK) {
    double airK = airC + 273.15;
    double endK = CooperTheta.reversibleAscent(airK, p, end, 0);
    assertThat(endK).isCloseTo(reversibleK, within(0.04));
    assertThat(CooperTheta.pseudoAscent(airK, p, end)).isCloseTo(pseudoK, within(0.04));

    double dryHpa = p - saturation(airK);
    double total = 0.622 * saturation(airK) / dryHpa;
    double step = (end - saturation(endK) - dryHpa) / 4000;
    for (int i = 0; i < 4000; i++) {
      double halfwayK = airK + step / 2 * CooperTheta.slope(airK, dryHpa, total);
      airK += step * CooperTheta.slope(halfwayK, dryHpa + step / 2, total);
      dryHpa += step;
    }
    assertThat(airK).as("the integral of eq. 2").isCloseTo(endK, within(1e-4));
  }

  /** An ascent in two legs ends where one in a single leg does only if each has converged. */
  @Test
  void ascentsConvergeOverTheirRange() {
    int checked = 0;
    for (double airK = 130; airK <= 330; airK += 5) {
      for (double p = 2000; p > 1; p *= 0.8) {
        for (double end = p; end >= 1; end *= 0.6) {
          double middle = Math.sqrt(p * end);
          double pseudoK = CooperTheta.pseudoAscent(airK, p, end);
          if (!Double.isNaN(pseudoK)) {
            assertThat(
                    CooperTheta.pseudoAscent(
                        CooperTheta.pseudoAscent(airK, p, middle), middle, end))
                .isCloseTo(pseudoK, within(1e-6));
            double endK = CooperTheta.reversibleAscent(airK, p, end, 0.01);
            double liquid = 0.01 + mixing(airK, p) - mixing(endK, end);
            if (liquid <= 0.1) {
              assertThat(CooperTheta.wetEquivalent(endK, end, saturation(endK), liquid))
                  .isCloseTo(
                      CooperTheta.wetEquivalent(airK, p, saturation(airK), 0.01),
                      withinPercentage(1e-6));
              checked++;
            }
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(2000);
  }

  @Test
  void wetBulbPotentialTemperature() {
    assertMatches(CooperTheta.wetBulb(300), "281.25772");
    assertMatches(CooperTheta.wetBulb(330), "291.64587");
    assertMatches(CooperTheta.wetBulb(360), "298.63375");
    assertThat(CooperTheta.wetBulb(170)).isEqualTo(170);
    for (int airC = -20; airC <= 40; airC++) {
      double vaporHpa = 6.112 * Math.exp(17.67 * airC / (airC + 243.5));
      assertThat(CooperTheta.wetBulb(CooperTheta.bolton39(airC + 273.15, 1000, vaporHpa)))
          .as("%s °C", airC)
          .isCloseTo(airC + 273.15, within(0.005));
    }
  }

  private static double saturation(double kelvin) {
    return Reference.murphyKoopWater(kelvin - 273.15);
  }

  private static double mixing(double kelvin, double p) {
    return 0.622 * saturation(kelvin) / (p - saturation(kelvin));
  }
}

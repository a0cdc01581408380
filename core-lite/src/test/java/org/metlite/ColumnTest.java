package org.metlite;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metlite.support.Printed.assertMatches;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metlite.support.Reference;

class ColumnTest {
  private final double[] pressures = {1000, 850, 700, 500};
  private final double[] dewPoints = {20, 12, 0, -20};

  @Test
  void liquidWaterIsReckonedAgainstDryAir() {
    // The standard atmosphere has 1.225 kg/m³; moist air by IAPWS (2010) has 99 % of 1.181687.
    assertMatches(Column.liquidWaterMixingRatio(15, 0, 1013.25, 0.003), "0.002449");
    assertThat(Column.liquidWaterMixingRatio(20, 68.319, 1000, 0.001))
        .isCloseTo(0.001 / (0.99 * 1.181687), withinPercentage(0.1));
  }

  @Test
  void totalWaterSplitsAtSaturation() {
    double saturation = 0.621957 * Reference.water(5) / (1000 - Reference.water(5));
    assertThat(Column.totalWaterMixingRatio(5, 100, 1000, 0.004, 0.002))
        .isCloseTo(saturation + 0.006, within(1e-6));
    assertThat(Column.liquidWaterFromTotalWater(5, 1000, 0.015))
        .isCloseTo(0.015 - saturation, within(1e-6));
    assertThat(Column.liquidWaterFromTotalWater(5, 1000, 0.005)).isZero();
    assertThat(Column.liquidWaterFromTotalWater(90, 500, 0.005)).isNaN();
  }

  @Test
  void aLayerHoldsItsShareOfTheWeight() {
    // One technical atmosphere is the weight of 10000 kg on a square meter.
    assertMatches(Column.precipitableWater(1.0 / 99, 980.665, 0), "100.000000");
    assertThat(Column.precipitableWater(0.01, 500, 1000)).isNaN();
  }

  /** For q = q0 (p/p0)³ the integral from p0 to p0/2 is 15/64 of q0 p0/g. */
  @Test
  void aFineSoundingGivesTheIntegral() {
    double[] levels = IntStream.rangeClosed(0, 500).mapToDouble(i -> 1000 - i).toArray();
    double[] dew =
        Arrays.stream(levels)
            .map(hpa -> dewPointOf(0.016 * Math.pow(hpa / 1000, 3), hpa))
            .toArray();
    assertThat(Column.precipitableWaterOfSounding(levels, dew, 0, levels.length))
        .isCloseTo(15.0 / 64 * 0.016 * 1e5 / 9.80665, withinPercentage(0.01));
  }

  @Test
  void levelsMayRunEitherWayAndRepeat() {
    double[] falling = {500, 700, 700, 850, 1000};
    assertThat(Column.precipitableWaterOfSounding(falling, new double[] {-20, 0, 0, 12, 20}, 0, 5))
        .isCloseTo(water(0, 4), within(1e-12));
  }

  @Test
  void partsAddUpAndNothingElseIsRead() {
    double whole = water(0, 4);
    double lowest = water(0, 2);
    pressures[0] = NaN;
    assertThat(lowest + water(1, 3)).isCloseTo(whole, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 2",
    "0, 1",
    "0, 0",
    "0, -1",
    "0, 5",
    "3, 2",
    "2147483647, 2",
    "2, 2147483647",
    "-2147483648, 2",
    "1, -2147483648"
  })
  void badBoundsGiveNaN(int offset, int length) {
    assertThat(water(offset, length)).isNaN();
  }

  @Test
  void missingOrShortArraysGiveNaN() {
    assertThat(Column.precipitableWaterOfSounding(null, dewPoints, 0, 2)).isNaN();
    assertThat(Column.precipitableWaterOfSounding(pressures, null, 0, 2)).isNaN();
    assertThat(Column.precipitableWaterOfSounding(pressures, new double[3], 0, 4)).isNaN();
    assertThat(Column.precipitableWaterOfSounding(new double[] {900, 800}, dewPoints, 0, 3))
        .isNaN();
  }

  @Test
  void pressuresThatTurnBackGiveNaN() {
    pressures[2] = 900;
    assertThat(water(0, 4)).isNaN();
  }

  @Property(seed = "1", tries = 200)
  void oneBadLevelGivesNaN(
      @ForAll @IntRange(max = 3) int level,
      @ForAll boolean inPressure,
      @ForAll @IntRange(max = 3) int kind) {
    double[] bad = {NaN, Double.POSITIVE_INFINITY, -999, 9999};
    double[] hpa = pressures.clone();
    double[] dew = dewPoints.clone();
    (inPressure ? hpa : dew)[level] = bad[kind];
    assertThat(Column.precipitableWaterOfSounding(hpa, dew, 0, 4)).isNaN();
  }

  @Test
  void aLevelThatBoilsGivesNaN() {
    dewPoints[3] = 90;
    assertThat(water(0, 4)).isNaN();
  }

  private double water(int offset, int length) {
    return Column.precipitableWaterOfSounding(pressures, dewPoints, offset, length);
  }

  private static double dewPointOf(double specific, double hpa) {
    double vapor = specific * hpa / (0.621957 + 0.378043 * specific);
    double celsius = 0;
    for (double step = 32; step > 1e-9; step /= 2) {
      celsius += Reference.water(celsius) < vapor ? step : -step;
    }
    return celsius;
  }
}

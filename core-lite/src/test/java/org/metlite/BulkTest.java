package org.metlite;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metlite.support.Printed.assertMatches;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulkTest {
  private static final int SIZE = 2000;
  private static final double[] EDGES = {
    NaN, 1 / 0.0, -1 / 0.0, 0, 100, -100, Math.nextUp(100.0), Math.nextDown(-100.0), 1e300, 110
  };

  /** Enough rounds that the vectorized loop is compared too. */
  @Property(seed = "1", tries = 300)
  void inPlaceGivesTheScalarValuesAndLeavesTheRest(
      @ForAll long seed,
      @ForAll @IntRange(max = 40) int offset,
      @ForAll @IntRange(max = SIZE - 40) int length) {
    Random random = new Random(seed);
    double[] t = readings(random, -105, 105);
    double[] rh = readings(random, -2, 112);
    double[] p = readings(random, 0, 1250);
    Stretch stretch = new Stretch(t, offset, length);
    stretch.holds(
        a -> Bulk.saturationVaporPressures(a, a, offset, length),
        i -> Humidity.saturationVaporPressure(t[i]));
    stretch.holds(
        a -> Bulk.dewPoints(a, rh, a, offset, length), i -> Humidity.dewPoint(t[i], rh[i]));
    stretch.holds(
        a -> Bulk.wetBulbs(a, rh, p, a, offset, length), i -> Humidity.wetBulb(t[i], rh[i], p[i]));
    stretch.holds(
        a -> Bulk.airDensities(a, rh, p, a, offset, length),
        i -> Air.airDensity(t[i], rh[i], p[i]));
  }

  @Test
  void aSeparateResultLeavesTheInputs() {
    double[] air = {20, -10};
    double[] result = new double[2];
    assertThat(Bulk.dewPoints(air, new double[] {50, 60}, result, 0, 2)).isTrue();
    assertMatches(result[0], "9.27");
    assertMatches(result[1], "-16.29");
    assertThat(air).containsExactly(20, -10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|2|[7.0, NaN, NaN]",
        "-1|2|[NaN, 7.0, 7.0]",
        "1|-1|[7.0, 7.0, 7.0]",
        "2|2147483647|[7.0, 7.0, NaN]",
        "2147483647|2147483647|[7.0, 7.0, 7.0]"
      })
  void aShortArrayLeavesNoOldValueToBeMistaken(int offset, int length, String left) {
    double[] result = {7, 7, 7};
    assertThat(Bulk.wetBulbs(result, result, new double[2], result, offset, length)).isFalse();
    assertThat(Arrays.toString(result)).isEqualTo(left);
  }

  @Test
  void nullIsRefusedWithoutThrowing() {
    double[] result = {7};
    assertThat(Bulk.saturationVaporPressures(result, null, 0, 1)).isFalse();
    assertThat(Bulk.airDensities(result, null, result, result, 0, 1)).isFalse();
    assertThat(result[0]).isNaN();
  }

  private record Stretch(double[] input, int offset, int length) {
    void holds(Predicate<double[]> inPlace, IntToDoubleFunction scalar) {
      double[] actual = input.clone();
      double[] expected = new double[SIZE];
      Arrays.setAll(
          expected, i -> i >= offset && i < offset + length ? scalar.applyAsDouble(i) : input[i]);
      assertThat(inPlace.test(actual)).isTrue();
      assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
    }
  }

  private static double[] readings(Random random, double low, double high) {
    return random
        .doubles(SIZE, low, high)
        .map(value -> random.nextInt(10) == 0 ? EDGES[random.nextInt(EDGES.length)] : value)
        .toArray();
  }
}

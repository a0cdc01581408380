package org.metlite;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metlite.support.Printed.number;
import static org.metlite.support.Printed.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.metlite.sources.AndreasHurricane;

class WindScalesTest {
  /** One scale in one unit. */
  record Scale(
      String name,
      DoubleUnaryOperator rank,
      DoubleUnaryOperator lower,
      DoubleUnaryOperator upper,
      String step,
      List<Double> lowest) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Scale> scales() {
    List<Double> oldKnots = printedLimits("andreas-b2", "knots");
    oldKnots.set(0, 34.0); // Printed as 35.
    return Stream.of(
        new Scale(
            "Beaufort m/s",
            Beaufort::beaufortForce,
            Beaufort::beaufortLowerLimit,
            Beaufort::beaufortUpperLimit,
            "0.1",
            printedLimits("andreas-b1", "m_per_s")),
        new Scale(
            "Beaufort kt",
            Beaufort::beaufortForceFromKnots,
            Beaufort::beaufortLowerLimitKnots,
            Beaufort::beaufortUpperLimitKnots,
            "1",
            printedLimits("andreas-b1", "knots")),
        new Scale(
            "Beaufort mph",
            Beaufort::beaufortForceFromMph,
            Beaufort::beaufortLowerLimitMph,
            Beaufort::beaufortUpperLimitMph,
            "1",
            printedLimits("andreas-b1", "mph")),
        new Scale(
            "Beaufort km/h",
            Beaufort::beaufortForceFromKmh,
            Beaufort::beaufortLowerLimitKmh,
            Beaufort::beaufortUpperLimitKmh,
            "1",
            limits(0, 1, 6, 12, 20, 29, 39, 50, 62, 75, 89, 103, 118)),
        new Scale(
            "old hurricane m/s",
            AndreasHurricane::category,
            AndreasHurricane::windLowerLimit,
            AndreasHurricane::windUpperLimit,
            "1",
            printedLimits("andreas-b2", "m_per_s")),
        new Scale(
            "old hurricane kt",
            AndreasHurricane::categoryFromKnots,
            AndreasHurricane::windLowerLimitKnots,
            AndreasHurricane::windUpperLimitKnots,
            "1",
            oldKnots),
        new Scale(
            "old hurricane mph",
            AndreasHurricane::categoryFromMph,
            AndreasHurricane::windLowerLimitMph,
            AndreasHurricane::windUpperLimitMph,
            "1",
            printedLimits("andreas-b2", "mph")),
        new Scale(
            "hurricane kt",
            Storms::saffirSimpsonCategoryFromKnots,
            Storms::saffirSimpsonLowerLimitKnots,
            Storms::saffirSimpsonUpperLimitKnots,
            "1",
            limits(34, 64, 83, 96, 113, 137)),
        new Scale(
            "hurricane mph",
            Storms::saffirSimpsonCategoryFromMph,
            Storms::saffirSimpsonLowerLimitMph,
            Storms::saffirSimpsonUpperLimitMph,
            "1",
            limits(39, 74, 96, 111, 130, 157)),
        new Scale(
            "hurricane km/h",
            Storms::saffirSimpsonCategoryFromKmh,
            Storms::saffirSimpsonLowerLimitKmh,
            Storms::saffirSimpsonUpperLimitKmh,
            "1",
            limits(63, 119, 154, 178, 209, 252)),
        new Scale(
            "Fujita m/s",
            Storms::fujitaRating,
            Storms::fujitaLowerLimit,
            Storms::fujitaUpperLimit,
            "1",
            printedLimits("andreas-b3", "m_per_s")),
        new Scale(
            "Fujita mph",
            Storms::fujitaRatingFromMph,
            Storms::fujitaLowerLimitMph,
            Storms::fujitaUpperLimitMph,
            "1",
            printedLimits("andreas-b3", "mph")),
        new Scale(
            "Enhanced Fujita",
            Storms::enhancedFujitaRatingFromMph,
            Storms::enhancedFujitaLowerLimitMph,
            Storms::enhancedFujitaUpperLimitMph,
            "1",
            limits(65, 86, 111, 136, 166, 201)));
  }

  @ParameterizedTest
  @MethodSource("scales")
  void limitsAreThePublishedOnesAndLeaveNoGap(Scale scale) {
    BigDecimal step = new BigDecimal(scale.step());
    int top = scale.lowest().size() - 1;
    for (int rank = 0; rank <= top; rank++) {
      BigDecimal lowest = BigDecimal.valueOf(scale.lowest().get(rank));
      assertThat(scale.lower().applyAsDouble(rank)).isEqualTo(lowest.doubleValue());
      assertThat(scale.rank().applyAsDouble(lowest.doubleValue())).isEqualTo(rank);
      double halfway = lowest.subtract(step.divide(BigDecimal.valueOf(2))).doubleValue();
      if (rank > 0) {
        assertThat(scale.upper().applyAsDouble(rank - 1))
            .isEqualTo(lowest.subtract(step).doubleValue());
        assertThat(scale.rank().applyAsDouble(halfway)).isEqualTo(rank);
        assertThat(scale.rank().applyAsDouble(halfway - 1e-9)).isEqualTo(rank - 1);
      } else {
        assertThat(scale.rank().applyAsDouble(halfway - 1e-9)).isNaN();
      }
    }
    assertThat(scale.upper().applyAsDouble(top)).isNaN();
    assertThat(scale.lower().applyAsDouble(1.5)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"16, 4", "21, 5", "27, 6"})
  void knotsHaveTheirOwnLimits(double knots, double force) {
    assertThat(Beaufort.beaufortForceFromKnots(knots)).isEqualTo(force);
    assertThat(Beaufort.beaufortForce(Units.metersPerSecondFromKnots(knots))).isEqualTo(force + 1);
  }

  @Test
  void scalesWithoutMetricLimitsConvert() {
    assertThat(Storms.saffirSimpsonCategory(32.6)).isEqualTo(0); // 63.4 kt
    assertThat(Storms.saffirSimpsonCategory(32.7)).isEqualTo(1); // 63.6 kt
    assertThat(Storms.enhancedFujitaRating(60.5)).isEqualTo(2); // 135.3 mph
    assertThat(Storms.enhancedFujitaRating(60.6)).isEqualTo(3); // 135.6 mph
  }

  @Test
  void wavesPressureAndSurgeAreThePrintedOnes() {
    for (CSVRecord row : table("andreas-b1")) {
      assertCell(Beaufort.beaufortWaveHeight(number(row, 0)), row.get("wave_height_m_low"));
      assertCell(
          Beaufort.beaufortWaveHeightUpperLimit(number(row, 0)), row.get("wave_height_m_high"));
    }
    for (int category = 0; category <= 5; category++) {
      CSVRecord row = table("andreas-b2").get(category);
      // The table gives category 5 as "below 920".
      String highest = category == 5 ? "919" : row.get("central_pressure_mb_high");
      assertCell(AndreasHurricane.pressureLowerLimit(category), row.get("central_pressure_mb_low"));
      assertCell(AndreasHurricane.pressureUpperLimit(category), highest);
      assertCell(AndreasHurricane.surgeLowerLimit(category), row.get("storm_surge_m_low"));
      assertCell(AndreasHurricane.surgeUpperLimit(category), row.get("storm_surge_m_high"));
    }
  }

  @Property(seed = "1", tries = 300)
  void everySpeedLiesInItsForce(
      @ForAll @DoubleRange(max = 32.6) @net.jqwik.api.constraints.Scale(4) double speed) {
    double force = Beaufort.beaufortForce(speed);
    assertThat(speed)
        .isBetween(
            Beaufort.beaufortLowerLimit(force) - 0.0501, Beaufort.beaufortUpperLimit(force) + 0.05);
  }

  private static void assertCell(double value, String printed) {
    assertThat(Double.valueOf(value))
        .isEqualByComparingTo(printed.isEmpty() ? NaN : Double.parseDouble(printed));
  }

  /** Each class starts where the table says, or one step above the end of the class below. */
  private static List<Double> printedLimits(String name, String unit) {
    List<Double> limits = new ArrayList<>();
    String previousHigh = "";
    for (CSVRecord row : table(name)) {
      String low = row.get("wind_" + unit + "_low");
      double lowest = low.isEmpty() ? 0 : Double.parseDouble(low);
      limits.add(low.equals(previousHigh) && limits.size() > 1 ? lowest + 1 : lowest);
      previousHigh = row.get("wind_" + unit + "_high");
    }
    return limits;
  }

  private static List<Double> limits(double... values) {
    return Arrays.stream(values).boxed().toList();
  }
}

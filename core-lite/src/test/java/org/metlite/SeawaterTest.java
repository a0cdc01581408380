package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metlite.support.Reference;
import org.metlite.support.ReferenceTable;

class SeawaterTest {
  private static final ReferenceTable TEOS = ReferenceTable.read("seawater");

  @Test
  void density() {
    TEOS.assertWithin(
        0.02, row -> Seawater.seawaterDensity(row.celsius(), row.get("psu")) - row.get("density"));
  }

  @Test
  void specificHeat() {
    TEOS.assertPercent(
        0.15,
        row -> row.get("specific_heat"),
        row -> Seawater.seawaterSpecificHeat(row.celsius(), row.get("psu")));
  }

  @Test
  void freezingPoint() {
    TEOS.assertWithin(
        0.004, row -> Seawater.seawaterFreezingPoint(row.get("psu")) - row.get("freezing_point"));
    assertThat(Double.toString(Seawater.seawaterFreezingPoint(0))).isEqualTo("0.0");
  }

  @Test
  void salinityReturnsFromItsFreezingPoint() {
    for (int tenths = 0; tenths <= 420; tenths++) {
      double psu = tenths / 10.0;
      assertThat(Seawater.salinityFromFreezingPoint(Seawater.seawaterFreezingPoint(psu)))
          .isCloseTo(psu, within(1e-7));
    }
  }

  @Test
  void vaporPressure() {
    TEOS.assertPercent(
        0.05,
        row -> row.get("activity") * Reference.water(row.celsius()),
        row -> Seawater.seawaterVaporPressure(row.celsius(), row.get("psu")));
  }

  @Test
  void surfaceTension() {
    TEOS.where(row -> row.get("surface_tension") > 0)
        .assertPercent(
            0.3,
            row -> row.get("surface_tension"),
            row -> Seawater.seawaterSurfaceTension(row.celsius(), row.get("psu")));
  }

  /** ITTC (2011), Fresh Water and Seawater Properties, for standard seawater. */
  @ParameterizedTest
  @CsvSource({"1, 1.7926e-6", "10, 1.3604e-6", "15, 1.1892e-6", "20, 1.0508e-6", "30, 8.4253e-7"})
  void kinematicViscosity(double waterC, double expected) {
    assertThat(Seawater.seawaterKinematicViscosity(waterC, 35))
        .isCloseTo(expected, withinPercentage(0.1));
  }

  /** The check value of Millero's (1974) formula, which is a separate fit. */
  @Test
  void dynamicViscosity() {
    assertThat(Seawater.seawaterDynamicViscosity(25, 40)).isCloseTo(9.6541e-4, withinPercentage(1));
  }

  @Property(seed = "1", tries = 200)
  void saltMakesWaterDenserAndMoreViscous(
      @ForAll @DoubleRange(min = -2.5, max = 40) double waterC,
      @ForAll @DoubleRange(min = 0.1, max = 42) double psu) {
    assertThat(Seawater.seawaterDensity(waterC, psu)).isGreaterThan(Water.waterDensity(waterC));
    assertThat(Seawater.seawaterDynamicViscosity(waterC, psu))
        .isGreaterThan(Water.waterDynamicViscosity(waterC));
  }
}

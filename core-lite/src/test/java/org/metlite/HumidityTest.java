package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metlite.support.Printed.assertMatches;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HumidityTest {
  @Test
  void checkValues() {
    assertMatches(Humidity.dewPoint(20, 50), "9.27");
    assertMatches(Humidity.wetBulb(20, 50, 1013.25), "13.78");
    assertMatches(Humidity.wetBulb(20, 30, 700), "9.39");
    assertMatches(Humidity.dewPoint(-10, 60), "-16.29");
    assertMatches(Humidity.frostPoint(-10, 60), "-14.58");
  }

  /** ASHRAE Handbook, Fundamentals, chapter 1, example 1: 40 °C dry bulb and 20 °C wet bulb. */
  @Test
  void ashraeWorkedExample() {
    double humidity = Humidity.relativeHumidityFromWetBulb(40, 20, 1013.25);
    assertMatches(humidity, "14");
    assertMatches(Humidity.dewPoint(40, humidity), "7");
    // The handbook reads these from its chart.
    assertThat(Humidity.mixingRatio(40, humidity, 1013.25)).isCloseTo(0.0065, within(0.00015));
    assertThat(Air.enthalpy(40, humidity, 1013.25)).isCloseTo(56700, within(100.0));
  }

  @Test
  void densitiesAgreeWithStandardValues() {
    assertMatches(Air.airDensity(15, 0, 1013.25), "1.2250");
    assertMatches(Air.virtualTemperature(15, 0, 1013.25), "15.000000");
    // IAPWS-95 for saturated vapor at 20 °C, a real gas.
    assertThat(Humidity.absoluteHumidity(20, 100)).isCloseTo(0.017314, withinPercentage(0.2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 150, 1e-9, Double.NaN, Double.POSITIVE_INFINITY})
  void noDewPointOrFrostPointAt(double humidity) {
    assertThat(Humidity.dewPoint(20, humidity)).isNaN();
    assertThat(Humidity.frostPoint(20, humidity)).isNaN();
  }

  @Test
  void impossibleStatesAreNaN() {
    assertThat(Humidity.wetBulb(90, 100, 500)).isNaN();
    assertThat(Humidity.mixingRatio(90, 100, 500)).isNaN();
    assertThat(Air.airDensity(90, 100, 500)).isNaN();
    assertThat(Humidity.frostPoint(20, 50)).isNaN();
    assertThat(Humidity.iceBulb(20, 50, 1000)).isNaN();
    assertThat(Humidity.relativeHumidityFromWetBulb(30, 5, 1000)).isNaN();
    assertThat(Humidity.relativeHumidityFromWetBulb(95, 90, 500)).isNaN();
    assertThat(Humidity.relativeHumidityFromDewPoint(20, 25)).isNaN();
  }

  @Property(seed = "1")
  void saturatedAirHasOneTemperature(@ForAll @DoubleRange(min = -100, max = 100) double t) {
    assertThat(Humidity.dewPoint(t, 100)).isEqualTo(t);
    assertThat(Humidity.wetBulb(t, 100, 1200)).isEqualTo(t);
  }

  @Property(seed = "2")
  void everyClosedFormReturnsToRelativeHumidity(
      @ForAll @DoubleRange(min = -100, max = 100) double t,
      @ForAll @DoubleRange(min = 0, max = 110) double rh,
      @ForAll @DoubleRange(min = 1, max = 1200) double p) {
    Assume.that(Humidity.vaporPressure(t, rh) < p);
    double[] returned = {
      Humidity.relativeHumidityFromVaporPressure(t, Humidity.vaporPressure(t, rh)),
      Humidity.relativeHumidityFromVaporPressureDeficit(t, Humidity.vaporPressureDeficit(t, rh)),
      Humidity.relativeHumidityFromAbsoluteHumidity(t, Humidity.absoluteHumidity(t, rh)),
      Humidity.relativeHumidityFromMixingRatio(t, Humidity.mixingRatio(t, rh, p), p),
      Humidity.relativeHumidityFromSpecificHumidity(t, Humidity.specificHumidity(t, rh, p), p),
      t > 0
          ? rh
          : Humidity.relativeHumidityFromHumidityOverIce(t, Humidity.relativeHumidityOverIce(t, rh))
    };
    for (double humidity : returned) {
      assertThat(humidity).isCloseTo(rh, within(1e-9));
    }
  }

  @Property(seed = "3")
  void densityIsThatOfTheVaporPlusTheDryAir(
      @ForAll @DoubleRange(min = -100, max = 60) double t,
      @ForAll @DoubleRange(min = 0, max = 110) double rh,
      @ForAll @DoubleRange(min = 300, max = 1200) double p) {
    double dry = Air.airDensity(t, 0, p - Humidity.vaporPressure(t, rh));
    assertThat(Air.airDensity(t, rh, p))
        .isCloseTo(dry + Humidity.absoluteHumidity(t, rh), withinPercentage(1e-4));
  }

  @Property(seed = "4")
  void wetBulbLiesBetweenDewPointAndAir(
      @ForAll @DoubleRange(min = -60, max = 60) double t,
      @ForAll @DoubleRange(min = 1, max = 99.9) double rh,
      @ForAll @DoubleRange(min = 250, max = 1200) double p) {
    assertThat(Humidity.wetBulb(t, rh, p)).isStrictlyBetween(Humidity.dewPoint(t, rh), t);
  }
}

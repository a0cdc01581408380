package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metlite.support.ReferenceTable;

class IceTest {
  private static final ReferenceTable IAPWS = ReferenceTable.read("ice");

  @Test
  void density() {
    IAPWS.assertPercent(0.1, "density", Ice::iceDensity);
  }

  @Test
  void specificHeat() {
    IAPWS.assertPercent(0.9, "specific_heat", Ice::iceSpecificHeat);
    IAPWS.between(-100, -20).assertPercent(0.5, "specific_heat", Ice::iceSpecificHeat);
  }

  @Test
  void sublimation() {
    IAPWS.assertPercent(0.03, "sublimation_heat", Ice::latentHeatOfSublimation);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.3", "-10, 0.3", "-20, 0.3", "-30, 0.6"})
  void fusion(double celsius, double percent) {
    double vaporization =
        ReferenceTable.read("water")
            .between(celsius, celsius)
            .rows()
            .get(0)
            .get("vaporization_heat");
    IAPWS
        .between(celsius, celsius)
        .assertPercent(
            percent,
            row -> row.get("sublimation_heat") - vaporization,
            row -> Ice.latentHeatOfFusion(celsius));
  }

  @Property(seed = "1", tries = 200)
  void sublimationIsFusionThenVaporization(
      @ForAll @DoubleRange(min = -40, max = 0.01) double celsius) {
    assertThat(Ice.latentHeatOfFusion(celsius) + Water.latentHeatOfVaporization(celsius))
        .isPositive()
        .isCloseTo(Ice.latentHeatOfSublimation(celsius), within(1e-6));
  }
}

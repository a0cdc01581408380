package org.metlite.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metlite.support.Printed.assertMatches;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metlite.support.Reference;

class MurphyKoopTest {
  @ParameterizedTest
  @CsvSource({
    "180, 0.01123923, 0.005397500",
    "210, 1.233542, 0.7020235",
    "240, 37.66700, 27.27237",
    "273.15, 611.2127, 611.1536",
    "273.16, 611.6570, 611.6571"
  })
  void vaporPressures(double kelvin, String water, String ice) {
    assertMatches(MurphyKoop.overWater(kelvin), water);
    assertMatches(MurphyKoop.overIce(kelvin), ice);
  }

  @Test
  void warmWaterAndEnhancement() {
    assertMatches(MurphyKoop.overWater(300), "3536.764");
    assertMatches(MurphyKoop.enhancement(273.15, 1000), "1.004029");
    assertMatches(MurphyKoop.enhancement(233.15, 300), "1.001561");
    assertMatches(MurphyKoop.enhancement(300, 1000), "1.004290");
  }

  @Property(seed = "1", tries = 200)
  void dewPointInvertsTheCurve(@ForAll @DoubleRange(min = 127, max = 330.9) double kelvin) {
    assertThat(MurphyKoop.dewPoint(100 * Reference.murphyKoopWater(kelvin - 273.15)))
        .isCloseTo(kelvin, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "240, 51138.83, 46567.21, 4571.6",
    "260, 51109.24, 45615.84, 5493.4",
    "273.16, 51058.98, 45051.01, 6008.0"
  })
  void latentHeats(double kelvin, String sublimation, String vaporization, String fusion) {
    assertMatches(MurphyKoop.sublimationHeat(kelvin), sublimation);
    assertMatches(MurphyKoop.vaporizationHeat(kelvin), vaporization);
    assertMatches(MurphyKoop.fusionHeat(kelvin), fusion);
  }

  @ParameterizedTest
  @CsvSource({"150, 22.1041", "240, 33.4613", "273.16, 38.0874"})
  void heatCapacityOfIce(double kelvin, String capacity) {
    assertMatches(MurphyKoop.iceHeatCapacity(kelvin), capacity);
  }

  @ParameterizedTest
  @CsvSource({"236, 5.403", "240, 4.959", "250, 4.441", "272, 4.219"})
  void specificHeatOfSupercooledWater(double kelvin, String heat) {
    assertMatches(MurphyKoop.waterSpecificHeat(kelvin), heat);
    assertThat(MurphyKoop.waterSpecificHeatTable(kelvin))
        .isCloseTo(Double.parseDouble(heat), withinPercentage(0.4));
  }

  @ParameterizedTest
  @CsvSource({"200, 2.9873", "201, 3.1235", "226, 7.0099", "278, 4.2058"})
  void theTableIsInterpolatedToItsEnds(double kelvin, String heat) {
    assertMatches(MurphyKoop.waterSpecificHeatTable(kelvin), heat);
  }
}

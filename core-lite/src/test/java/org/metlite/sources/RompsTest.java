package org.metlite.sources;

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
import org.junit.jupiter.params.provider.CsvSource;

class RompsTest {
  @ParameterizedTest
  @CsvSource({
    "300, false, 1433.844139279, 1639.249726127",
    "300, true, 923.2222457185, 1217.336637217",
    "200, false, 542.8017712435, -8.609834216556",
    "200, true, 1061.585301941, 508.6366558898"
  })
  void publishedHeights(double airK, boolean overIce, double lcl, double ldl) {
    double vaporPa = 0.5 * (overIce ? Romps.overIce(airK) : Romps.overLiquid(airK));
    // Romps's own test allows one part in 1e10.
    assertThat(Romps.lclHeight(1e5, airK, vaporPa)).isCloseTo(lcl, withinPercentage(1e-8));
    assertThat(Romps.ldlHeight(1e5, airK, vaporPa)).isCloseTo(ldl, withinPercentage(1e-8));
  }

  @Test
  void stateAtTheLevel() {
    double vaporPa = 0.5 * Romps.overLiquid(300);
    assertMatches(Romps.lclTemperature(1e5, 300, vaporPa), "286.151719");
    assertMatches(Romps.lclPressure(1e5, 300, vaporPa), "84694.53");
    assertThat(Romps.lclHeight(1e5, 300, 0)).isCloseTo(1006.04 * 300 / 9.81, within(1e-9));
  }

  @Property(seed = "1", tries = 200)
  void theAirIsSaturatedAtItsLevel(
      @ForAll @DoubleRange(min = 200, max = 330) double airK,
      @ForAll @DoubleRange(min = -7, max = 1.6) double logHumidity) {
    double vaporPa = Math.exp(logHumidity) * Romps.overLiquid(airK);
    double levelK = Romps.lclTemperature(1e5, airK, vaporPa);
    Assume.that(!(levelK > 373));
    assertThat(Romps.overLiquid(levelK) / Romps.lclPressure(1e5, airK, vaporPa))
        .isCloseTo(vaporPa / 1e5, withinPercentage(1e-8));
  }
}

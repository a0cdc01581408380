package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metlite.support.Printed.assertMatches;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindTest {
  @ParameterizedTest
  @CsvSource({"360, 0, -10", "90, -10, 0", "180, 0, 10", "270, 10, 0"})
  void theMainPointsAreExact(double direction, double eastward, double northward) {
    assertThat(List.of(Wind.windEastward(10, direction), Wind.windNorthward(10, direction)))
        .containsExactly(eastward, northward);
    assertThat(Wind.windDirection(eastward, northward)).isEqualTo(direction);
  }

  @Test
  void aSouthwestWindBlowsToTheNortheast() {
    assertMatches(Wind.windEastward(10, 225), "7.0710678");
    assertMatches(Wind.windNorthward(10, 225), "7.0710678");
    assertThat(Wind.windSpeed(-3, 4)).isEqualTo(5);
  }

  @Test
  void calmHasNoDirectionAndNorthIs360() {
    assertThat(Wind.windDirection(0, 0)).isNaN();
    assertThat(Wind.windDirection(-0.0, 0)).isNaN();
    assertThat(Wind.windDirection(-0.0, -1)).isEqualTo(360);
  }

  @Property(seed = "1", tries = 300)
  void componentsReturnToSpeedAndDirection(
      @ForAll @DoubleRange(min = 0.01, max = 200) double speed,
      @ForAll @DoubleRange(min = 0.01, max = 360) double direction) {
    double eastward = Wind.windEastward(speed, direction);
    double northward = Wind.windNorthward(speed, direction);
    assertThat(Wind.windSpeed(eastward, northward)).isCloseTo(speed, within(1e-10));
    assertThat(Wind.windDirection(eastward, northward)).isCloseTo(direction, within(1e-10));
  }
}

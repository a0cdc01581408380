package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metlite.support.Printed.assertMatches;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComfortTest {
  @ParameterizedTest
  @CsvSource({"90, 70, 105.922", "100, 10, 94.122", "82, 95, 93.972", "70, 50, 69.05"})
  void heatIndex(double airF, double humidity, String indexF) {
    assertMatches(Comfort.heatIndex((airF - 32) / 1.8, humidity) * 1.8 + 32, indexF);
  }

  @Test
  void heatIndexRefusesAirDamperThanAnyObserved() {
    assertThat(Comfort.heatIndex(45, 90)).isNaN();
  }

  @Test
  void windChill() {
    assertMatches(Comfort.windChill(-20, 30 / 3.6), "-32.568");
    assertMatches(Comfort.windChillFahrenheit(0, 15), "-19.398");
    assertMatches(Comfort.windChillFahrenheit(30, 10), "21.248");
  }

  @Property(seed = "1", tries = 300)
  void theTwoFormsOfWindChillAgree(
      @ForAll @DoubleRange(min = -100, max = 10) double air,
      @ForAll @DoubleRange(min = 1.35, max = 60) double wind) {
    double fahrenheit = Comfort.windChillFahrenheit(air * 1.8 + 32, wind / 0.44704);
    assertThat(Comfort.windChill(air, wind)).isCloseTo((fahrenheit - 32) / 1.8, within(0.11));
  }

  @ParameterizedTest
  @CsvSource({"15, 33.969", "25, 42.338"})
  void humidex(double dewPoint, String index) {
    assertMatches(Comfort.humidexFromDewPoint(30, dewPoint), index);
    assertMatches(Comfort.humidex(30, Humidity.relativeHumidityFromDewPoint(30, dewPoint)), index);
  }
}

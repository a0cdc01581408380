package org.metlite.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metlite.support.Printed.assertMatches;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metlite.support.Reference;
import org.metlite.support.WorkedExamples;

class CooperTest {
  @TestFactory
  Stream<DynamicTest> workedExamples() {
    return new WorkedExamples("Cooper")
        .answer("airspeed-heating", Cooper.airspeedHeating(100, 1004.7))
        .answer("dynamic-pressure", Cooper.dynamicPressure(20000 / (287.05 * 233.15), 220))
        .answer("height-error", Cooper.heightError(0.5, 500, 263))
        .tests();
  }

  @ParameterizedTest
  @CsvSource({
    "700, 50, 0, 283.15, true, 0.315498, 0.972594, 277.7717, 105.413",
    "700, 50, 9, 283.15, true, 0.315611, 0.972598, 277.7815, 105.671",
    "200, 100, 0, 243.15, false, 0.783659, 0.993233, 216.7126, 231.272"
  })
  void flightValues(
      double p,
      double q,
      double e,
      double recoveryK,
      boolean heated,
      String mach,
      String factor,
      String ambient,
      String airspeed) {
    double machNumber = Cooper.machNumber(p, q, e);
    double alpha =
        heated
            ? Cooper.heatedRecoveryFactor(machNumber)
            : Cooper.unheatedRecoveryFactor(machNumber);
    double airK = Cooper.ambientTemperature(recoveryK, p, q, e, alpha);
    double speed = Cooper.trueAirspeed(airK, p, q, e);
    assertMatches(machNumber, mach);
    assertMatches(alpha, factor);
    assertMatches(airK, ambient);
    assertMatches(speed, airspeed);
    assertThat(Cooper.recoveryTemperature(airK, p, q, e, alpha))
        .isCloseTo(recoveryK, within(1e-10));
    double totalK = airK + Cooper.airspeedHeating(speed, Cooper.specificHeat(p, e));
    assertMatches(Cooper.recoveryFactor(recoveryK, airK, totalK), factor);
    double gamma = Cooper.specificHeat(p, e) / Cooper.specificHeatAtVolume(p, e);
    assertMatches(machNumber * Math.sqrt(gamma * Cooper.gasConstant(p, e) * airK), airspeed);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 800, 820, 12.02258, 9.6811",
    "-20, 300, 350, 0.886378, -23.9648",
    "-40, 200, 200, 0.128576, -43.6396"
  })
  void chilledMirror(double mirrorC, double p, double housing, String vapor, String dewC) {
    assertMatches(Cooper.mirrorVaporPressure(mirrorC + 273.15, p, housing), vapor);
    assertMatches(Cooper.mirrorDewPoint(mirrorC + 273.15, p, housing) - 273.15, dewC);
  }

  @Test
  void humidityVariables() {
    assertMatches(Cooper.mixingRatio(1000, 30), "0.019237");
    assertMatches(Cooper.relativeHumidity(300, 17.68382), "0.500000");
    // An ideal gas at 0 °C and 1013.25 hPa holds 2.68678e25 molecules in a cubic meter.
    assertMatches(Cooper.vaporDensity(273.15, 1.01325), "0.000804");
    assertMatches(Cooper.vaporPressure(273.15, 0.00080375), "1.013");
    assertMatches(Cooper.numberDensity(Math.exp(-2.68678), 1e-21, 0.1), "2.68678e22");
    assertMatches(Cooper.absorbingVaporDensity(Math.exp(-2.68678), 1e-21, 0.1), "0.000804");
    assertMatches(Cooper.dryAirDensity(273.15, 1018.25, 5), "1.292");
    assertMatches(Cooper.liquidMixingRatio(273.15, 1018.25, 5, 0.001292), "0.001000");
  }

  @Property(seed = "1", tries = 200)
  void wetBulbKeepsTheEnergy(
      @ForAll @DoubleRange(min = 180, max = 332) double airK,
      @ForAll @DoubleRange(min = 200, max = 2000) double p,
      @ForAll @DoubleRange(min = 0, max = 1) double humidity) {
    double mixing =
        Math.min(0.1, Cooper.mixingRatio(p, humidity * Reference.murphyKoopWater(airK - 273.15)));
    double bulbK = Cooper.wetBulb(airK, p, mixing);
    double gained = Cooper.mixingRatio(p, Reference.murphyKoopWater(bulbK - 273.15)) - mixing;
    assertThat(gained * (2.501e6 - 2370 * (airK - 273.15)) / 1005.7)
        .isCloseTo(airK - bulbK, within(1e-6));
  }
}

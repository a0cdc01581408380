package org.metlite.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metlite.support.Printed.assertMatches;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metlite.Humidity;
import org.metlite.support.Reference;

/** What the printed tables and worked answers leave untested. */
class StullTest {
  @Test
  void saturationIsAsFarFromTheReferenceAsDocumented() {
    assertMatches(excessPct(Stull.saturationVaporPressure(233.15), Reference.water(-40)), "7.2");
    assertMatches(excessPct(Stull.saturationVaporPressure(293.15), Reference.water(20)), "1.3");
    assertMatches(excessPct(Stull.saturationVaporPressure(313.15), Reference.water(40)), "4.5");
    assertMatches(excessPct(Stull.tetens(233.15), Reference.water(-40)), "-2.5");
  }

  @Property(seed = "1", tries = 200)
  void iceFollowsMurphyAndKoop(@ForAll @DoubleRange(min = -40, max = -0.1) double celsius) {
    double referenceKpa = Reference.murphyKoopIce(celsius) / 10;
    assertThat(Stull.saturationVaporPressureOverIce(celsius + 273.15))
        .isCloseTo(referenceKpa, withinPercentage(1));
    assertThat(Stull.frostPoint(referenceKpa)).isCloseTo(celsius + 273.15, within(0.1));
  }

  @Test
  void conversionsAgreeWithTable41At20C() {
    double dryAir = (101.325 - 2.369) / (0.622 * 0.461 * 293.15);
    assertMatches(Stull.dewPoint(2.369), "293.15");
    assertMatches(Stull.absoluteHumidityFromDensity(2.369, 101.325, dryAir), "0.01753");
    assertMatches(Stull.specificHumidityFromMixingRatio(0.01489), "0.01467");
    assertMatches(Stull.specificHumidityFromDensities(0.01753, dryAir), "0.01467");
    assertMatches(Stull.mixingRatioFromDensities(0.01753, dryAir), "0.01489");
  }

  @Test
  void shortFormsForLittleVapor() {
    assertMatches(Stull.specificHumidityFromDewPoint(283.15, 70), "0.01095116");
    assertMatches(Stull.absoluteHumidityApproximate(2, 100, 1.2), "0.01492800");
  }

  @Test
  void theWetBulbFitIsGoodToAboutAKelvinWhereverItAnswers() {
    for (int air = -20; air <= 50; air++) {
      for (int humidity = 5; humidity <= 99; humidity++) {
        double fit = StullPsychrometer.wetBulb(air, humidity);
        if (humidity < 15 - 1.5 * air) {
          assertThat(fit).isNaN();
        } else {
          assertThat(fit)
              .as("%d °C, %d %%", air, humidity)
              .isCloseTo(Humidity.wetBulb(air, humidity, 1013.25), within(1.2));
        }
      }
    }
  }

  @Test
  void chapter3CheckValues() {
    assertMatches(StullParcel.specificHeat(0.0047), "1013.36");
    assertMatches(StullParcel.specificHeat(0.0062), "1016.13");
    assertMatches(StullParcel.potentialTemperature(273.15, 80), "291.13");
    assertMatches(StullParcel.potentialTemperature(306, 90), "315.35");
    assertMatches(StullFlux.buoyancyVelocity(3000, 320, 290), "55.149");
    assertMatches(StullFlux.buoyancyVelocity(1000, 310, 300), "18.074");
  }

  @Test
  void potentialTemperatures() {
    assertMatches(StullParcel.liquidThetaApproximate(291, 0.002), "286.000");
    assertMatches(StullParcel.equivalentThetaFromWetApproximate(20), "335.000");
    // The worked answers at 80 kPa: 12.72357 °C and 30.57319 °C.
    assertMatches(
        StullParcel.equivalentThetaFromLiquid(285.87357, 273.15, 80, 0.004789455, 0.002),
        "303.7232");
  }

  @Property(seed = "1", tries = 200)
  void theQuadraticInverts(@ForAll @DoubleRange(min = 0, max = 30) double wetThetaC) {
    double equivalent = StullParcel.equivalentThetaFromWetApproximate(wetThetaC);
    assertThat(StullParcel.wetThetaFromEquivalent(equivalent)).isCloseTo(wetThetaC, within(1e-10));
  }

  @Test
  void theFullSlopeGivesTheSampleWithTheSpecificHeatOfDryAir() {
    assertMatches(StullAdiabat.slope(283.15, 70, 0.01114, 1004.67), "0.54");
  }

  @Property(seed = "1", tries = 200)
  void slopeAndLapseRateAreLinkedByHydrostaticBalance(
      @ForAll @DoubleRange(min = 200, max = 320) double kelvin,
      @ForAll @DoubleRange(min = 20, max = 110) double kpa) {
    double mixing = Stull.saturationMixingRatio(kelvin, kpa);
    double heat = StullParcel.specificHeat(mixing);
    double kpaPerKm = 9800 * kpa / (2.5e6 / 8711 * kelvin);
    assertThat(StullAdiabat.slope(kelvin, kpa, mixing, heat) * kpaPerKm)
        .isCloseTo(StullAdiabat.lapseRate(kelvin, mixing, heat), within(1e-10));
  }

  /** Expected values: eq. 4.38b integrated by SciPy's solve_ivp, to 1e-12. */
  @ParameterizedTest
  @CsvSource({
    "303.15, 100, 10, 201.4683",
    "288.15, 80, 50, 269.6191",
    "298.15, 90, 50, 278.4433",
    "233.15, 30, 100, 291.6608"
  })
  void wholeAscentsAndDescents(double kelvin, double kpa, double endKpa, double expected) {
    assertThat(StullAdiabat.endTemperature(kelvin, kpa, endKpa)).isCloseTo(expected, within(0.02));
  }

  @Test
  void sixStepsSufficeOverTheWholeRange() {
    double[] pressures = {10, 15, 30, 60, 90, 120};
    for (int kelvin = 100; kelvin <= 350; kelvin += 5) {
      for (double start : pressures) {
        for (double end : pressures) {
          double actual = StullAdiabat.endTemperature(kelvin, start, end);
          if (Stull.saturationVaporPressure(kelvin) > start / 2) {
            assertThat(actual).isNaN();
          } else {
            assertThat(actual).isCloseTo(byMidpointSteps(kelvin, start, end), within(0.02));
          }
        }
      }
    }
  }

  @Test
  void budgetTerms() {
    assertMatches(StullBudget.totalWaterAfter(0.01, -1e-6, 600), "0.009400000");
    assertMatches(StullBudget.advection(10, 5, -2e-8, 1e-8), "1.500000e-7");
    assertMatches(StullBudget.tendency(1e-7, 4e-7, 2e-7), "3.000000e-7");
    assertThat(StullBudget.condensedWater(0.004, 0.005)).isZero();
  }

  @Test
  void everyFormOfTheDivergenceGivesTheSample() {
    assertMatches(StullBudget.fluxDivergence(3.15e-5, 1.8e-4, 1500), "-9.90000e-8");
    assertMatches(StullBudget.divergenceFromFluxes(-0.003, 4, 0.21, 1.8e-4, 1500), "-9.90000e-8");
    assertMatches(StullBudget.divergenceFromHeatFluxes(-0.003, 4, 0.21, 0.45, 1500), "-9.90000e-8");
  }

  /** 250 W/m² is 0.2 K m/s in air of 1.25 kg/m³ and 1000 J/(kg K). */
  @Test
  void everyFormOfTheVaporFluxGivesTheSample() {
    assertMatches(StullFlux.vaporFluxFromSpecificHeat(0.2, 1.25, 1000), "1.00000e-4");
    assertMatches(StullFlux.vaporFluxFromKinematicLatent(0.2, 1.25), "1.00000e-4");
    assertMatches(StullFlux.kinematicFromVaporFlux(1e-4, 1.25), "8.00000e-5");
    assertMatches(StullFlux.kinematicFromKinematicLatent(0.2), "8.00000e-5");
    assertMatches(StullFlux.evaporation(1e-4), "8.64000");
  }

  @Test
  void impossibleStatesGiveNaN() {
    assertThat(
            new double[] {
              Stull.mixingRatio(70, 70),
              Stull.specificHumidity(70, 70),
              Stull.specificHumidityApproximate(70, 70),
              Stull.saturationMixingRatio(360, 50),
              Stull.relativeHumidity(2, 1),
              Stull.dewPoint(1e-20),
              StullPsychrometer.wetBulbMixingRatio(90, 50),
              StullPsychrometer.mixingRatio(20, 21, 100),
              StullPsychrometer.mixingRatio(40, 5, 100),
              StullParcel.lclHeight(10, 11),
              StullParcel.lclPressure(10, 11, 90),
              StullParcel.lclTemperature(-50, 25),
              StullParcel.liquidTheta(200, 100, 0, 0.1),
              StullParcel.liquidThetaApproximate(200, 0.1),
              StullAdiabat.sheetStep(30, 100, 50),
              StullAdiabat.sheetStep(80, 20, 19.8),
              StullBudget.precipitableWater(0.01, 50, 100),
              StullBudget.totalWaterAfter(0.001, -1e-5, 600),
              StullFlux.buoyancyVelocity(1000, 290, 300)
            })
        .matches(results -> Arrays.stream(results).allMatch(Double::isNaN));
  }

  private static double excessPct(double kpa, double referenceHpa) {
    return 100 * (10 * kpa / referenceHpa - 1);
  }

  private static double byMidpointSteps(double startK, double startKpa, double endKpa) {
    double step = Math.log(endKpa / startKpa) / 500;
    double kelvin = startK;
    for (int i = 0; i < 500; i++) {
      double middle = kelvin + step / 2 * logSlope(kelvin, startKpa * Math.exp(i * step));
      kelvin += step * logSlope(middle, startKpa * Math.exp((i + 0.5) * step));
    }
    return kelvin;
  }

  private static double logSlope(double kelvin, double kpa) {
    double vapor = 0.6113 * Math.exp(5423 * (1 / 273.15 - 1 / kelvin));
    double mixing = 0.622 * vapor / (kpa - vapor);
    return (0.28571 * kelvin + 2488.4 * mixing) / (1 + 1.35e7 * mixing / (kelvin * kelvin));
  }
}

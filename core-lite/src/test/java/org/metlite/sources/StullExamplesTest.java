package org.metlite.sources;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.metlite.support.WorkedExamples;

class StullExamplesTest {
  private static final double ZERO = 273.15;
  private static final double SEA_LEVEL = 101.325;

  @TestFactory
  Stream<DynamicTest> workedExamples() {
    WorkedExamples examples = new WorkedExamples("Stull");
    moisture(examples);
    wetBulb(examples);
    totalWater(examples);
    adiabats(examples);
    normandReversed(examples);
    budget(examples);
    return examples.tests();
  }

  private static void moisture(WorkedExamples examples) {
    double boiling = Stull.boilingPoint(2);
    double at10 = Stull.saturationVaporPressure(ZERO + 10);
    double vapor = Stull.vaporPressureFromMixingRatio(0.01, 80);
    examples
        .answer("saturation", Stull.saturationVaporPressure(ZERO + 30))
        .answer(
            "boiling",
            14.53 * Stull.boilingPoint(0) / 373.15,
            boiling,
            boiling - ZERO,
            (Stull.boilingPoint(0) - boiling) / 2)
        .answer(
            "saturation-70kPa",
            1000 * Stull.specificHumidityApproximate(at10, 70),
            saturationGKg(10, 70),
            1000 * Stull.absoluteHumidity(at10, ZERO + 10))
        .answer(
            "dew-point-rh",
            Stull.dewPointFromMixingRatio(0.01, 80) - ZERO,
            vapor,
            Stull.relativeHumidity(vapor, Stull.saturationVaporPressure(ZERO + 20)))
        .answer("lcl", StullParcel.lclHeight(25, 8), StullParcel.lclPressure(25, 8, 90))
        .answer(
            "isohume-graph",
            saturationGKg(20, 30),
            saturationGKg(-20, 30),
            Stull.dewPointFromMixingRatio(0.0002, 60) - ZERO)
        .answer("dew-point-40kPa", Stull.dewPointFromMixingRatio(0.01, 40) - ZERO);
  }

  private static void wetBulb(WorkedExamples examples) {
    double tetens = Stull.tetens(ZERO + 20);
    double saturation = 1000 * Stull.mixingRatio(tetens, 100);
    double lcl = StullParcel.lclHeight(25, 18);
    double normand = StullParcel.normandWetBulb(25, 18, 4.42);
    examples
        .answer(
            "psychrometer",
            StullPsychrometer.wetBulbMixingRatio(18, 90),
            StullPsychrometer.mixingRatio(25, 18, 90))
        .answer(
            "psychrometric-graph",
            StullPsychrometer.mixingRatio(12, 10, SEA_LEVEL),
            StullPsychrometer.relativeHumidity(12, 10, SEA_LEVEL))
        .answer("wet-bulb-fit", StullPsychrometer.wetBulb(20, 50))
        .answer(
            "rh-from-r",
            StullPsychrometer.mixingRatio(20, 14, 100),
            tetens,
            saturation,
            Stull.relativeHumidity(7.72, saturation))
        .answer("normand", lcl, StullParcel.lclTemperature(25, lcl), normand, 25 - normand);
  }

  private static void totalWater(WorkedExamples examples) {
    double inCloud = Stull.saturationMixingRatio(ZERO - 5, 50);
    double inFog = Stull.saturationMixingRatio(ZERO + 5, SEA_LEVEL);
    examples
        .answer("liquid-water", 1000 * StullBudget.liquidMixingRatio(0.003, 1.225))
        .answer("total-water", 1000 * inCloud, 1000 * StullBudget.totalWater(inCloud, 0.004, 0.002))
        .answer(
            "precipitable-water",
            StullBudget.precipitableWater(0.01, 100, 50)
                + StullBudget.precipitableWater(0.002, 50, 20))
        .answer("fog", 1000 * inFog, 1000 * StullBudget.condensedWater(0.015, inFog));
  }

  private static void adiabats(WorkedExamples examples) {
    double at70 = Stull.saturationMixingRatio(ZERO + 10, 70);
    // This sample alone takes 1004 J/(kg K) for dry air.
    double heat = StullParcel.specificHeat(at70) * 1004 / 1004.67;
    double at80 = Stull.saturationMixingRatio(ZERO, 80);
    double at90 = Stull.saturationMixingRatio(ZERO + 5.4, 90);
    double theta = StullParcel.potentialTemperature(ZERO + 33, 90);
    examples
        .answer(
            "moist-lapse",
            at70,
            StullAdiabat.lapseRateApproximate(ZERO + 10, at70),
            heat,
            StullAdiabat.lapseRate(ZERO + 10, at70, heat),
            StullAdiabat.slopeApproximate(ZERO + 10, 70, at70))
        .answer(
            "theta-e-theta-l",
            StullParcel.potentialTemperature(ZERO, 80),
            1000 * at80,
            StullParcel.specificHeat(at80),
            StullParcel.equivalentTheta(ZERO, 80, at80) - ZERO,
            StullParcel.liquidTheta(ZERO, 80, at80, 0.002) - ZERO)
        .answer(
            "adiabat-labels",
            theta - ZERO,
            Stull.saturationVaporPressure(ZERO + 5.4),
            1000 * at90,
            StullParcel.specificHeat(at90),
            StullParcel.equivalentTheta(ZERO + 33, 90, at90) - ZERO,
            StullParcel.equivalentThetaApproximate(theta, at90) - ZERO,
            StullParcel.wetThetaFromEquivalent(331.1))
        .answer(
            "theta-e-from-theta-w",
            saturationGKg(14, 100),
            StullParcel.equivalentThetaFromWet(287, 0.01));
  }

  /** Climbs the moist adiabat a pascal at a time, until it crosses the dry one. */
  private static void normandReversed(WorkedExamples examples) {
    double kelvin = ZERO + 15;
    int pascals = 100_000;
    while (StullParcel.potentialTemperature(kelvin, pascals / 1000.0) < ZERO + 30) {
      double kpa = pascals / 1000.0;
      kelvin -=
          StullAdiabat.slopeApproximate(kelvin, kpa, Stull.saturationMixingRatio(kelvin, kpa))
              / 1000;
      pascals--;
    }
    double mixing = Stull.saturationMixingRatio(kelvin, pascals / 1000.0);
    examples.answer(
        "normand-reversed",
        1000 * mixing,
        Stull.dewPointFromMixingRatio(mixing, 100) - ZERO,
        pascals / 1000.0);
  }

  private static void budget(WorkedExamples examples) {
    double standardDensity = 101325 / (287.053 * ZERO);
    double virga = 1000 * StullBudget.precipitationGain(0.005 / 3600, 0.004 / 3600, 200, 1);
    double bulk = StullFlux.bulkFlux(0.005, 15, 0.01, 0.005);
    double convective = StullFlux.convectiveFlux(55.1, 0.005, 0.003);
    double divergence = StullBudget.divergenceFromJumps(0.03 / 5e-4, 1500, -0.003, 4, 0.006, 7);
    double moistening = 1000 * StullBudget.tendency(0, 0, divergence);
    examples
        .answer("density-ratio", StullBudget.precipitationGain(0.001, 0, 0.001, standardDensity))
        .answer("water-equivalent", StullBudget.liquidEquivalent(2, 50, 10))
        .answer("virga", virga, 3600 * virga)
        .answer(
            "evaporation",
            StullFlux.vaporFlux(250),
            StullFlux.kinematicFromLatent(250, 1),
            StullFlux.evaporationFromLatent(250))
        .answer(
            "bulk-flux",
            saturationGKg(14, SEA_LEVEL),
            bulk,
            StullFlux.evaporationFromKinematic(bulk, 1.225))
        .answer(
            "convective-flux",
            StullFlux.buoyancyVelocity(3000, 320, 290),
            convective,
            StullFlux.evaporationFromKinematic(convective, 1.225))
        .answer("flux-divergence", 1000 * divergence, moistening, 3600 * moistening);
  }

  private static double saturationGKg(double celsius, double kpa) {
    return 1000 * Stull.saturationMixingRatio(ZERO + celsius, kpa);
  }
}

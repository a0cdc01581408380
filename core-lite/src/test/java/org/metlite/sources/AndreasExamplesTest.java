package org.metlite.sources;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.metlite.support.WorkedExamples;

class AndreasExamplesTest {
  @TestFactory
  Stream<DynamicTest> workedExamples() {
    double dryFlux = AndreasHeat.sensibleFluxDry(20, 1.2, 0.1);
    double roundedFreePath =
        Math.rint(1e9 * AndreasTransport.airFreePathApproximate(293, 0, 1000)) / 1e9;
    return new WorkedExamples("Andreas")
        .answer("dry-density", AndreasAir.dryDensity(273.15, 1013.25))
        .answer(
            "virtual-factor",
            Andreas.AIR_MOLAR_MASS / Andreas.WATER_MOLAR_MASS - 1,
            AndreasAir.virtualTemperature(300, 0.035) / 300)
        .answer("molar-ratio", Andreas.WATER_MOLAR_MASS / Andreas.AIR_MOLAR_MASS)
        .answer(
            "salinity-lowering",
            100 * Andreas.salinityFactor(35),
            100 * (1 - Andreas.salinityFactor(8)))
        .answer("cpd-minimum", vertexOfSpecificHeat(), AndreasHeat.dryAirSpecificHeat(-21.95))
        .answer("cp-ratio", vaporExcess(-40), vaporExcess(40))
        .answer(
            "heat-flux-excess",
            100 * (AndreasHeat.sensibleFluxApproximate(20, 1.2, 0.035, 0.1) / dryFlux - 1))
        .answer("cp-water", AndreasHeat.waterSpecificHeat(0))
        .answer(
            "surface-tension",
            AndreasWater.surfaceTension(0),
            AndreasWater.supercooledSurfaceTension(0))
        .answer(
            "free-path",
            AndreasTransport.airFreePath(300, 1000, 31000),
            AndreasTransport.vaporFreePath(300, 1000, 31000),
            AndreasTransport.airFreePathApproximate(293, 10, 1010),
            AndreasTransport.vaporFreePathApproximate(293, 10, 1010))
        .answer(
            "viscosity",
            AndreasWater.dynamicViscosity(293.15),
            AndreasWater.density(20),
            AndreasWater.seawaterDensity(20, 34),
            AndreasWater.kinematicViscosity(20),
            AndreasWater.seawaterKinematicViscosity(20, 34))
        .answer(
            "diffusivity",
            AndreasTransport.vaporDiffusivity(273.15, 1013.25),
            AndreasGases.scaleByReid(2.56e-5, 298.15, 273.15, 1013.25),
            spread(AndreasGases.CARBON_DIOXIDE),
            spread(AndreasGases.AMMONIA))
        .answer("curvature", 1.3 * roundedFreePath)
        .answer("barometer", AndreasAir.surfacePressure(1000, 9.81, 290, 30))
        .answer(
            "fahrenheit", DoubleStream.of(-40, 32, 68, 212).map(AndreasScales::celsius).toArray())
        .tests();
  }

  /** Three points fix a parabola. */
  private static double vertexOfSpecificHeat() {
    double cold = AndreasHeat.dryAirSpecificHeat(-40);
    double warm = AndreasHeat.dryAirSpecificHeat(40);
    return 20 * (cold - warm) / (cold + warm - 2 * AndreasHeat.dryAirSpecificHeat(0));
  }

  private static double vaporExcess(double airC) {
    return AndreasHeat.vaporSpecificHeat(airC) / AndreasHeat.dryAirSpecificHeat(airC) - 1;
  }

  private static double spread(int gas) {
    DoubleSummaryStatistics columns =
        IntStream.rangeClosed(AndreasGases.REID, AndreasGases.THIBODEAUX_1996)
            .mapToDouble(column -> AndreasGases.byReid(gas, column, 273.15, 1013.25))
            .summaryStatistics();
    return columns.getMax() - columns.getMin();
  }
}

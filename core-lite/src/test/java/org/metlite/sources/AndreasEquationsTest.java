package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metlite.support.Printed.assertMatches;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.metlite.support.Reference;
import org.metlite.support.ReferenceTable;

/** The equations that no printed table or worked answer covers. */
class AndreasEquationsTest {
  @Test
  void saturationCurves() {
    // Murphy and Koop's 27.27237 Pa, times 1.004868 for air at 1000 mb.
    assertMatches(Andreas.murphyKoopIce(240, 1000), "0.274051");
    // Without its factor for air, Buck's curve is 0.65 % above theirs at its cold end.
    assertMatches(
        100 * (Andreas.buckSupercooled(-40, 1000) / 1.00416 / Reference.water(-40) - 1), "0.65");
  }

  @Property(seed = "1", tries = 200)
  void dewAndFrostPointsInvertTheirCurves(
      @ForAll @DoubleRange(min = -19.9, max = 50) double celsius,
      @ForAll @DoubleRange(min = 200, max = 1100) double mb) {
    assertThat(Andreas.dewPoint(Andreas.buckWater(celsius, mb), mb))
        .isCloseTo(celsius, within(1e-9));
    double frostC = -0.99 * Math.abs(celsius);
    assertThat(Andreas.frostPoint(Andreas.buckIce(frostC, mb), mb)).isCloseTo(frostC, within(1e-9));
  }

  @Test
  void humidityVariables() {
    assertMatches(Andreas.mixingRatio(20, 1000), "0.0126939");
    assertMatches(Andreas.specificHumidity(20, 1000), "0.0125348");
    assertMatches(Andreas.humidityFromMixingRatios(0.006, 0.015), "40.0000");
    assertMatches(Andreas.mixingRatioHumidity(10, 20, 1000), "49.49495");
    assertMatches(Andreas.mixingRatioHumidityApproximate(10, 20, 1000), "49.49000");
  }

  @Test
  void impossibleAirIsRefused() {
    assertThat(
            new double[] {
              Andreas.mixingRatio(500, 500),
              Andreas.specificHumidity(500, 500),
              Andreas.mixingRatioHumidity(10, 500, 500),
              Andreas.mixingRatioHumidityApproximate(500, 10, 500),
              Andreas.psychrometer(40, 5, 1000),
              Andreas.wetBulb(20, 0.02, 1000),
              AndreasAir.moistDensity(300, 500, 500),
              AndreasTransport.airFreePath(300, 500, 500),
              AndreasTransport.vaporFreePathApproximate(300, 500, 500)
            })
        .containsOnly(NaN);
  }

  @Property(seed = "1", tries = 200)
  void everyRouteGivesOneDensity(
      @ForAll @DoubleRange(min = 200, max = 330) double kelvin,
      @ForAll @DoubleRange(min = 0.01, max = 60) double vaporMb,
      @ForAll @DoubleRange(min = 500, max = 1100) double mb) {
    double dry = AndreasAir.dryPartDensity(kelvin, vaporMb, mb);
    double vapor = AndreasAir.vaporDensity(kelvin, vaporMb);
    double specific = Andreas.specificHumidityFromDensities(vapor, dry);
    double moist = AndreasAir.moistDensity(kelvin, vaporMb, mb);
    // The rounded 0.622, 0.608 and 1.2922 leave differences of up to 0.005 %.
    Percentage rounding = withinPercentage(0.005);
    assertThat(vapor).isCloseTo(100 * vaporMb / (461.52 * kelvin), rounding);
    assertThat(AndreasAir.pressure(kelvin, dry, vapor)).isCloseTo(mb, within(1e-9));
    assertThat(specific).isCloseTo(Andreas.specificHumidity(vaporMb, mb), rounding);
    assertThat(Andreas.mixingRatioFromDensities(vapor, dry))
        .isCloseTo(Andreas.mixingRatio(vaporMb, mb), rounding);
    assertThat(AndreasAir.dryDensityFromStandard(kelvin, mb - vaporMb)).isCloseTo(dry, rounding);
    assertThat(AndreasAir.densityFromSpecificHumidity(kelvin, specific, mb))
        .isCloseTo(moist, rounding);
    assertThat(
            AndreasAir.densityFromVirtualTemperature(
                AndreasAir.virtualTemperature(kelvin, specific), mb))
        .isCloseTo(moist, rounding);
  }

  @Test
  void thePsychrometerSatisfiesItsImplicitEquation() {
    double vaporMb = Andreas.psychrometer(20, 14, 1000);
    double saturationMb = Andreas.buckWater(14, 1000);
    double dryMb = 1000 - vaporMb;
    assertThat(vaporMb)
        .isCloseTo(
            saturationMb * dryMb / (1000 - saturationMb)
                - dryMb * 1006.10102 * 6 / (0.622 * 2454520),
            within(1e-9));
  }

  @Test
  void theWetBulbConvergesOverItsWholeRange() {
    for (int airC = 0; airC <= 40; airC += 2) {
      for (int mb = 200; mb <= 2000; mb += 100) {
        double saturated = Andreas.mixingRatio(Andreas.buckWater(airC, mb), mb);
        assertThat(Andreas.wetBulb(airC, saturated, mb)).isCloseTo(airC, within(1e-9));
        for (double part : new double[] {0, 0.01, 0.1, 0.5, 0.99}) {
          double wetC = Andreas.wetBulb(airC, part * saturated, mb);
          assertThat(Andreas.psychrometerMixingRatio(airC, wetC, mb))
              .isCloseTo(part * saturated, within(1e-10));
        }
      }
    }
  }

  @Test
  void seawaterDensityGivesTheCheckValuesOfEos80() {
    assertMatches(AndreasWater.seawaterDensity(5, 35), "1027.67547");
    assertMatches(AndreasWater.seawaterDensity(25, 35), "1023.34306");
    assertThat(AndreasWater.seawaterDensity(-1.9, 35)).isFinite();
    assertThat(AndreasWater.seawaterDensity(-1.9, 30)).isNaN();
    assertThat(AndreasHeat.seawaterSpecificHeat(-1.9, 30)).isNaN();
  }

  @Test
  void freezingPoint() {
    ReferenceTable.read("seawater")
        .where(row -> row.get("psu") >= 1 && row.get("psu") <= 40)
        .assertWithin(
            0.01, row -> AndreasWater.freezingPoint(row.get("psu")) - row.get("freezing_point"));
    for (int psu = 1; psu <= 40; psu++) {
      assertThat(AndreasWater.salinityAtFreezing(AndreasWater.freezingPoint(psu)))
          .isCloseTo(psu, within(1e-10));
    }
  }

  @Test
  void supercooledWaterAndIce() {
    assertMatches(AndreasWater.supercooledDensity(-30), "983.881");
    assertMatches(AndreasWater.supercooledDensity(-33), "979.298");
    assertMatches(AndreasWater.supercooledSurfaceTension(-20), "0.0790188");
    ReferenceTable ice = ReferenceTable.read("ice");
    ice.assertPercent(0.14, "density", AndreasWater::iceDensity);
    ice.between(-50, 0)
        .assertPercent(0.2, "sublimation_heat", AndreasHeat::latentHeatOfSublimation);
    assertThat(AndreasHeat.iceSpecificHeat(240)).isCloseTo(33.4613 / 0.018015, within(0.05));
    assertThat(AndreasHeat.latentHeatOfVaporization(0) + AndreasHeat.LATENT_HEAT_OF_FUSION)
        .isCloseTo(AndreasHeat.latentHeatOfSublimation(0), within(1e-6));
  }

  @Test
  void saltRaisesSurfaceTension() {
    assertMatches(AndreasWater.fractionalSalinity(35, 965), "0.035000");
    assertMatches(AndreasWater.saltMassRatio(200), "0.250000");
    assertMatches(AndreasWater.seawaterSurfaceTension(0, 200), "0.082576");
    assertMatches(AndreasWater.seawaterSurfaceTension(-20, 200), "0.085944");
  }

  @Test
  void sensibleHeatFluxes() {
    assertMatches(AndreasHeat.sensibleFlux(1.2, 1000, -0.1), "-120.000");
    assertMatches(AndreasHeat.sensibleFluxDry(0, 1.25, 0.1), "125.700");
    assertMatches(AndreasHeat.sensibleFluxFromDensities(0, 1.245, 0.005, 0.1), "126.1262");
    assertMatches(AndreasHeat.sensibleFluxMoist(0, 1.25, 0.004, 0.1), "126.1262");
  }

  @Test
  void viscosityAndFreePathOfAir() {
    ReferenceTable.read("air")
        .assertPercent(0.8, "viscosity", airC -> AndreasTransport.dynamicViscosity(airC + 273.15));
    assertMatches(AndreasTransport.kinematicViscosity(273.15, 1000), "1.3456e-5");
    assertMatches(AndreasTransport.dryAirFreePath(293, 100000), "6.651e-8");
  }

  /** Eqs. A13.1 to A13.3, evaluated apart from the library from the entries of Table A4. */
  @Test
  void curvature() {
    assertThat(AndreasTransport.curvedConductivity(20, 1000, 1e-6))
        .isCloseTo(0.023623, withinPercentage(0.05));
    assertThat(AndreasTransport.curvedThermalDiffusivity(20, 1000, 1e-6))
        .isCloseTo(1.9758e-5, withinPercentage(0.05));
    assertThat(AndreasTransport.curvedVaporDiffusivity(293.15, 1000, 1e-6))
        .isCloseTo(4.4089e-6, withinPercentage(0.05));
  }

  @Test
  void theTwoExponents() {
    assertMatches(AndreasGases.scaleByReid(1e-5, 200, 400, 506.625), "6.7272e-5");
    assertMatches(AndreasGases.scaleByMassman(1e-5, 200, 400, 506.625), "7.0128e-5");
    assertMatches(
        AndreasGases.byMassman(AndreasGases.BROMINE, AndreasGases.THIBODEAUX_1996, 596.3, 1013.25),
        "3.5064e-5");
  }
}

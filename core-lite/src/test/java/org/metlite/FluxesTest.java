package org.metlite;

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

class FluxesTest {
  /** Moist air at 1000 hPa by the IAPWS (2010) guideline: density, specific heat, dry fraction. */
  @ParameterizedTest
  @CsvSource({"20, 68.319, 1.181687, 1014.981, 0.99", "30, 74.808, 1.135806, 1024.430, 0.98"})
  void kinematicFluxesScaleAsInRealAir(
      double air, double humidity, double density, double heat, double dryFraction) {
    assertThat(Fluxes.sensibleHeatFlux(air, humidity, 1000, 0.1))
        .isCloseTo(density * heat * 0.1, withinPercentage(0.2));
    assertThat(Fluxes.vaporFlux(air, humidity, 1000, 1e-4))
        .isCloseTo(density * dryFraction * 1e-4, withinPercentage(0.1));
  }

  /** The same two states, one as the air and one as the surface. */
  @Test
  void bulkFluxes() {
    assertThat(Fluxes.bulkSensibleHeatFlux(20, 68.319, 1000, 30, 0, 8, 0.001))
        .isCloseTo(1.181687 * 1014.981 * 0.008 * 10, withinPercentage(0.2));
    assertThat(Fluxes.bulkVaporFlux(20, 68.319, 1000, 30, 74.808, 8, 0.001))
        .isCloseTo(1.181687 * 0.008 * 0.01, withinPercentage(0.1));
    assertThat(Fluxes.bulkVaporFlux(30, 74.808, 1000, 20, 68.319, 8, 0.001))
        .isCloseTo(1.135806 * 0.008 * -0.01, withinPercentage(0.1));
  }

  @Test
  void aDryAdiabaticLayerCarriesNoHeat() {
    assertThat(Fluxes.bulkSensibleHeatFlux(20, 0, 1000, 20.975, 100, 8, 0.001))
        .isCloseTo(0, within(0.01));
  }

  /** Latent heats of IAPWS-95. */
  @ParameterizedTest
  @CsvSource({"0.01, 2500915, 0.01", "20, 2453519, 0.05", "40, 2405977, 0.1", "100, 2256404, 0.6"})
  void latentHeatFlux(double surface, double latentHeat, double percent) {
    assertThat(Fluxes.latentHeatFlux(surface, 1e-4))
        .isCloseTo(latentHeat * 1e-4, withinPercentage(percent));
    assertThat(Fluxes.vaporFluxFromLatentHeatFlux(surface, -250))
        .isCloseTo(-250 / latentHeat, withinPercentage(percent));
  }

  @Test
  void stullsSamples() {
    assertMatches(Fluxes.evaporationRate(1e-4) * 86_400_000, "8.640");
    assertMatches(Fluxes.buoyancyVelocity(3000, 320, 290) * Math.sqrt(9.8 / 9.80665), "55.149");
    assertMatches(Fluxes.convectiveMoistureFlux(55.1, 0.005, 0.003), "5.510e-5");
    double top = Fluxes.entrainmentMoistureFlux(Fluxes.convectiveHeatFlux(60, 7), 4, -0.003);
    double bottom = Fluxes.convectiveMoistureFlux(60, 0.016, 0.01);
    assertMatches(Fluxes.fluxDivergence(bottom, top, 1500), "-9.900e-8");
  }

  @Property(seed = "1", tries = 200)
  void vaporFlowsTowardTheLowerVaporPressure(
      @ForAll @DoubleRange(min = -40, max = 50) double air,
      @ForAll @DoubleRange(min = 0, max = 100) double humidity,
      @ForAll @DoubleRange(min = 0, max = 50) double surface) {
    double difference = Reference.water(surface) - Reference.water(air) * humidity / 100;
    assertThat(Math.signum(Fluxes.bulkVaporFlux(air, humidity, 1000, surface, 100, 5, 0.001)))
        .isEqualTo(Math.signum(difference));
  }

  @Test
  void impossibleStatesGiveNaN() {
    assertThat(Fluxes.sensibleHeatFlux(90, 100, 500, 0.1)).isNaN();
    assertThat(Fluxes.vaporFlux(90, 100, 500, 1e-4)).isNaN();
    assertThat(Fluxes.bulkVaporFlux(20, 50, 500, 90, 100, 5, 0.001)).isNaN();
    assertThat(Fluxes.buoyancyVelocity(1000, 290, 300)).isNaN();
  }
}

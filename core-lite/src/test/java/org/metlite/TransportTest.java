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
import org.metlite.support.ReferenceTable;

class TransportTest {
  private static final ReferenceTable LEMMON = ReferenceTable.read("air");

  @Test
  void specificHeats() {
    LEMMON.assertPercent(0.5, "specific_heat", Transport::dryAirSpecificHeat);
    LEMMON
        .where(row -> row.get("hpa") > 1000)
        .assertPercent(0.11, "specific_heat", Transport::dryAirSpecificHeat);
    LEMMON.assertPercent(0.02, "vapor_specific_heat", Transport::vaporSpecificHeat);
  }

  @Test
  void moistAirHoldsHeatAsItsPartsDo() {
    // Saturated air at 40 °C and one atmosphere is 4.66 % vapor by mass.
    LEMMON
        .between(40, 40)
        .where(row -> row.get("hpa") > 1000)
        .assertPercent(
            0.05,
            row -> 0.9534 * row.get("specific_heat") + 0.0466 * row.get("vapor_specific_heat"),
            row -> Transport.airSpecificHeat(40, 100, 1013.25));
    assertThat(Transport.airSpecificHeat(90, 100, 500)).isNaN();
  }

  @Test
  void viscosityAndConductivity() {
    LEMMON.assertPercent(0.2, "viscosity", Transport::airDynamicViscosity);
    LEMMON.assertPercent(0.4, "conductivity", Transport::airThermalConductivity);
  }

  @Test
  void ratiosOfProperties() {
    LEMMON.assertPercent(
        0.5,
        TransportTest::kinematic,
        row -> Transport.airKinematicViscosity(row.celsius(), row.get("hpa")));
    LEMMON.assertPercent(
        0.7,
        TransportTest::thermal,
        row -> Transport.airThermalDiffusivity(row.celsius(), row.get("hpa")));
    LEMMON.assertPercent(
        0.7, row -> kinematic(row) / thermal(row), row -> Transport.prandtlNumber(row.celsius()));
  }

  @Test
  void buoyancyIsThatOfAnIdealGas() {
    ReferenceTable weather = LEMMON.between(-40, 100);
    weather.assertPercent(0.6, "expansion", Transport::airExpansionCoefficient);
    weather.assertPercent(
        0.7,
        row -> 9.80665 * row.get("expansion") / Math.pow(kinematic(row), 2),
        row -> Transport.grashofGroup(row.celsius(), row.get("hpa")));
  }

  @Test
  void vaporDiffusesAsThibodeauxTabulates() {
    assertThat(Transport.vaporDiffusivity(25, 1013.25)).isCloseTo(2.56e-5, withinPercentage(1));
    assertThat(Transport.vaporDiffusivity(0, 1013.25)).isCloseTo(2.20e-5, withinPercentage(1));
    LEMMON
        .between(0, 0)
        .assertPercent(
            1,
            row -> kinematic(row) / (2.20e-5 * 1013.25 / row.get("hpa")),
            row -> Transport.schmidtNumber(0));
  }

  @ParameterizedTest
  @CsvSource({
    "AMMONIA, 0, 1.98e-5",
    "BROMINE, 25, 1.00e-5",
    "CARBON_DIOXIDE, 0, 1.38e-5",
    "CARBON_MONOXIDE, 0, 1.81e-5",
    "HYDROGEN_SULFIDE, 25, 1.66e-5",
    "METHANE, 0, 1.95e-5",
    "NITROGEN_DIOXIDE, 0, 1.36e-5",
    "NITRIC_OXIDE, 0, 1.80e-5",
    "NITROUS_OXIDE, 0, 1.44e-5",
    "OZONE, 0, 1.44e-5",
    "SULFUR_HEXAFLUORIDE, 0, 0.795e-5",
    "SULFUR_DIOXIDE, 0, 1.09e-5",
    "WATER_VAPOR, 0, 2.18e-5"
  })
  void eachGasHasItsTabulatedValue(String name, double airC, String printed)
      throws ReflectiveOperationException {
    assertMatches(
        Transport.gasDiffusivity(Transport.class.getField(name).getInt(null), airC, 1013.25),
        printed);
  }

  /** Pruppacher and Klett's value for air, and Andreas's for vapor. */
  @Test
  void meanFreePaths() {
    assertMatches(Transport.airMeanFreePath(20, 1013.25), "6.6e-8");
    assertMatches(Transport.vaporMeanFreePath(19.85, 1000), "1.413e-7");
  }

  /** Kinetic theory's limit for a particle far smaller than the jump length. */
  @Test
  void theSmallestDropletsMeetSingleMolecules() {
    double airSpeed = Math.sqrt(287.05 * 293.15 / (2 * Math.PI));
    double vaporSpeed = Math.sqrt(461.52 * 293.15 / (2 * Math.PI));
    assertThat(Transport.dropletThermalDiffusivity(20, 1013.25, 1e-9))
        .isCloseTo(0.7e-9 * airSpeed, withinPercentage(0.1));
    assertThat(Transport.dropletThermalConductivity(20, 1013.25, 1e-9))
        .isCloseTo(0.7e-9 * airSpeed * 1.2041 * 1006.1, withinPercentage(0.1));
    assertThat(Transport.dropletVaporDiffusivity(20, 1013.25, 1e-9))
        .isCloseTo(0.036e-9 * vaporSpeed, withinPercentage(0.1));
  }

  @Property(seed = "1", tries = 200)
  void largeDropsMeetFreeAir(
      @ForAll @DoubleRange(min = -100, max = 100) double airC,
      @ForAll @DoubleRange(min = 500, max = 1200) double hpa) {
    assertThat(
            Transport.dropletVaporDiffusivity(airC, hpa, 0.01)
                / Transport.vaporDiffusivity(airC, hpa))
        .isBetween(0.998, 1.0);
    assertThat(
            Transport.dropletThermalConductivity(airC, hpa, 0.01)
                / Transport.airThermalConductivity(airC))
        .isCloseTo(1, within(1e-4));
  }

  private static double kinematic(ReferenceTable.Row row) {
    return row.get("viscosity") / row.get("density");
  }

  private static double thermal(ReferenceTable.Row row) {
    return row.get("conductivity") / (row.get("density") * row.get("specific_heat"));
  }
}

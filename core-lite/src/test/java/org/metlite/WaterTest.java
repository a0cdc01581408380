package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.metlite.support.ReferenceTable;

class WaterTest {
  private static final ReferenceTable IAPWS = ReferenceTable.read("water");

  @Test
  void density() {
    IAPWS.assertWithin(0.07, row -> Water.waterDensity(row.celsius()) - row.get("density"));
    IAPWS
        .between(-25, 100)
        .assertWithin(0.02, row -> Water.waterDensity(row.celsius()) - row.get("density"));
  }

  @Test
  void specificHeat() {
    IAPWS.assertPercent(0.2, "specific_heat", Water::waterSpecificHeat);
    IAPWS.between(5, 100).assertPercent(0.01, "specific_heat", Water::waterSpecificHeat);
  }

  @Test
  void latentHeat() {
    IAPWS.assertPercent(0.1, "vaporization_heat", Water::latentHeatOfVaporization);
    IAPWS.between(0, 100).assertPercent(0.02, "vaporization_heat", Water::latentHeatOfVaporization);
  }

  @Test
  void surfaceTension() {
    IAPWS.between(-25, 100).assertPercent(0.02, "surface_tension", Water::waterSurfaceTension);
  }

  @Test
  void viscosity() {
    ReferenceTable measured = IAPWS.between(-20, 100);
    measured.assertPercent(0.05, "viscosity", Water::waterDynamicViscosity);
    measured.assertPercent(
        0.05,
        row -> row.get("viscosity") / row.get("density"),
        row -> Water.waterKinematicViscosity(row.celsius()));
  }

  @Test
  void nothingJumpsWhereTermsAreJoined() {
    for (double joint : new double[] {-20, 0}) {
      assertThat(Water.waterSpecificHeat(joint - 1e-9))
          .isCloseTo(Water.waterSpecificHeat(joint + 1e-9), within(1e-6));
    }
    assertThat(Water.latentHeatOfVaporization(-1e-9))
        .isCloseTo(Water.latentHeatOfVaporization(1e-9), within(1e-4));
  }

  @Property(seed = "1", tries = 200)
  void warmerWaterIsThinnerAndEasierToEvaporate(
      @ForAll @DoubleRange(min = -20, max = 99) double waterC) {
    assertThat(Water.waterDynamicViscosity(waterC + 1))
        .isLessThan(Water.waterDynamicViscosity(waterC));
    assertThat(Water.latentHeatOfVaporization(waterC + 1))
        .isLessThan(Water.latentHeatOfVaporization(waterC));
    assertThat(Water.waterDensity(waterC)).isLessThanOrEqualTo(Water.waterDensity(3.98));
  }
}

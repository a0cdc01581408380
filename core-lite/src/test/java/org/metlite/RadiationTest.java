package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class RadiationTest {
  private static final double PLANCK = 6.62607015e-34;
  private static final double BOLTZMANN = 1.380649e-23;
  private static final double LIGHT = 299792458;

  /** The root of x = 5 (1 - exp(-x)). */
  private static final double PEAK = 4.965114231744276;

  @Property(seed = "1", tries = 200)
  void bothFollowFromPlancksLaw(@ForAll @DoubleRange(min = -273, max = 10000) double celsius) {
    double energy = BOLTZMANN * (celsius + 273.15);
    double emittance =
        2 * Math.pow(Math.PI, 5) * Math.pow(energy, 4) / (15 * Math.pow(PLANCK, 3) * LIGHT * LIGHT);
    assertThat(Radiation.blackBodyEmittance(celsius)).isCloseTo(emittance, withinPercentage(1e-7));
    assertThat(Radiation.blackBodyPeakWavelength(celsius))
        .isCloseTo(PLANCK * LIGHT / (PEAK * energy), withinPercentage(1e-7));
  }
}

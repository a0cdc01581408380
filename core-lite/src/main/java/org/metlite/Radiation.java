package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;

/** Thermal radiation. */
public final class Radiation {
  // Both follow from the defining constants of the SI.
  private static final double STEFAN_BOLTZMANN = 5.670374419e-8;
  private static final double WIEN_DISPLACEMENT = 2.897771955e-3;

  private Radiation() {}

  /**
   * Power that a black body radiates from each unit of its area.
   *
   * <p>Multiply by the emissivity for a real surface. Source: the Stefan-Boltzmann law, as in Tracy
   * et al., fig. 1, with today's constant.
   *
   * <p>Example: {@code blackBodyEmittance(20)}
   *
   * @param surfaceC temperature of the surface, above -273.15 to 10000 °C
   * @return emittance, in W/m²; NaN outside the range
   */
  public static double blackBodyEmittance(double surfaceC) {
    if (!(surfaceC > -273.15 && surfaceC <= 10000)) {
      return NaN;
    }
    return STEFAN_BOLTZMANN * Math.pow(surfaceC + ZERO_CELSIUS_K, 4);
  }

  /**
   * Wavelength at which a black body radiates most per unit of wavelength.
   *
   * <p>Source: Wien's law, as in Tracy et al., fig. 19, with today's constant.
   *
   * <p>Example: {@code blackBodyPeakWavelength(20)}
   *
   * @param surfaceC temperature of the surface, above -273.15 to 10000 °C
   * @return wavelength, in m; NaN outside the range
   */
  public static double blackBodyPeakWavelength(double surfaceC) {
    if (!(surfaceC > -273.15 && surfaceC <= 10000)) {
      return NaN;
    }
    return WIEN_DISPLACEMENT / (surfaceC + ZERO_CELSIUS_K);
  }
}

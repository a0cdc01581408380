package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Condensed;

/** Water, seawater and ice from Andreas (2005); their heats are in {@link AndreasHeat}. */
public final class AndreasWater {

  private AndreasWater() {}

  /**
   * Density of pure water at one atmosphere.
   *
   * <p>Source: Andreas (2005), eq. A5.1.
   *
   * <p>Example: {@code density(20)}
   *
   * @param waterC water temperature, 0 to 40 °C
   * @return density, in kg/m³; NaN outside the range
   */
  public static double density(double waterC) {
    if (!within(waterC, 0, 40)) {
      return NaN;
    }
    return Condensed.seawaterDensity(waterC, 0);
  }

  /**
   * Density of seawater at one atmosphere.
   *
   * <p>Source: Andreas (2005), eq. A5.2.
   *
   * <p>Correction: The first coefficient of salinity is printed as 0.824439; 0.824493 is used,
   * which gives the check values of EOS-80.
   *
   * <p>Example: {@code seawaterDensity(20, 34)}
   *
   * @param waterC water temperature, above -2.33 to 40 °C
   * @param salinityPsu practical salinity, 0 to 42 psu
   * @return density, in kg/m³; NaN outside the ranges, or below the freezing point
   */
  public static double seawaterDensity(double waterC, double salinityPsu) {
    if (!(within(salinityPsu, 0, 42) && within(waterC, kester(salinityPsu), 40))) {
      return NaN;
    }
    return Condensed.seawaterDensity(waterC, salinityPsu);
  }

  /**
   * Freezing point of seawater, after Kester.
   *
   * <p>Source: Andreas (2005), eq. A5.3.
   *
   * <p>Example: {@code freezingPoint(35)}
   *
   * @param salinityPsu practical salinity, 1 to 40 psu
   * @return freezing point, in °C; NaN outside the range
   */
  public static double freezingPoint(double salinityPsu) {
    if (!within(salinityPsu, 1, 40)) {
      return NaN;
    }
    return kester(salinityPsu);
  }

  /**
   * Salinity of seawater that is at its freezing point.
   *
   * <p>Source: Andreas (2005), eq. A5.4.
   *
   * <p>Correction: The printed inverse of eq. A5.3 has rounded coefficients, and is 0.03 psu low;
   * the exact root of the quadratic is used.
   *
   * <p>Example: {@code salinityAtFreezing(-1.9)}
   *
   * @param freezingC freezing point, -2.21 to -0.065 °C
   * @return practical salinity, in psu; NaN outside the range
   */
  public static double salinityAtFreezing(double freezingC) {
    if (!within(freezingC, -2.21, -0.065)) {
      return NaN;
    }
    double depressionK = -0.0137 - freezingC;
    return 2
        * depressionK
        / (5.1990e-2 + Math.sqrt(5.1990e-2 * 5.1990e-2 + 4 * 7.225e-5 * depressionK));
  }

  /**
   * Density of supercooled water, after Hare and Sorensen.
   *
   * <p>Source: Andreas (2005), eq. A5.5.
   *
   * <p>Correction: The coefficient of T⁴ is printed as -6.9984e-6; -6.9484e-6 is used, as in other
   * copies of the fit. The two differ by at most 0.06 kg/m³.
   *
   * <p>Example: {@code supercooledDensity(-20)}
   *
   * @param waterC water temperature, -33 to 0 °C
   * @return density, in kg/m³; NaN outside the range
   */
  public static double supercooledDensity(double waterC) {
    if (!within(waterC, -33, 0)) {
      return NaN;
    }
    double t = waterC;
    return 999.86
        + t
            * (6.690e-2
                + t
                    * (-8.486e-3
                        + t * (1.518e-4 - t * (6.9484e-6 + t * (3.6449e-7 + t * 7.497e-9)))));
  }

  /**
   * Density of pure ice.
   *
   * <p>Source: Andreas (2005), eq. A5.6.
   *
   * <p>Example: {@code iceDensity(-10)}
   *
   * @param iceC ice temperature, -180 to 0 °C
   * @return density, in kg/m³; NaN outside the range
   */
  public static double iceDensity(double iceC) {
    if (!within(iceC, -180, 0)) {
      return NaN;
    }
    return Condensed.iceDensity(iceC);
  }

  /**
   * Surface tension of pure water.
   *
   * <p>Source: Andreas (2005), eq. A8.1.
   *
   * <p>Example: {@code surfaceTension(20)}
   *
   * @param waterC water temperature, 0 to 374 °C
   * @return surface tension, in J/m²; NaN outside the range
   */
  public static double surfaceTension(double waterC) {
    if (!within(waterC, 0, 374)) {
      return NaN;
    }
    return Condensed.surfaceTension(waterC);
  }

  /**
   * Surface tension of supercooled water.
   *
   * <p>At 0 °C it is 0.37 % above eq. A8.1. Source: Andreas (2005), eq. A8.2.
   *
   * <p>Example: {@code supercooledSurfaceTension(-20)}
   *
   * @param waterC water temperature, -45 to 0 °C
   * @return surface tension, in J/m²; NaN outside the range
   */
  public static double supercooledSurfaceTension(double waterC) {
    if (!within(waterC, -45, 0)) {
      return NaN;
    }
    double t = waterC;
    return 7.593e-2
        + t
            * (1.15e-4
                + t
                    * (6.818e-5
                        + t * (6.511e-6 + t * (2.933e-7 + t * (6.283e-9 + t * 5.285e-11)))));
  }

  /**
   * Salinity as a fraction of the mass of a sample.
   *
   * <p>Source: Andreas (2005), eq. A8.3.
   *
   * <p>Example: {@code fractionalSalinity(35, 965)}
   *
   * @param saltKg mass of the salt, 0 to 1e9 kg
   * @param waterKg mass of the pure water, above 0 to 1e9 kg
   * @return fractional salinity, in kg/kg; NaN outside the ranges
   */
  public static double fractionalSalinity(double saltKg, double waterKg) {
    if (!(within(saltKg, 0, 1e9) && isPositive(waterKg, 1e9))) {
      return NaN;
    }
    return saltKg / (waterKg + saltKg);
  }

  /**
   * Mass of salt for each kilogram of pure water.
   *
   * <p>Source: Andreas (2005), eq. A8.4.
   *
   * <p>Example: {@code saltMassRatio(35)}
   *
   * @param salinityPsu practical salinity, 0 to 260 psu
   * @return mass ratio, in kg/kg; NaN outside the range
   */
  public static double saltMassRatio(double salinityPsu) {
    if (!within(salinityPsu, 0, 260)) {
      return NaN;
    }
    return Condensed.saltMassRatio(salinityPsu);
  }

  /**
   * Surface tension of seawater or brine.
   *
   * <p>It builds on eq. A8.2 below 0 °C, and so has a step there. Source: Andreas (2005), eq. A8.5.
   *
   * <p>Example: {@code seawaterSurfaceTension(20, 35)}
   *
   * @param waterC water temperature, -25 to 40 °C
   * @param salinityPsu practical salinity, 0 to 260 psu
   * @return surface tension, in J/m²; NaN outside the ranges
   */
  public static double seawaterSurfaceTension(double waterC, double salinityPsu) {
    if (!(within(waterC, -25, 40) && within(salinityPsu, 0, 260))) {
      return NaN;
    }
    double pure = waterC < 0 ? supercooledSurfaceTension(waterC) : surfaceTension(waterC);
    return pure + Condensed.saltTension(salinityPsu);
  }

  /**
   * Dynamic viscosity of pure water.
   *
   * <p>Against IAPWS it is 3.7 % low at 0 °C and 2.3 % high at 40 °C. Source: Andreas (2005), eq.
   * A10.4.
   *
   * <p>Example: {@code dynamicViscosity(293.15)}
   *
   * @param temperatureK temperature, 270 to 373.15 K
   * @return dynamic viscosity, in kg/(m s); NaN outside the range
   */
  public static double dynamicViscosity(double temperatureK) {
    if (!within(temperatureK, 270, 373.15)) {
      return NaN;
    }
    return 1e-3
        * Math.exp(
            -24.71 + 4.209e3 / temperatureK + temperatureK * (4.527e-2 - 3.376e-5 * temperatureK));
  }

  /**
   * Kinematic viscosity of pure water.
   *
   * <p>Source: Andreas (2005), eq. A10.5.
   *
   * <p>Example: {@code kinematicViscosity(20)}
   *
   * @param waterC water temperature, 0 to 40 °C
   * @return kinematic viscosity, in m²/s; NaN outside the range
   */
  public static double kinematicViscosity(double waterC) {
    return dynamicViscosity(waterC + ZERO_CELSIUS_K) / density(waterC);
  }

  /**
   * Kinematic viscosity of seawater, from the dynamic viscosity of pure water.
   *
   * <p>Salt in fact makes water more viscous, so the result is 5.5 % low at 20 °C and 35 psu.
   * Source: Andreas (2005), eq. A10.6.
   *
   * <p>Example: {@code seawaterKinematicViscosity(20, 34)}
   *
   * @param waterC water temperature, above -2.33 to 40 °C
   * @param salinityPsu practical salinity, 0 to 42 psu
   * @return kinematic viscosity, in m²/s; NaN outside the ranges, or below the freezing point
   */
  public static double seawaterKinematicViscosity(double waterC, double salinityPsu) {
    return dynamicViscosity(waterC + ZERO_CELSIUS_K) / seawaterDensity(waterC, salinityPsu);
  }

  /** Eq. A5.3 without its guard: also the lower limit of the other fits for seawater. */
  static double kester(double psu) {
    return -0.0137 - psu * (5.1990e-2 + 7.225e-5 * psu);
  }
}

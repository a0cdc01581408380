package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Vapor;

/** The cloud-physics functions of Bader and Lavery (1980), under their Fortran names. */
public final class Bader {

  private Bader() {}

  /**
   * Density of dry air.
   *
   * <p>Source: Bader and Lavery (1980), DENSITY.
   *
   * <p>Correction: The coefficient is printed as ρ·3484; 0.3484 is used.
   *
   * <p>Example: {@code density(1000, 20)}
   *
   * @param pressureMb air pressure, 200 to 1050 mb
   * @param temperatureC temperature, -40 to 40 °C
   * @return density, in kg/m³; NaN outside the ranges
   */
  public static double density(double pressureMb, double temperatureC) {
    if (!(within(pressureMb, 200, 1050) && within(temperatureC, -40, 40))) {
      return NaN;
    }
    return dryDensity(pressureMb, temperatureC);
  }

  /**
   * Dynamic viscosity of air.
   *
   * <p>Source: Bader and Lavery (1980), VISDYN.
   *
   * <p>Correction: The denominator is printed as T + 293.15; Sutherland's constant of 120 K makes
   * it T + 393.15.
   *
   * <p>Example: {@code visdyn(20)}
   *
   * @param temperatureC temperature, -40 to 40 °C
   * @return dynamic viscosity, in kg/(m s); NaN outside the range
   */
  public static double visdyn(double temperatureC) {
    if (!within(temperatureC, -40, 40)) {
      return NaN;
    }
    return sutherland(temperatureC);
  }

  /**
   * Kinematic viscosity of air.
   *
   * <p>Source: Bader and Lavery (1980), VISKIN.
   *
   * <p>Example: {@code viskin(1000, 20)}
   *
   * @param pressureMb air pressure, 200 to 1050 mb
   * @param temperatureC temperature, -40 to 50 °C
   * @return kinematic viscosity, in m²/s; NaN outside the ranges
   */
  public static double viskin(double pressureMb, double temperatureC) {
    if (!(within(pressureMb, 200, 1050) && within(temperatureC, -40, 50))) {
      return NaN;
    }
    return sutherland(temperatureC) / dryDensity(pressureMb, temperatureC);
  }

  /**
   * Thermal conductivity of air.
   *
   * <p>Source: Bader and Lavery (1980), THCOND.
   *
   * <p>Example: {@code thcond(20)}
   *
   * @param temperatureC temperature, -40 to 40 °C
   * @return thermal conductivity, in W/(m K); NaN outside the range
   */
  public static double thcond(double temperatureC) {
    return 1413.2 * visdyn(temperatureC);
  }

  /**
   * Diffusivity of water vapor in air.
   *
   * <p>The range of pressure is that of the appendix. Source: Bader and Lavery (1980), DIFFTY.
   *
   * <p>Example: {@code diffty(1000, 20)}
   *
   * @param pressureMb air pressure, 200 to 1050 mb
   * @param temperatureC temperature, -40 to 40 °C
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double diffty(double pressureMb, double temperatureC) {
    if (!(within(pressureMb, 200, 1050) && within(temperatureC, -40, 40))) {
      return NaN;
    }
    return 8.8035e-7 * Math.pow(temperatureC + 273, 1.81) / pressureMb;
  }

  /**
   * Latent heat of vaporization.
   *
   * <p>Source: Bader and Lavery (1980), VLATNT.
   *
   * <p>Correction: The first term is printed as 2.5E-06; 2.5E+06 is used.
   *
   * <p>Example: {@code vlatnt(20)}
   *
   * @param temperatureC temperature, -40 to 40 °C
   * @return latent heat, in J/kg; NaN outside the range
   */
  public static double vlatnt(double temperatureC) {
    if (!within(temperatureC, -40, 40)) {
      return NaN;
    }
    return 2.5e6 - temperatureC * (2349 - temperatureC * (3.084 - 0.0734 * temperatureC));
  }

  /**
   * Latent heat of sublimation.
   *
   * <p>Source: Bader and Lavery (1980), SLATNT.
   *
   * <p>Example: {@code slatnt(-20)}
   *
   * @param temperatureC temperature, -40 to 0 °C
   * @return latent heat, in J/kg; NaN outside the range
   */
  public static double slatnt(double temperatureC) {
    if (!within(temperatureC, -40, 0)) {
      return NaN;
    }
    return 2.834e6 - temperatureC * (284 + 5.06 * temperatureC);
  }

  /**
   * Latent heat of fusion.
   *
   * <p>Source: Bader and Lavery (1980), FLATNT.
   *
   * <p>Example: {@code flatnt(-20)}
   *
   * @param temperatureC temperature, -40 to 0 °C
   * @return latent heat, in J/kg; NaN outside the range
   */
  public static double flatnt(double temperatureC) {
    if (!within(temperatureC, -40, 0)) {
      return NaN;
    }
    return 3.337e5 + temperatureC * (2159 - temperatureC * (0.9 - 0.16 * temperatureC));
  }

  /**
   * Specific heat of ice.
   *
   * <p>Source: Bader and Lavery (1980), SHTICE.
   *
   * <p>Example: {@code shtice(-20)}
   *
   * @param temperatureC temperature, -40 to 0 °C
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double shtice(double temperatureC) {
    if (!within(temperatureC, -40, 0)) {
      return NaN;
    }
    return 2107 + temperatureC * (7.58 + temperatureC * (0.0084 + 8e-5 * temperatureC));
  }

  /**
   * Specific heat of water.
   *
   * <p>It misses the steep rise in deeply supercooled water, and is 6 % low at -30 °C. Source:
   * Bader and Lavery (1980), SHTWAT.
   *
   * <p>Example: {@code shtwat(20)}
   *
   * @param temperatureC temperature, -40 to 40 °C
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double shtwat(double temperatureC) {
    if (!within(temperatureC, -40, 40)) {
      return NaN;
    }
    return 4219
        + temperatureC
            * (-3.099
                + temperatureC * (0.121 - temperatureC * (2.764e-3 - 2.417e-5 * temperatureC)));
  }

  /**
   * Surface tension of water.
   *
   * <p>Source: Bader and Lavery (1980), SURTEN.
   *
   * <p>Example: {@code surten(20)}
   *
   * @param temperatureC temperature, -40 to 50 °C
   * @return surface tension, in N/m; NaN outside the range
   */
  public static double surten(double temperatureC) {
    if (!within(temperatureC, -40, 50)) {
      return NaN;
    }
    return 0.07564
        - temperatureC * (1.647e-4 - temperatureC * (7.637e-7 - 9.815e-9 * temperatureC));
  }

  /**
   * Surface tension of water, by the second fit, for a narrower range.
   *
   * <p>Source: Bader and Lavery (1980), note to SURTEN.
   *
   * <p>Example: {@code surtenNarrow(20)}
   *
   * @param temperatureC temperature, -20 to 30 °C
   * @return surface tension, in N/m; NaN outside the range
   */
  public static double surtenNarrow(double temperatureC) {
    if (!within(temperatureC, -20, 30)) {
      return NaN;
    }
    return 0.0757 - temperatureC * (1.517e-4 - temperatureC * (6.233e-7 - 1.967e-8 * temperatureC));
  }

  /**
   * Saturation vapor pressure over water.
   *
   * <p>Source: Bader and Lavery (1980), SVPWAT.
   *
   * <p>Correction: The last coefficient is printed as 3.0E-08. 3.0E-07 is used: an inference, since
   * only that gives the stated accuracy. The two differ by 0.3 % at -40 °C and 0.015 % at 20 °C.
   * The one before it, printed as 3.442E-05, is 3.4442E-05, as in the derivation.
   *
   * <p>Example: {@code svpwat(20)}
   *
   * @param temperatureC temperature, -40 to 30 °C
   * @return saturation vapor pressure, in mb; NaN outside the range
   */
  public static double svpwat(double temperatureC) {
    if (!within(temperatureC, -40, 30)) {
      return NaN;
    }
    return overWater(temperatureC);
  }

  /**
   * Saturation vapor pressure over ice.
   *
   * <p>Source: Bader and Lavery (1980), SVPICE.
   *
   * <p>Correction: The printed exponent, (22.493 - 2.0E-04 T)/(T + 273.0), lacks a factor T, which
   * is restored.
   *
   * <p>Example: {@code svpice(-20)}
   *
   * @param temperatureC temperature, -40 to 0 °C
   * @return saturation vapor pressure, in mb; NaN outside the range
   */
  public static double svpice(double temperatureC) {
    if (!within(temperatureC, -40, 0)) {
      return NaN;
    }
    return 6.107 * Math.exp(temperatureC * (22.493 - 2e-4 * temperatureC) / (temperatureC + 273));
  }

  /**
   * Density of vapor saturated over water.
   *
   * <p>Source: Bader and Lavery (1980), SDENWT.
   *
   * <p>Example: {@code sdenwt(20)}
   *
   * @param temperatureC temperature, -40 to 30 °C
   * @return vapor density, in kg/m³; NaN outside the range
   */
  public static double sdenwt(double temperatureC) {
    return 0.21668 * svpwat(temperatureC) / (temperatureC + 273);
  }

  /**
   * Density of vapor saturated over ice.
   *
   * <p>Source: Bader and Lavery (1980), SDENIC.
   *
   * <p>Example: {@code sdenic(-20)}
   *
   * @param temperatureC temperature, -40 to 0 °C
   * @return vapor density, in kg/m³; NaN outside the range
   */
  public static double sdenic(double temperatureC) {
    return 0.21668 * svpice(temperatureC) / (temperatureC + 273);
  }

  /**
   * Saturation mixing ratio over water.
   *
   * <p>Stated to be within 1 %, and within 0.1 % up to 30 °C at 600 mb or more. Source: Bader and
   * Lavery (1980), SHMRWT.
   *
   * <p>Example: {@code shmrwt(1000, 20)}
   *
   * @param pressureMb air pressure, 200 to 1050 mb
   * @param temperatureC temperature, -40 to 40 °C
   * @return mixing ratio, in g/kg; NaN outside the ranges
   */
  public static double shmrwt(double pressureMb, double temperatureC) {
    if (!(within(pressureMb, 200, 1050) && within(temperatureC, -40, 40))) {
      return NaN;
    }
    return Vapor.mixingRatio(622, overWater(temperatureC), pressureMb) * (1 + 5e-6 * pressureMb);
  }

  /**
   * Saturation mixing ratio over ice.
   *
   * <p>Source: Bader and Lavery (1980), SHMRIC.
   *
   * <p>Example: {@code shmric(1000, -20)}
   *
   * @param pressureMb air pressure, 200 to 1050 mb
   * @param temperatureC temperature, -40 to 0 °C
   * @return mixing ratio, in g/kg; NaN outside the ranges
   */
  public static double shmric(double pressureMb, double temperatureC) {
    if (!within(pressureMb, 200, 1050)) {
      return NaN;
    }
    return Vapor.mixingRatio(622, svpice(temperatureC), pressureMb) * 1.005;
  }

  /**
   * Collision efficiency of two falling droplets, given in either order.
   *
   * <p>The report prints only Scott and Chen's eq. 9; the rest is their fit as the JEFE model has
   * it. Source: Bader and Lavery (1980), COLEFF, after Scott and Chen (1970).
   *
   * <p>Correction: Eq. 9 is printed with exp[(R - 10)/15] sin[(R - 10)/63.7]; exp[-(R - 10)/15]
   * sin[π (R - 10)/63] is used. Its R, and the stated range of 10 to 136, are in µm.
   *
   * <p>Example: {@code coleff(30e-6, 15e-6)}
   *
   * @param radius1M radius of one droplet, 0 to 136e-6 m
   * @param radius2M radius of the other, 0 to 136e-6 m
   * @return share of the droplets in the swept volume that collide; NaN outside the ranges, or if
   *     both radii are below 10e-6 m
   */
  public static double coleff(double radius1M, double radius2M) {
    if (!(within(radius1M, 0, 136e-6)
        && within(radius2M, 0, 136e-6)
        && Math.max(radius1M, radius2M) >= 10e-6)) {
      return NaN;
    }
    double largerM = Math.max(radius1M, radius2M);
    double ratio = Math.min(radius1M, radius2M) / largerM;
    double b = coefficientB(1e6 * largerM);
    // Each step cuts the error sevenfold or more; 13 leave less than 1e-11.
    double upper = 0;
    for (int i = 0; i < 13; i++) {
      upper = upperOffset(b, lowerOffset(b, upper));
    }
    double linear =
        1 + ratio - b / norm(ratio, lowerOffset(b, upper), 6) - b / norm(1 - ratio, upper, 1.5);
    return ratio > 0 ? Math.pow(linear / (1 + ratio), 2) : 0;
  }

  // VISKIN and SHMRWT are stated for wider ranges than the three functions that they are built on.
  private static double dryDensity(double pressureMb, double temperatureC) {
    return 0.3484 * pressureMb / (temperatureC + 273.15);
  }

  private static double sutherland(double temperatureC) {
    return 1.4963e-6 * Math.pow(temperatureC + 273.15, 1.5) / (temperatureC + 393.15);
  }

  private static double overWater(double t) {
    return 6.1078
        * Math.exp(t * (19.846 - t * (9.4027e-3 - t * (3.4442e-5 + 3e-7 * t))) / (t + 273.15));
  }

  private static double coefficientB(double radiusUm) {
    double ripple =
        344
            * Math.pow(20 / radiusUm, 1.56)
            * Math.exp((10 - radiusUm) / 15)
            * Math.sin(Math.PI * (radiusUm - 10) / 63);
    return (1.587 * radiusUm + 32.73 + ripple) / (radiusUm * radiusUm);
  }

  /** Makes the linear efficiency 0 for a vanishing droplet. */
  private static double lowerOffset(double b, double upper) {
    return b / (1 - b / norm(1, upper, 1.5));
  }

  /** Makes the linear efficiency 0.25 for equal droplets. */
  private static double upperOffset(double b, double lower) {
    return b / (1.75 - b / norm(1, lower, 6));
  }

  private static double norm(double first, double second, double power) {
    return Math.pow(Math.pow(first, power) + Math.pow(second, power), 1 / power);
  }
}

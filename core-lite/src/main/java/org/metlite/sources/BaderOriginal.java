package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Vapor;

/** Bader's simpler first versions, from the appendix of Bader and Lavery (1980), stated to 1 %. */
public final class BaderOriginal {

  private BaderOriginal() {}

  /**
   * Density of dry air, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 1.
   *
   * <p>Example: {@code densty(1000, 20)}
   *
   * @param pressureMb air pressure, 200 to 1050 mb
   * @param temperatureC temperature, -40 to 40 °C
   * @return density, in kg/m³; NaN outside the ranges
   */
  public static double densty(double pressureMb, double temperatureC) {
    if (!(within(pressureMb, 200, 1050) && within(temperatureC, -40, 40))) {
      return NaN;
    }
    return 0.3484 * pressureMb / (temperatureC + 273);
  }

  /**
   * Dynamic viscosity of air, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 2.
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
    return 1.4963e-6 * Math.pow(temperatureC + 273, 1.5) / (temperatureC + 393);
  }

  /**
   * Kinematic viscosity of air, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 3.
   *
   * <p>Example: {@code viskin(1000, 20)}
   *
   * @param pressureMb air pressure, 200 to 1050 mb
   * @param temperatureC temperature, -40 to 40 °C
   * @return kinematic viscosity, in m²/s; NaN outside the ranges
   */
  public static double viskin(double pressureMb, double temperatureC) {
    return visdyn(temperatureC) / densty(pressureMb, temperatureC);
  }

  /**
   * Thermal conductivity of air, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 4.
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
   * Diffusivity of water vapor in air, in the original form.
   *
   * <p>The update left it unchanged. Source: Bader and Lavery (1980), appendix, item 5.
   *
   * <p>Example: {@code diffty(1000, 20)}
   *
   * @param pressureMb air pressure, 200 to 1050 mb
   * @param temperatureC temperature, -40 to 40 °C
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double diffty(double pressureMb, double temperatureC) {
    return Bader.diffty(pressureMb, temperatureC);
  }

  /**
   * Latent heat of vaporization, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 6.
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
    return 2.5003e6 - 2369.3 * temperatureC;
  }

  /**
   * Latent heat of sublimation, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 7.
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
    return 2.8339e6 - 259.53 * temperatureC;
  }

  /**
   * Latent heat of fusion, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 8.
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
    return 3.3614e5 + 2473.9 * temperatureC;
  }

  /**
   * Specific heat of ice, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 9.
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
    return 2115 + 7.79 * temperatureC;
  }

  /**
   * Specific heat of water, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 10.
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
    return 4215.3 + temperatureC * (-2.4229 + temperatureC * (0.16221 - temperatureC * 3.1395e-3));
  }

  /**
   * Surface tension of water, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 11.
   *
   * <p>Example: {@code surten(20)}
   *
   * @param temperatureC temperature, -40 to 40 °C
   * @return surface tension, in N/m; NaN outside the range
   */
  public static double surten(double temperatureC) {
    if (!within(temperatureC, -40, 40)) {
      return NaN;
    }
    return temperatureC * (temperatureC * 6.304e-7 - 1.755e-4) + 0.07588;
  }

  /**
   * Saturation vapor pressure over water, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 12.
   *
   * <p>Correction: The division by T + 273.0 is printed outside the exponential; it belongs inside.
   *
   * <p>Example: {@code svpwat(20)}
   *
   * @param temperatureC temperature, -40 to 40 °C
   * @return saturation vapor pressure, in mb; NaN outside the range
   */
  public static double svpwat(double temperatureC) {
    if (!within(temperatureC, -40, 40)) {
      return NaN;
    }
    double series = 19.846 - temperatureC * (9.4027e-3 - 3.4442e-5 * temperatureC);
    return 6.1078 * Math.exp(temperatureC * series / (temperatureC + 273));
  }

  /**
   * Saturation vapor pressure over ice, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 13.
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
    return 6.107 * Math.exp(22.493 * temperatureC / (temperatureC + 273));
  }

  /**
   * Density of vapor saturated over water, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 14.
   *
   * <p>Example: {@code sdenwt(20)}
   *
   * @param temperatureC temperature, -40 to 40 °C
   * @return vapor density, in kg/m³; NaN outside the range
   */
  public static double sdenwt(double temperatureC) {
    return 0.21668 * svpwat(temperatureC) / (temperatureC + 273);
  }

  /**
   * Density of vapor saturated over ice, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 15.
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
   * Saturation mixing ratio over water, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 16.
   *
   * <p>Example: {@code shmrwt(1000, 20)}
   *
   * @param pressureMb air pressure, 200 to 1050 mb
   * @param temperatureC temperature, -40 to 40 °C
   * @return mixing ratio, in g/kg; NaN outside the ranges
   */
  public static double shmrwt(double pressureMb, double temperatureC) {
    if (!within(pressureMb, 200, 1050)) {
      return NaN;
    }
    return Vapor.mixingRatio(622, svpwat(temperatureC), pressureMb) * (1 + 5e-6 * pressureMb);
  }

  /**
   * Saturation mixing ratio over ice, in the original form.
   *
   * <p>Source: Bader and Lavery (1980), appendix, item 17.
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
    return Vapor.mixingRatio(622, svpice(temperatureC), pressureMb);
  }
}

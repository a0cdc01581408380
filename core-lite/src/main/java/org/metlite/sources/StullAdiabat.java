package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Vapor;

/** Saturated lapse rates and moist adiabats from Stull's Practical Meteorology, chapter 4. */
public final class StullAdiabat {
  private static final double LATENT_OVER_GAS_CONSTANT_K = 8711;
  private static final double LATENT_OVER_SPECIFIC_HEAT_K = 2488.4;
  private static final double CONDENSATION_K2 = 1.35e7;
  private static final int STEPS = 6;

  private StullAdiabat() {}

  /**
   * Saturated adiabatic lapse rate.
   *
   * <p>Latent heat over the gas constant of dry air is 8711 K, as in the sample. Source: Stull,
   * Practical Meteorology, eq. 4.37a.
   *
   * <p>Example: {@code lapseRate(283.15, 0.01114, 1024.6)}
   *
   * @param temperatureK temperature, 100 to 400 K
   * @param saturationKgKg saturation mixing ratio, 0 to 1 kg/kg
   * @param specificHeatJKgK specific heat of the air, 1000 to 3000 J/(kg K)
   * @return fall of temperature with height, in K/km; NaN outside the ranges
   */
  public static double lapseRate(
      double temperatureK, double saturationKgKg, double specificHeatJKgK) {
    if (!(within(temperatureK, 100, 400)
        && within(saturationKgKg, 0, 1)
        && within(specificHeatJKgK, 1000, 3000))) {
      return NaN;
    }
    return 1000
        * Stull.GRAVITY
        / specificHeatJKgK
        * expansion(temperatureK, saturationKgKg)
        / damping(temperatureK, saturationKgKg, condensation(specificHeatJKgK));
  }

  /**
   * Saturated adiabatic lapse rate, with the specific heat of dry air.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.37b.
   *
   * <p>Example: {@code lapseRateApproximate(283.15, 0.01114)}
   *
   * @param temperatureK temperature, 100 to 400 K
   * @param saturationKgKg saturation mixing ratio, 0 to 1 kg/kg
   * @return fall of temperature with height, in K/km; NaN outside the ranges
   */
  public static double lapseRateApproximate(double temperatureK, double saturationKgKg) {
    if (!(within(temperatureK, 100, 400) && within(saturationKgKg, 0, 1))) {
      return NaN;
    }
    return Stull.DRY_LAPSE_RATE
        * expansion(temperatureK, saturationKgKg)
        / damping(temperatureK, saturationKgKg, CONDENSATION_K2);
  }

  /**
   * Change of temperature with pressure along a moist adiabat.
   *
   * <p>Latent heat over the gas constant of dry air is 8711 K, as for eq. 4.37a. Source: Stull,
   * Practical Meteorology, eq. 4.38a.
   *
   * <p>Example: {@code slope(283.15, 70, 0.01114, 1024.6)}
   *
   * @param temperatureK temperature, 100 to 400 K
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @param saturationKgKg saturation mixing ratio, 0 to 1 kg/kg
   * @param specificHeatJKgK specific heat of the air, 1000 to 3000 J/(kg K)
   * @return slope, in K/kPa; NaN outside the ranges
   */
  public static double slope(
      double temperatureK, double pressureKpa, double saturationKgKg, double specificHeatJKgK) {
    if (!(within(temperatureK, 100, 400)
        && within(pressureKpa, 0.1, 120)
        && within(saturationKgKg, 0, 1)
        && within(specificHeatJKgK, 1000, 3000))) {
      return NaN;
    }
    return Stull.LATENT_HEAT
        / specificHeatJKgK
        * (temperatureK / LATENT_OVER_GAS_CONSTANT_K + saturationKgKg)
        / (pressureKpa * damping(temperatureK, saturationKgKg, condensation(specificHeatJKgK)));
  }

  /**
   * Change of temperature with pressure along a moist adiabat, with the specific heat of dry air.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.38b.
   *
   * <p>Example: {@code slopeApproximate(283.15, 70, 0.01114)}
   *
   * @param temperatureK temperature, 100 to 400 K
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @param saturationKgKg saturation mixing ratio, 0 to 1 kg/kg
   * @return slope, in K/kPa; NaN outside the ranges
   */
  public static double slopeApproximate(
      double temperatureK, double pressureKpa, double saturationKgKg) {
    if (!(within(temperatureK, 100, 400)
        && within(pressureKpa, 0.1, 120)
        && within(saturationKgKg, 0, 1))) {
      return NaN;
    }
    return logSlope(temperatureK, saturationKgKg, LATENT_OVER_SPECIFIC_HEAT_K) / pressureKpa;
  }

  /**
   * Saturation vapor pressure as the printed spreadsheet of a moist adiabat has it.
   *
   * <p>Source: Stull, Practical Meteorology, spreadsheet of a moist adiabat, with eq. 4.1a.
   *
   * <p>Correction: The spreadsheet cites eq. 4.1a, with 0.6113 kPa at 0 °C. Its numbers need 0.611
   * kPa, which is used.
   *
   * <p>Example: {@code sheetVaporPressure(30)}
   *
   * @param temperatureC temperature, -170 to 120 °C
   * @return saturation vapor pressure, in kPa; NaN outside the range
   */
  public static double sheetVaporPressure(double temperatureC) {
    if (!within(temperatureC, -170, 120)) {
      return NaN;
    }
    return 0.611 * Stull.growthOverWater(temperatureC + ZERO_CELSIUS_K);
  }

  /**
   * Slope of a moist adiabat as the printed spreadsheet has it.
   *
   * <p>Source: Stull, Practical Meteorology, spreadsheet of a moist adiabat, with eqs. 4.5 and
   * 4.38b.
   *
   * <p>Correction: The spreadsheet cites eq. 4.38b, with c = 2488.4 K. Its numbers need 2488 K,
   * which is used.
   *
   * <p>Example: {@code sheetSlope(30, 100)}
   *
   * @param temperatureC temperature, -170 to 95 °C
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return slope, in K/kPa; NaN outside the ranges, or if the vapor pressure reaches the air
   *     pressure
   */
  public static double sheetSlope(double temperatureC, double pressureKpa) {
    if (!within(temperatureC, -170, 95)) {
      return NaN;
    }
    double saturationKgKg = Stull.mixingRatio(sheetVaporPressure(temperatureC), pressureKpa);
    return logSlope(temperatureC + ZERO_CELSIUS_K, saturationKgKg, 2488) / pressureKpa;
  }

  /**
   * One step along a moist adiabat, from a row of the printed spreadsheet to the next.
   *
   * <p>The print takes 450 steps of 0.2 kPa. Source: Stull, Practical Meteorology, spreadsheet of a
   * moist adiabat, with eq. 4.39.
   *
   * <p>Example: {@code sheetStep(30, 100, 99.8)}
   *
   * @param temperatureC temperature, -170 to 95 °C
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @param endKpa pressure at the end, 0.1 to 120 kPa
   * @return temperature at the end, in °C; NaN outside the ranges, or if the step exceeds a tenth
   *     of the pressure, or if the vapor pressure reaches the air pressure
   */
  public static double sheetStep(double temperatureC, double pressureKpa, double endKpa) {
    if (!(within(endKpa, 0.1, 120) && Math.abs(endKpa - pressureKpa) <= 0.1 * pressureKpa)) {
      return NaN;
    }
    return temperatureC + sheetSlope(temperatureC, pressureKpa) * (endKpa - pressureKpa);
  }

  /**
   * Temperature of saturated air moved along its moist adiabat to another pressure.
   *
   * <p>Six Runge-Kutta steps give the limit of ever smaller steps of eq. 4.39, to 0.02 K. The
   * printed spreadsheet, with its steps of 0.2 kPa, ends 0.7 K warmer at 10 kPa. Source: Stull,
   * Practical Meteorology, eqs. 4.1a, 4.5 and 4.38b.
   *
   * <p>Example: {@code endTemperature(288.15, 80, 50)}
   *
   * @param temperatureK temperature, 100 to 350 K
   * @param pressureKpa air pressure, 10 to 120 kPa
   * @param endKpa pressure at the end, 10 to 120 kPa
   * @return temperature at the end, in K; NaN outside the ranges, or if the vapor pressure at the
   *     start exceeds half of the air pressure
   */
  public static double endTemperature(double temperatureK, double pressureKpa, double endKpa) {
    if (!(within(temperatureK, 100, 350)
        && within(pressureKpa, 10, 120)
        && within(endKpa, 10, 120)
        && Stull.saturationVaporPressure(temperatureK) <= pressureKpa / 2)) {
      return NaN;
    }
    double logStep = Math.log(endKpa / pressureKpa) / STEPS;
    double parcelK = temperatureK;
    for (int step = 0; step < STEPS; step++) {
      parcelK = rungeKutta(parcelK, pressureKpa * Math.exp(step * logStep), logStep);
    }
    return parcelK;
  }

  private static double rungeKutta(double temperatureK, double pressureKpa, double logStep) {
    double halfway = Math.exp(logStep / 2);
    double middleKpa = pressureKpa * halfway;
    double first = logStep * saturatedLogSlope(temperatureK, pressureKpa);
    double second = logStep * saturatedLogSlope(temperatureK + first / 2, middleKpa);
    double third = logStep * saturatedLogSlope(temperatureK + second / 2, middleKpa);
    double fourth = logStep * saturatedLogSlope(temperatureK + third, middleKpa * halfway);
    return temperatureK + (first + 2 * (second + third) + fourth) / 6;
  }

  private static double saturatedLogSlope(double temperatureK, double pressureKpa) {
    double vaporKpa = Stull.FREEZING_KPA * Stull.growthOverWater(temperatureK);
    return logSlope(
        temperatureK,
        Vapor.mixingRatio(Stull.MASS_RATIO, vaporKpa, pressureKpa),
        LATENT_OVER_SPECIFIC_HEAT_K);
  }

  /** Eq. 4.38b against the logarithm of pressure. */
  private static double logSlope(double temperatureK, double saturationKgKg, double warmingK) {
    return (0.28571 * temperatureK + warmingK * saturationKgKg)
        / damping(temperatureK, saturationKgKg, CONDENSATION_K2);
  }

  private static double expansion(double temperatureK, double saturationKgKg) {
    return 1 + LATENT_OVER_GAS_CONSTANT_K * saturationKgKg / temperatureK;
  }

  /** The factor by which condensation slows the cooling. */
  private static double damping(double temperatureK, double saturationKgKg, double condensationK2) {
    return 1 + condensationK2 * saturationKgKg / (temperatureK * temperatureK);
  }

  private static double condensation(double specificHeatJKgK) {
    return Stull.MASS_RATIO * LATENT_OVER_GAS_CONSTANT_K * Stull.LATENT_HEAT / specificHeatJKgK;
  }
}

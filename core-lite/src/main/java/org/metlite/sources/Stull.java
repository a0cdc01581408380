package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Vapor;

/** Saturation and the moisture variables from Stull's Practical Meteorology, chapter 4. */
public final class Stull {
  static final double MASS_RATIO = 0.622;
  static final double LATENT_HEAT = 2.5e6;
  static final double GRAVITY = 9.8;
  static final double WATER_DENSITY = 1000;

  /** In K/km. */
  static final double DRY_LAPSE_RATE = 9.8;

  static final double FREEZING_KPA = 0.6113;

  // Latent heat divided by the gas constant of vapor.
  private static final double OVER_WATER_K = 5423;
  private static final double OVER_ICE_K = 6139;

  private Stull() {}

  /**
   * Saturation vapor pressure over water, by Clausius-Clapeyron with a constant latent heat.
   *
   * <p>At the dew point it gives the actual vapor pressure. It is high by 7 % at -40 °C, 1.3 % at
   * 20 °C and 4.5 % at 40 °C. Source: Stull, Practical Meteorology, eqs. 4.1a and 4.1b.
   *
   * <p>Example: {@code saturationVaporPressure(303.15)}
   *
   * @param temperatureK temperature, 100 to 400 K
   * @return saturation vapor pressure, in kPa; NaN outside the range
   */
  public static double saturationVaporPressure(double temperatureK) {
    if (!within(temperatureK, 100, 400)) {
      return NaN;
    }
    return FREEZING_KPA * growthOverWater(temperatureK);
  }

  /**
   * Saturation vapor pressure over ice, by Clausius-Clapeyron with a constant latent heat.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.1a and 4.1b.
   *
   * <p>Example: {@code saturationVaporPressureOverIce(253.15)}
   *
   * @param temperatureK temperature, 100 to 273.16 K
   * @return saturation vapor pressure, in kPa; NaN outside the range
   */
  public static double saturationVaporPressureOverIce(double temperatureK) {
    if (!within(temperatureK, 100, 273.16)) {
      return NaN;
    }
    return FREEZING_KPA * growth(OVER_ICE_K, temperatureK);
  }

  /**
   * Tetens' saturation vapor pressure over water.
   *
   * <p>It is 2.5 % low at -40 °C. Source: Stull, Practical Meteorology, eq. 4.2.
   *
   * <p>Example: {@code tetens(293.15)}
   *
   * @param temperatureK temperature, 100 to 400 K
   * @return saturation vapor pressure, in kPa; NaN outside the range
   */
  public static double tetens(double temperatureK) {
    if (!within(temperatureK, 100, 400)) {
      return NaN;
    }
    return FREEZING_KPA
        * Math.exp(17.2694 * (temperatureK - ZERO_CELSIUS_K) / (temperatureK - 35.86));
  }

  /**
   * Boiling point of water in an atmosphere whose pressure falls exponentially.
   *
   * <p>Source: Stull, Practical Meteorology, box on the boiling point.
   *
   * <p>Correction: The derivation prints the term in 1/T twice, and calls the constant a the sum of
   * two terms, 14.743, with which water would boil at 94.7 °C. The term is taken once, and a is the
   * calibrated 14.53.
   *
   * <p>Example: {@code boilingPoint(2)}
   *
   * @param heightKm height above sea level, -1 to 20 km
   * @return boiling point, in K; NaN outside the range
   */
  public static double boilingPoint(double heightKm) {
    if (!within(heightKm, -1, 20)) {
      return NaN;
    }
    return OVER_WATER_K / (14.53 + heightKm / 7.29);
  }

  /**
   * Mixing ratio from vapor pressure.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.4 and 4.5.
   *
   * <p>Example: {@code mixingRatio(1.232, 70)}
   *
   * @param vaporKpa vapor pressure, 0 to below 120 kPa
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return mixing ratio, in kg/kg; NaN outside the ranges, or if the vapor pressure reaches the
   *     air pressure
   */
  public static double mixingRatio(double vaporKpa, double pressureKpa) {
    if (!(vaporKpa >= 0 && vaporKpa < 120 && within(pressureKpa, 0.1, 120))) {
      return NaN;
    }
    return Vapor.mixingRatio(MASS_RATIO, vaporKpa, pressureKpa);
  }

  /**
   * Saturation mixing ratio over water.
   *
   * <p>At the dew point it gives the actual mixing ratio. Source: Stull, Practical Meteorology,
   * eqs. 4.1a and 4.5.
   *
   * <p>Example: {@code saturationMixingRatio(283.15, 70)}
   *
   * @param temperatureK temperature, 100 to 370 K
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return saturation mixing ratio, in kg/kg; NaN outside the ranges, or if the vapor pressure
   *     reaches the air pressure
   */
  public static double saturationMixingRatio(double temperatureK, double pressureKpa) {
    if (!within(temperatureK, 100, 370)) {
      return NaN;
    }
    return mixingRatio(saturationVaporPressure(temperatureK), pressureKpa);
  }

  /**
   * Specific humidity from vapor pressure.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.7 and 4.8.
   *
   * <p>Example: {@code specificHumidity(1.232, 70)}
   *
   * @param vaporKpa vapor pressure, 0 to below 120 kPa
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return specific humidity, in kg/kg; NaN outside the ranges, or if the vapor pressure reaches
   *     the air pressure
   */
  public static double specificHumidity(double vaporKpa, double pressureKpa) {
    if (!(vaporKpa >= 0 && vaporKpa < 120 && within(pressureKpa, 0.1, 120))) {
      return NaN;
    }
    return Vapor.specificHumidity(MASS_RATIO, vaporKpa, pressureKpa);
  }

  /**
   * Specific humidity from a vapor pressure far below the air pressure.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.7 and 4.8.
   *
   * <p>Example: {@code specificHumidityApproximate(1.232, 70)}
   *
   * @param vaporKpa vapor pressure, 0 to below 120 kPa
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return specific humidity, in kg/kg; NaN outside the ranges, or if the vapor pressure reaches
   *     the air pressure
   */
  public static double specificHumidityApproximate(double vaporKpa, double pressureKpa) {
    if (!(vaporKpa >= 0
        && vaporKpa < 120
        && within(pressureKpa, 0.1, 120)
        && vaporKpa < pressureKpa)) {
      return NaN;
    }
    return MASS_RATIO * vaporKpa / pressureKpa;
  }

  /**
   * Absolute humidity from vapor pressure and temperature.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.10 and 4.12.
   *
   * <p>Correction: The gas constant of vapor is printed both as 461 and as 461.5 J/(kg K). The
   * first is used, since it reproduces Table 4-1.
   *
   * <p>Example: {@code absoluteHumidity(1.232, 283.15)}
   *
   * @param vaporKpa vapor pressure, 0 to below 120 kPa
   * @param temperatureK temperature, 100 to 400 K
   * @return absolute humidity, in kg/m³; NaN outside the ranges
   */
  public static double absoluteHumidity(double vaporKpa, double temperatureK) {
    if (!(vaporKpa >= 0 && vaporKpa < 120 && within(temperatureK, 100, 400))) {
      return NaN;
    }
    return vaporKpa / (0.461 * temperatureK);
  }

  /**
   * Absolute humidity from vapor pressure and the density of the dry air.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.11 and 4.13.
   *
   * <p>Example: {@code absoluteHumidityFromDensity(1.232, 70, 0.85)}
   *
   * @param vaporKpa vapor pressure, 0 to below 120 kPa
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @param dryAirKgM3 density of the dry air, 0.001 to 5 kg/m³
   * @return absolute humidity, in kg/m³; NaN outside the ranges, or if the vapor pressure reaches
   *     the air pressure
   */
  public static double absoluteHumidityFromDensity(
      double vaporKpa, double pressureKpa, double dryAirKgM3) {
    if (!within(dryAirKgM3, 0.001, 5)) {
      return NaN;
    }
    return mixingRatio(vaporKpa, pressureKpa) * dryAirKgM3;
  }

  /**
   * Absolute humidity from a vapor pressure far below the air pressure.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.11 and 4.13.
   *
   * <p>Example: {@code absoluteHumidityApproximate(1.232, 70, 0.85)}
   *
   * @param vaporKpa vapor pressure, 0 to below 120 kPa
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @param dryAirKgM3 density of the dry air, 0.001 to 5 kg/m³
   * @return absolute humidity, in kg/m³; NaN outside the ranges, or if the vapor pressure reaches
   *     the air pressure
   */
  public static double absoluteHumidityApproximate(
      double vaporKpa, double pressureKpa, double dryAirKgM3) {
    if (!within(dryAirKgM3, 0.001, 5)) {
      return NaN;
    }
    return specificHumidityApproximate(vaporKpa, pressureKpa) * dryAirKgM3;
  }

  /**
   * Relative humidity from a measure of humidity and its value at saturation.
   *
   * <p>Exact for vapor pressure and absolute humidity, approximate for mixing ratio. Source: Stull,
   * Practical Meteorology, eqs. 4.14a to 4.14d.
   *
   * <p>Correction: The ratio of specific humidities is printed as equal to the relative humidity.
   * It is only close to it.
   *
   * <p>Example: {@code relativeHumidity(1.266, 2.369)}
   *
   * @param actual vapor pressure or other measure of humidity, 0 to 1000
   * @param saturated the same measure at saturation and in the same unit, above 0 to 1000
   * @return relative humidity, in %; NaN outside the ranges, or above 110 %
   */
  public static double relativeHumidity(double actual, double saturated) {
    if (!(within(actual, 0, 1000) && isPositive(saturated, 1000) && actual <= 1.1 * saturated)) {
      return NaN;
    }
    return 100 * actual / saturated;
  }

  /**
   * Dew point from vapor pressure.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.15a.
   *
   * <p>Example: {@code dewPoint(1.266)}
   *
   * @param vaporKpa vapor pressure, above 0 to 120 kPa
   * @return dew point, in K; NaN outside the range, or below 100 K
   */
  public static double dewPoint(double vaporKpa) {
    if (!isPositive(vaporKpa, 120)) {
      return NaN;
    }
    return saturationTemperature(1.844e-4, vaporKpa);
  }

  /**
   * Frost point from vapor pressure.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.15a.
   *
   * <p>Example: {@code frostPoint(0.1)}
   *
   * @param vaporKpa vapor pressure, above 0 to 0.6113 kPa
   * @return frost point, in K; NaN outside the range, or below 100 K
   */
  public static double frostPoint(double vaporKpa) {
    if (!isPositive(vaporKpa, 0.6113)) {
      return NaN;
    }
    return saturationTemperature(1 / OVER_ICE_K, vaporKpa);
  }

  /**
   * Dew point from mixing ratio: the temperature of an isohume at a pressure.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.15b and 4.36.
   *
   * <p>Example: {@code dewPointFromMixingRatio(0.01, 80)}
   *
   * @param mixingKgKg mixing ratio, above 0 to 1 kg/kg
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return dew point, in K; NaN outside the ranges, or below 100 K
   */
  public static double dewPointFromMixingRatio(double mixingKgKg, double pressureKpa) {
    return dewPoint(vaporPressureFromMixingRatio(mixingKgKg, pressureKpa));
  }

  /**
   * Specific humidity from mixing ratio.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.22.
   *
   * <p>Example: {@code specificHumidityFromMixingRatio(0.01)}
   *
   * @param mixingKgKg mixing ratio, 0 to 1 kg/kg
   * @return specific humidity, in kg/kg; NaN outside the range
   */
  public static double specificHumidityFromMixingRatio(double mixingKgKg) {
    if (!within(mixingKgKg, 0, 1)) {
      return NaN;
    }
    return mixingKgKg / (1 + mixingKgKg);
  }

  /**
   * Specific humidity from the densities of vapor and dry air.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.23.
   *
   * <p>Example: {@code specificHumidityFromDensities(0.01, 1.2)}
   *
   * @param vaporKgM3 absolute humidity, 0 to 1 kg/m³
   * @param dryAirKgM3 density of the dry air, 0.001 to 5 kg/m³
   * @return specific humidity, in kg/kg; NaN outside the ranges
   */
  public static double specificHumidityFromDensities(double vaporKgM3, double dryAirKgM3) {
    if (!(within(vaporKgM3, 0, 1) && within(dryAirKgM3, 0.001, 5))) {
      return NaN;
    }
    return vaporKgM3 / (dryAirKgM3 + vaporKgM3);
  }

  /**
   * Specific humidity from dew point, where the vapor pressure is far below the air pressure.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.24.
   *
   * <p>Example: {@code specificHumidityFromDewPoint(283.15, 70)}
   *
   * @param dewPointK dew point, 100 to 370 K
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return specific humidity, in kg/kg; NaN outside the ranges, or if the vapor pressure reaches
   *     the air pressure
   */
  public static double specificHumidityFromDewPoint(double dewPointK, double pressureKpa) {
    if (!within(dewPointK, 100, 370)) {
      return NaN;
    }
    return specificHumidityApproximate(saturationVaporPressure(dewPointK), pressureKpa);
  }

  /**
   * Vapor pressure from mixing ratio.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.25.
   *
   * <p>Example: {@code vaporPressureFromMixingRatio(0.01, 80)}
   *
   * @param mixingKgKg mixing ratio, 0 to 1 kg/kg
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return vapor pressure, in kPa; NaN outside the ranges
   */
  public static double vaporPressureFromMixingRatio(double mixingKgKg, double pressureKpa) {
    if (!(within(mixingKgKg, 0, 1) && within(pressureKpa, 0.1, 120))) {
      return NaN;
    }
    return Vapor.pressureFromMixingRatio(MASS_RATIO, mixingKgKg, pressureKpa);
  }

  /**
   * Mixing ratio from the densities of vapor and dry air.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.26.
   *
   * <p>Example: {@code mixingRatioFromDensities(0.01, 1.2)}
   *
   * @param vaporKgM3 absolute humidity, 0 to 1 kg/m³
   * @param dryAirKgM3 density of the dry air, 0.001 to 5 kg/m³
   * @return mixing ratio, in kg/kg; NaN outside the ranges
   */
  public static double mixingRatioFromDensities(double vaporKgM3, double dryAirKgM3) {
    if (!(within(vaporKgM3, 0, 1) && within(dryAirKgM3, 0.001, 5))) {
      return NaN;
    }
    return vaporKgM3 / dryAirKgM3;
  }

  /** Saturation vapor pressure as a multiple of that at 0 °C. */
  static double growthOverWater(double temperatureK) {
    return growth(OVER_WATER_K, temperatureK);
  }

  private static double growth(double heatK, double temperatureK) {
    return Math.exp(heatK * (1 / ZERO_CELSIUS_K - 1 / temperatureK));
  }

  private static double saturationTemperature(double inverseHeatPerK, double vaporKpa) {
    double temperatureK =
        1 / (1 / ZERO_CELSIUS_K - inverseHeatPerK * Math.log(vaporKpa / FREEZING_KPA));
    return temperatureK >= 100 ? temperatureK : NaN;
  }
}

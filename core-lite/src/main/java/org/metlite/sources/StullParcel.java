package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.isTemperature;
import static org.metlite.internal.Ranges.within;

/** The condensation level and potential temperatures from Stull's Practical Meteorology. */
public final class StullParcel {
  private static final double ROUGH_WARMING_K = 2500;

  // The quadratic of eq. 4.43b.
  private static final double FIT_BASE_K = 282;
  private static final double FIT_LINEAR = 1.35;
  private static final double FIT_SQUARE = 0.065;

  private StullParcel() {}

  /**
   * Height of the lifting condensation level above the air.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.16a.
   *
   * <p>Example: {@code lclHeight(25, 8)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param dewPointC dew point, -100 to 100 °C
   * @return height, in km; NaN outside the ranges, or if the dew point is above the temperature
   */
  public static double lclHeight(double airC, double dewPointC) {
    if (!(isTemperature(airC) && isTemperature(dewPointC) && dewPointC <= airC)) {
      return NaN;
    }
    return 0.125 * (airC - dewPointC);
  }

  /**
   * Pressure at the lifting condensation level.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.16b.
   *
   * <p>Example: {@code lclPressure(25, 8, 90)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param dewPointC dew point, -100 to 100 °C
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return pressure, in kPa; NaN outside the ranges, or if the dew point is above the temperature
   */
  public static double lclPressure(double airC, double dewPointC, double pressureKpa) {
    if (!within(pressureKpa, 0.1, 120)) {
      return NaN;
    }
    double lclK = lclTemperature(airC, lclHeight(airC, dewPointC)) + ZERO_CELSIUS_K;
    return pressureKpa * Math.pow(lclK / (airC + ZERO_CELSIUS_K), 3.5);
  }

  /**
   * Temperature at the lifting condensation level.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.20.
   *
   * <p>Example: {@code lclTemperature(25, 0.875)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param lclKm height of the lifting condensation level above the air, 0 to 25 km
   * @return temperature, in °C; NaN outside the ranges, or at or below absolute zero
   */
  public static double lclTemperature(double airC, double lclKm) {
    if (!(isTemperature(airC) && within(lclKm, 0, 25))) {
      return NaN;
    }
    double lclC = airC - Stull.DRY_LAPSE_RATE * lclKm;
    return lclC > -ZERO_CELSIUS_K ? lclC : NaN;
  }

  /**
   * Wet-bulb temperature by Normand's rule.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.16a, 4.20 and 4.21.
   *
   * <p>Example: {@code normandWetBulb(25, 18, 4.42)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param dewPointC dew point, -100 to 100 °C
   * @param lapseKPerKm saturated lapse rate, above 0 to 9.8 K/km
   * @return wet-bulb temperature, in °C; NaN outside the ranges, or if the dew point is above the
   *     temperature
   */
  public static double normandWetBulb(double airC, double dewPointC, double lapseKPerKm) {
    if (!isPositive(lapseKPerKm, 9.8)) {
      return NaN;
    }
    double lclKm = lclHeight(airC, dewPointC);
    return lclTemperature(airC, lclKm) + lapseKPerKm * lclKm;
  }

  /**
   * Specific heat of moist air at constant pressure.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 3.2.
   *
   * <p>Correction: One sample cites this as eq. 3.3 and takes 1004 J/(kg K) for dry air. The
   * 1004.67 of the other samples is used.
   *
   * <p>Example: {@code specificHeat(0.0062)}
   *
   * @param mixingKgKg mixing ratio, 0 to 1 kg/kg
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double specificHeat(double mixingKgKg) {
    if (!within(mixingKgKg, 0, 1)) {
      return NaN;
    }
    return 1004.67 * (1 + 1.84 * mixingKgKg);
  }

  /**
   * Potential temperature.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 3.12.
   *
   * <p>Example: {@code potentialTemperature(273.15, 80)}
   *
   * @param temperatureK temperature, 100 to 400 K
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return potential temperature, in K; NaN outside the ranges
   */
  public static double potentialTemperature(double temperatureK, double pressureKpa) {
    if (!(within(temperatureK, 100, 400) && within(pressureKpa, 0.1, 120))) {
      return NaN;
    }
    return temperatureK * Math.pow(100 / pressureKpa, 0.28571);
  }

  /**
   * Equivalent potential temperature.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.40.
   *
   * <p>Example: {@code equivalentTheta(306.15, 90, 0.0062)}
   *
   * @param temperatureK temperature, 100 to 400 K
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @param mixingKgKg mixing ratio, 0 to 1 kg/kg
   * @return equivalent potential temperature, in K; NaN outside the ranges
   */
  public static double equivalentTheta(double temperatureK, double pressureKpa, double mixingKgKg) {
    return potentialTemperature(temperatureK, pressureKpa)
        + warming(temperatureK, pressureKpa, mixingKgKg) * mixingKgKg;
  }

  /**
   * Equivalent potential temperature, by the rough form.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.40.
   *
   * <p>Correction: The ratio of latent to specific heat is printed as 2.5 K for each g/g. It is 2.5
   * K for each g/kg.
   *
   * <p>Example: {@code equivalentThetaApproximate(315.5, 0.0062)}
   *
   * @param thetaK potential temperature, 90 to 3000 K
   * @param mixingKgKg mixing ratio, 0 to 1 kg/kg
   * @return equivalent potential temperature, in K; NaN outside the ranges
   */
  public static double equivalentThetaApproximate(double thetaK, double mixingKgKg) {
    if (!(within(thetaK, 90, 3000) && within(mixingKgKg, 0, 1))) {
      return NaN;
    }
    return thetaK + ROUGH_WARMING_K * mixingKgKg;
  }

  /**
   * Liquid-water potential temperature.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.41.
   *
   * <p>Example: {@code liquidTheta(273.15, 80, 0.0048, 0.002)}
   *
   * @param temperatureK temperature, 100 to 400 K
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @param mixingKgKg mixing ratio, 0 to 1 kg/kg
   * @param liquidKgKg liquid-water mixing ratio, 0 to 0.1 kg/kg
   * @return liquid-water potential temperature, in K; NaN outside the ranges, or at or below
   *     absolute zero
   */
  public static double liquidTheta(
      double temperatureK, double pressureKpa, double mixingKgKg, double liquidKgKg) {
    if (!within(liquidKgKg, 0, 0.1)) {
      return NaN;
    }
    double liquidThetaK =
        potentialTemperature(temperatureK, pressureKpa)
            - warming(temperatureK, pressureKpa, mixingKgKg) * liquidKgKg;
    return liquidThetaK > 0 ? liquidThetaK : NaN;
  }

  /**
   * Liquid-water potential temperature, by the rough form.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.41.
   *
   * <p>Correction: The ratio of latent to specific heat is printed as 2.5 K for each g/g. It is 2.5
   * K for each g/kg.
   *
   * <p>Example: {@code liquidThetaApproximate(291, 0.002)}
   *
   * @param thetaK potential temperature, 90 to 3000 K
   * @param liquidKgKg liquid-water mixing ratio, 0 to 0.1 kg/kg
   * @return liquid-water potential temperature, in K; NaN outside the ranges, or at or below
   *     absolute zero
   */
  public static double liquidThetaApproximate(double thetaK, double liquidKgKg) {
    if (!(within(thetaK, 90, 3000) && within(liquidKgKg, 0, 0.1))) {
      return NaN;
    }
    double liquidThetaK = thetaK - ROUGH_WARMING_K * liquidKgKg;
    return liquidThetaK > 0 ? liquidThetaK : NaN;
  }

  /**
   * Equivalent from liquid-water potential temperature.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.42.
   *
   * <p>Example: {@code equivalentThetaFromLiquid(285.9, 273.15, 80, 0.0048, 0.002)}
   *
   * @param liquidThetaK liquid-water potential temperature, 90 to 3000 K
   * @param temperatureK temperature, 100 to 400 K
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @param mixingKgKg mixing ratio, 0 to 1 kg/kg
   * @param liquidKgKg liquid-water mixing ratio, 0 to 0.1 kg/kg
   * @return equivalent potential temperature, in K; NaN outside the ranges
   */
  public static double equivalentThetaFromLiquid(
      double liquidThetaK,
      double temperatureK,
      double pressureKpa,
      double mixingKgKg,
      double liquidKgKg) {
    if (!(within(liquidThetaK, 90, 3000) && within(liquidKgKg, 0, 0.1))) {
      return NaN;
    }
    return liquidThetaK
        + warming(temperatureK, pressureKpa, mixingKgKg) * (mixingKgKg + liquidKgKg);
  }

  /**
   * Equivalent from wet-bulb potential temperature.
   *
   * <p>The saturation mixing ratio is that at the wet-bulb potential temperature and 100 kPa.
   * Source: Stull, Practical Meteorology, eq. 4.43a.
   *
   * <p>Example: {@code equivalentThetaFromWet(287, 0.01)}
   *
   * @param wetThetaK wet-bulb potential temperature, 100 to 400 K
   * @param saturationKgKg saturation mixing ratio, 0 to 1 kg/kg
   * @return equivalent potential temperature, in K; NaN outside the ranges
   */
  public static double equivalentThetaFromWet(double wetThetaK, double saturationKgKg) {
    if (!(within(wetThetaK, 100, 400) && within(saturationKgKg, 0, 1))) {
      return NaN;
    }
    return wetThetaK * Math.exp(2491 * saturationKgKg / wetThetaK);
  }

  /**
   * Equivalent from wet-bulb potential temperature, by a quadratic.
   *
   * <p>It is up to 2 K from eq. 4.43a. Source: Stull, Practical Meteorology, eq. 4.43b.
   *
   * <p>Example: {@code equivalentThetaFromWetApproximate(14)}
   *
   * @param wetThetaC wet-bulb potential temperature, 0 to 30 °C
   * @return equivalent potential temperature, in K; NaN outside the range
   */
  public static double equivalentThetaFromWetApproximate(double wetThetaC) {
    if (!within(wetThetaC, 0, 30)) {
      return NaN;
    }
    return FIT_BASE_K + wetThetaC * (FIT_LINEAR + FIT_SQUARE * wetThetaC);
  }

  /**
   * Wet-bulb from equivalent potential temperature, by solving the quadratic.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.43b.
   *
   * <p>Example: {@code wetThetaFromEquivalent(331.1)}
   *
   * @param equivalentThetaK equivalent potential temperature, 282 to 381 K
   * @return wet-bulb potential temperature, in °C; NaN outside the range
   */
  public static double wetThetaFromEquivalent(double equivalentThetaK) {
    if (!within(equivalentThetaK, 282, 381)) {
      return NaN;
    }
    double excessK = equivalentThetaK - FIT_BASE_K;
    return 2
        * excessK
        / (FIT_LINEAR + Math.sqrt(FIT_LINEAR * FIT_LINEAR + 4 * FIT_SQUARE * excessK));
  }

  /** The rise of potential temperature for each kg/kg of vapor that condenses. */
  private static double warming(double temperatureK, double pressureKpa, double mixingKgKg) {
    return Stull.LATENT_HEAT
        * potentialTemperature(temperatureK, pressureKpa)
        / (specificHeat(mixingKgKg) * temperatureK);
  }
}

package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.within;

/** The exact lifting condensation level of Romps (2017), with his constants. */
public final class Romps {
  // Romps's own constants, which his test values need.
  private static final double TRIPLE_K = 273.16;
  private static final double AIR_R = 287.04;
  private static final double VAPOR_R = 461;
  private static final double AIR_CP = 719 + AIR_R;
  private static final double VAPOR_CV = 1418;
  private static final double VAPOR_CP = VAPOR_CV + VAPOR_R;
  private static final double LIQUID_CV = 4119;
  private static final double ICE_CV = 1861;
  private static final double LIQUID_ENERGY = 2.3740e6 - (VAPOR_CV - LIQUID_CV) * TRIPLE_K;
  private static final double ICE_ENERGY = 2.3740e6 + 0.3337e6 - (VAPOR_CV - ICE_CV) * TRIPLE_K;

  private Romps() {}

  /**
   * Romps's saturation vapor pressure over liquid water.
   *
   * <p>Source: Romps (2017).
   *
   * <p>Example: {@code overLiquid(300)}
   *
   * @param temperatureK temperature, 150 to 373 K
   * @return saturation vapor pressure, in Pa; NaN outside the range
   */
  public static double overLiquid(double temperatureK) {
    if (!within(temperatureK, 150, 373)) {
      return NaN;
    }
    return saturation(temperatureK, LIQUID_CV, LIQUID_ENERGY);
  }

  /**
   * Romps's saturation vapor pressure over ice.
   *
   * <p>It continues above the triple point, as in his tests. Source: Romps (2017).
   *
   * <p>Example: {@code overIce(250)}
   *
   * @param temperatureK temperature, 150 to 373 K
   * @return saturation vapor pressure, in Pa; NaN outside the range
   */
  public static double overIce(double temperatureK) {
    if (!within(temperatureK, 150, 373)) {
      return NaN;
    }
    return saturation(temperatureK, ICE_CV, ICE_ENERGY);
  }

  /**
   * Temperature at the lifting condensation level.
   *
   * <p>Dry air gives 0. Source: Romps (2017).
   *
   * <p>Example: {@code lclTemperature(100000, 300, 1770)}
   *
   * @param pressurePa air pressure, 100 to 200000 Pa
   * @param airK air temperature, 150 to 373 K
   * @param vaporPa vapor pressure, 0 to 100000 Pa
   * @return temperature, in K; NaN outside the ranges, or if the vapor pressure reaches the air
   *     pressure or exceeds 5 times saturation
   */
  public static double lclTemperature(double pressurePa, double airK, double vaporPa) {
    return levelKelvin(pressurePa, airK, vaporPa, LIQUID_CV, LIQUID_ENERGY);
  }

  /**
   * Pressure at the lifting condensation level.
   *
   * <p>Dry air gives 0. Source: Romps (2017).
   *
   * <p>Example: {@code lclPressure(100000, 300, 1770)}
   *
   * @param pressurePa air pressure, 100 to 200000 Pa
   * @param airK air temperature, 150 to 373 K
   * @param vaporPa vapor pressure, 0 to 100000 Pa
   * @return pressure, in Pa; NaN outside the ranges, or if the vapor pressure reaches the air
   *     pressure or exceeds 5 times saturation
   */
  public static double lclPressure(double pressurePa, double airK, double vaporPa) {
    return pressurePa
        * Math.pow(
            lclTemperature(pressurePa, airK, vaporPa) / airK, exponent(vaporPa / pressurePa));
  }

  /**
   * Height of the lifting condensation level above the air.
   *
   * <p>Negative in supersaturated air. Source: Romps (2017).
   *
   * <p>Example: {@code lclHeight(100000, 300, 1770)}
   *
   * @param pressurePa air pressure, 100 to 200000 Pa
   * @param airK air temperature, 150 to 373 K
   * @param vaporPa vapor pressure, 0 to 100000 Pa
   * @return height, in m; NaN outside the ranges, or if the vapor pressure reaches the air pressure
   *     or exceeds 5 times saturation
   */
  public static double lclHeight(double pressurePa, double airK, double vaporPa) {
    return height(airK - lclTemperature(pressurePa, airK, vaporPa), vaporPa / pressurePa);
  }

  /**
   * Height of the lifting deposition level, where the air is saturated over ice.
   *
   * <p>Negative in air that is supersaturated over ice. Source: Romps (2017).
   *
   * <p>Example: {@code ldlHeight(100000, 300, 1770)}
   *
   * @param pressurePa air pressure, 100 to 200000 Pa
   * @param airK air temperature, 150 to 373 K
   * @param vaporPa vapor pressure, 0 to 100000 Pa
   * @return height, in m; NaN outside the ranges, or if the vapor pressure reaches the air pressure
   *     or exceeds 5 times saturation
   */
  public static double ldlHeight(double pressurePa, double airK, double vaporPa) {
    return height(
        airK - levelKelvin(pressurePa, airK, vaporPa, ICE_CV, ICE_ENERGY), vaporPa / pressurePa);
  }

  private static double saturation(double kelvin, double condensateCv, double energy) {
    return 611.65
        * Math.pow(kelvin / TRIPLE_K, (VAPOR_CP - condensateCv) / VAPOR_R)
        * Math.exp(energy / VAPOR_R * (1 / TRIPLE_K - 1 / kelvin));
  }

  /**
   * Romps writes the root u = T / T(level) of a ln u + b (u - 1) = ln(humidity) with the lower
   * branch of Lambert's W. Newton steps from u = 1 reach that same root.
   */
  private static double levelKelvin(
      double pressurePa, double airK, double vaporPa, double condensateCv, double energy) {
    double saturationPa = saturation(airK, condensateCv, energy);
    if (!(within(pressurePa, 100, 200000)
        && within(airK, 150, 373)
        && within(vaporPa, 0, 100000)
        && vaporPa < pressurePa
        && vaporPa <= 5 * saturationPa)) {
      return NaN;
    }
    if (vaporPa == 0) {
      return 0;
    }
    double a = exponent(vaporPa / pressurePa) + (condensateCv - VAPOR_CP) / VAPOR_R;
    double b = -energy / (VAPOR_R * airK);
    double logHumidity = Math.log(vaporPa) - Math.log(saturationPa);
    double u = 1;
    for (int step = 0; step < 5; step++) {
      u -= (a * Math.log(u) + b * (u - 1) - logHumidity) / (a / u + b);
    }
    return airK / u;
  }

  /** cp / R of the moist air. */
  private static double exponent(double vaporFraction) {
    return (1 - vaporFraction) * AIR_CP / AIR_R + vaporFraction * VAPOR_CP / VAPOR_R;
  }

  private static double height(double coolingK, double vaporFraction) {
    double gasConstant = 1 / ((1 - vaporFraction) / AIR_R + vaporFraction / VAPOR_R);
    return exponent(vaporFraction) * gasConstant * coolingK / 9.81;
  }
}

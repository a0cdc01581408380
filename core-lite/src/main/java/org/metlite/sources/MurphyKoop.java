package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Condensed;
import org.metlite.internal.IceCurve;

/** Ice and supercooled water from Murphy and Koop (2005), on whom Cooper relies. */
public final class MurphyKoop {
  /** From 200 K, every 2 K. */
  private static final double[] SUPERCOOLED_KJ_KG_K = {
    2.9873, 3.2597, 3.5615, 3.8970, 4.2637, 4.6348, 5.0286, 5.4508, 5.8732, 6.2855, 6.6228, 6.8251,
    6.9813, 7.0099, 6.8818, 6.5527, 6.1004, 5.7058, 5.3838, 5.1507, 4.9515, 4.7998, 4.6721, 4.5790,
    4.5002, 4.4397, 4.3831, 4.3457, 4.3113, 4.2808, 4.2708, 4.2538, 4.2452, 4.2210, 4.2191, 4.2104,
    4.2087, 4.2171, 4.2110, 4.2058
  };

  private MurphyKoop() {}

  /**
   * Saturation vapor pressure over liquid water, supercooled or not.
   *
   * <p>Source: Murphy and Koop (2005), eq. 10.
   *
   * <p>Example: {@code overWater(240)}
   *
   * @param temperatureK temperature, 123 to 332 K
   * @return saturation vapor pressure, in Pa; NaN outside the range
   */
  public static double overWater(double temperatureK) {
    if (!within(temperatureK, 123, 332)) {
      return NaN;
    }
    return Math.exp(logPascals(temperatureK));
  }

  /**
   * Saturation vapor pressure over ice.
   *
   * <p>Source: Murphy and Koop (2005), eq. 7.
   *
   * <p>Example: {@code overIce(240)}
   *
   * @param temperatureK temperature, 110 to 273.16 K
   * @return saturation vapor pressure, in Pa; NaN outside the range
   */
  public static double overIce(double temperatureK) {
    if (!within(temperatureK, 110, 273.16)) {
      return NaN;
    }
    return IceCurve.pascals(temperatureK);
  }

  /**
   * Dew point of a vapor pressure, over liquid water.
   *
   * <p>Source: inverse of Murphy and Koop (2005), eq. 10.
   *
   * <p>Example: {@code dewPoint(1200)}
   *
   * @param vaporPa vapor pressure, 1e-8 to 18000 Pa
   * @return dew point, in K; NaN outside the range
   */
  public static double dewPoint(double vaporPa) {
    if (!within(vaporPa, 1e-8, 18000)) {
      return NaN;
    }
    double dewK = ZERO_CELSIUS_K;
    for (int step = 0; step < 4; step++) {
      dewK = dewK / (1 + (logPascals(dewK) - Math.log(vaporPa)) / (dewK * growth(dewK)));
    }
    return dewK;
  }

  /**
   * Factor by which air raises the saturation vapor pressure.
   *
   * <p>Over ice below 0 °C and over water above. Source: Murphy and Koop (2005).
   *
   * <p>Example: {@code enhancement(273.15, 1000)}
   *
   * @param temperatureK temperature, 180 to 330 K
   * @param pressureHpa air pressure, 0 to 2000 hPa
   * @return enhancement factor; NaN outside the ranges
   */
  public static double enhancement(double temperatureK, double pressureHpa) {
    if (!(within(temperatureK, 180, 330) && within(pressureHpa, 0, 2000))) {
      return NaN;
    }
    return IceCurve.enhancement(temperatureK, pressureHpa);
  }

  /**
   * Molar latent heat of sublimation.
   *
   * <p>Divide by 0.018015 for J/kg. Source: Murphy and Koop (2005), eq. 5.
   *
   * <p>Example: {@code sublimationHeat(240)}
   *
   * @param temperatureK temperature, 30 to 273.16 K
   * @return latent heat, in J/mol; NaN outside the range
   */
  public static double sublimationHeat(double temperatureK) {
    if (!within(temperatureK, 30, 273.16)) {
      return NaN;
    }
    double scaled = temperatureK / 123.75;
    return 46782.5
        + temperatureK * (35.8925 - 0.07414 * temperatureK)
        + 541.5 * Math.exp(-(scaled * scaled));
  }

  /**
   * Molar latent heat of vaporization of supercooled water.
   *
   * <p>Divide by 0.018015 for J/kg. Source: Murphy and Koop (2005), eq. 9.
   *
   * <p>Example: {@code vaporizationHeat(240)}
   *
   * @param temperatureK temperature, 236 to 273.16 K
   * @return latent heat, in J/mol; NaN outside the range
   */
  public static double vaporizationHeat(double temperatureK) {
    if (!within(temperatureK, 236, 273.16)) {
      return NaN;
    }
    return Condensed.molarVaporizationHeat(temperatureK);
  }

  /**
   * Molar latent heat of fusion of supercooled water.
   *
   * <p>Source: Murphy and Koop (2005), eq. 5 less eq. 9.
   *
   * <p>Example: {@code fusionHeat(240)}
   *
   * @param temperatureK temperature, 236 to 273.16 K
   * @return latent heat, in J/mol; NaN outside the range
   */
  public static double fusionHeat(double temperatureK) {
    return sublimationHeat(temperatureK) - vaporizationHeat(temperatureK);
  }

  /**
   * Molar heat capacity of ice.
   *
   * <p>Divide by 0.018015 for J/(kg K). Source: Murphy and Koop (2005), eq. 4.
   *
   * <p>Example: {@code iceHeatCapacity(240)}
   *
   * @param temperatureK temperature, 20 to 273.16 K
   * @return heat capacity, in J/(mol K); NaN outside the range
   */
  public static double iceHeatCapacity(double temperatureK) {
    if (!within(temperatureK, 20, 273.16)) {
      return NaN;
    }
    double scaled = temperatureK / 125.1;
    return -2.0572 + temperatureK * (0.14644 + 0.06163 * Math.exp(-(scaled * scaled)));
  }

  /**
   * Specific heat of supercooled water, from the slope of its latent heat.
   *
   * <p>The vapor is taken as 33.45 J/(mol K). At 236 K the IAPWS guideline is 7 % higher. Source:
   * Kirchhoff's law applied to Murphy and Koop (2005), eq. 9.
   *
   * <p>Example: {@code waterSpecificHeat(240)}
   *
   * @param temperatureK temperature, 236 to 273.16 K
   * @return specific heat, in kJ/(kg K); NaN outside the range
   */
  public static double waterSpecificHeat(double temperatureK) {
    if (!within(temperatureK, 236, 273.16)) {
      return NaN;
    }
    return (75.662 + 0.1149 * Math.exp(0.1149 * (281.6 - temperatureK))) / 18.015;
  }

  /**
   * Specific heat of supercooled water, interpolated in a table.
   *
   * <p>Source: Cooper's memo of 2011 on equivalent potential temperature, after Murphy and Koop
   * (2005), Fig. 6.
   *
   * <p>Example: {@code waterSpecificHeatTable(220)}
   *
   * @param temperatureK temperature, 200 to 278 K
   * @return specific heat, in kJ/(kg K); NaN outside the range
   */
  public static double waterSpecificHeatTable(double temperatureK) {
    if (!within(temperatureK, 200, 278)) {
      return NaN;
    }
    double position = (temperatureK - 200) / 2;
    double row = Math.min(Math.floor(position), 38);
    double below = SUPERCOOLED_KJ_KG_K[(int) row];
    return below + (position - row) * (SUPERCOOLED_KJ_KG_K[(int) (row + 1)] - below);
  }

  /** Eq. 10 without its guard, in hPa. */
  static double hectopascals(double kelvin) {
    return Math.exp(logPascals(kelvin)) / 100;
  }

  /** Relative growth of eq. 10, per kelvin. */
  static double growth(double kelvin) {
    double blend = blend(kelvin);
    return (6763.22 / kelvin - 4.210) / kelvin
        + 0.000367
        + blend * ((1331.22 / kelvin - 9.44523) / kelvin + 0.014025)
        + 0.0415 * (1 - blend * blend) * blended(kelvin);
  }

  private static double logPascals(double kelvin) {
    return 54.842763
        - 6763.22 / kelvin
        - 4.210 * Math.log(kelvin)
        + 0.000367 * kelvin
        + blend(kelvin) * blended(kelvin);
  }

  private static double blend(double kelvin) {
    return Math.tanh(0.0415 * (kelvin - 218.8));
  }

  private static double blended(double kelvin) {
    return 53.878 - 1331.22 / kelvin - 9.44523 * Math.log(kelvin) + 0.014025 * kelvin;
  }
}

package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isTemperature;
import static org.metlite.internal.Ranges.within;

/** Dry air and saturation from Properties of Air by Tracy et al., named as in DRYAIR and VAPPRS. */
public final class Tracy {

  private Tracy() {}

  /**
   * Pressure of the standard atmosphere.
   *
   * <p>DRYAIR uses this when it is given no pressure. Source: Tracy et al., DRYAIR.
   *
   * <p>Correction: The listing allows 20000 m, but its lapse rate ends at 11000 m, and so does this
   * function.
   *
   * <p>Example: {@code patmos(1000)}
   *
   * @param altitudeM altitude, -1000 to 11000 m
   * @return pressure, in Pa; NaN outside the range
   */
  public static double patmos(double altitudeM) {
    if (!within(altitudeM, -1000, 11000)) {
      return NaN;
    }
    return 101325 * Math.pow(1 - 0.0065 * altitudeM / 288, 1 / 0.190284);
  }

  /**
   * Pressure of the standard atmosphere, as lettered on its figure.
   *
   * <p>Source: Tracy et al., fig. 11.
   *
   * <p>Example: {@code patmosFigure(1000)}
   *
   * @param altitudeM altitude, -1000 to 11000 m
   * @return pressure, in Pa; NaN outside the range
   */
  public static double patmosFigure(double altitudeM) {
    if (!within(altitudeM, -1000, 11000)) {
      return NaN;
    }
    return 101325 * Math.pow(1 - 2.2569e-5 * altitudeM, 5.2553);
  }

  /**
   * Density of dry air.
   *
   * <p>Source: Tracy et al., DRYAIR and fig. 2.
   *
   * <p>Example: {@code densty(25, 101325)}
   *
   * @param dryBulbC dry-bulb temperature, above -273.15 to 1000 °C
   * @param pressurePa barometric pressure, 1 to 200000 Pa
   * @return density, in kg/m³; NaN outside the ranges
   */
  public static double densty(double dryBulbC, double pressurePa) {
    if (!(dryBulbC > -273.15 && dryBulbC <= 1000 && within(pressurePa, 1, 200000))) {
      return NaN;
    }
    return pressurePa / (287.04 * (dryBulbC + ZERO_CELSIUS_K));
  }

  /**
   * Dynamic viscosity of dry air, by Sutherland's law.
   *
   * <p>Source: Tracy et al., DRYAIR and fig. 5.
   *
   * <p>Example: {@code visdyn(25)}
   *
   * @param dryBulbC dry-bulb temperature, above -273.15 to 1000 °C
   * @return dynamic viscosity, in kg/(m s); NaN outside the range
   */
  public static double visdyn(double dryBulbC) {
    if (!(dryBulbC > -273.15 && dryBulbC <= 1000)) {
      return NaN;
    }
    double kelvin = dryBulbC + ZERO_CELSIUS_K;
    return 1.8325e-5 * (296.16 + 120) / (kelvin + 120) * Math.pow(kelvin / 296.16, 1.5);
  }

  /**
   * Kinematic viscosity of dry air.
   *
   * <p>Source: Tracy et al., DRYAIR and fig. 7.
   *
   * <p>Example: {@code viskin(25, 101325)}
   *
   * @param dryBulbC dry-bulb temperature, above -273.15 to 1000 °C
   * @param pressurePa barometric pressure, 1 to 200000 Pa
   * @return kinematic viscosity, in m²/s; NaN outside the ranges
   */
  public static double viskin(double dryBulbC, double pressurePa) {
    return visdyn(dryBulbC) / densty(dryBulbC, pressurePa);
  }

  /**
   * Diffusivity of water vapor in air.
   *
   * <p>Source: Tracy et al., DRYAIR and fig. 4.
   *
   * <p>Example: {@code difvpr(25, 101325)}
   *
   * @param dryBulbC dry-bulb temperature, above -273.15 to 1000 °C
   * @param pressurePa barometric pressure, 1 to 200000 Pa
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double difvpr(double dryBulbC, double pressurePa) {
    if (!(dryBulbC > -273.15 && dryBulbC <= 1000 && within(pressurePa, 1, 200000))) {
      return NaN;
    }
    return 2.26e-5
        * Math.pow((dryBulbC + ZERO_CELSIUS_K) / ZERO_CELSIUS_K, 1.81)
        * 1e5
        / pressurePa;
  }

  /**
   * Thermal conductivity of dry air.
   *
   * <p>The range is that of the figure's equation. Source: Tracy et al., DRYAIR and fig. 14.
   *
   * <p>Example: {@code thcond(25)}
   *
   * @param dryBulbC dry-bulb temperature, -20 to 40 °C
   * @return thermal conductivity, in W/(m K); NaN outside the range
   */
  public static double thcond(double dryBulbC) {
    if (!within(dryBulbC, -20, 40)) {
      return NaN;
    }
    return 0.02425 + 7.038e-5 * dryBulbC;
  }

  /**
   * Latent heat of vaporization of water.
   *
   * <p>The range is that of the figure's equation. Source: Tracy et al., DRYAIR and fig. 8.
   *
   * <p>Example: {@code htovpr(25)}
   *
   * @param dryBulbC dry-bulb temperature, -20 to 60 °C
   * @return latent heat, in J/kg; NaN outside the range
   */
  public static double htovpr(double dryBulbC) {
    if (!within(dryBulbC, -20, 60)) {
      return NaN;
    }
    return 2.5012e6 - 2378.7 * dryBulbC;
  }

  /**
   * Coefficient of volume expansion of air.
   *
   * <p>Source: Tracy et al., DRYAIR and fig. 13.
   *
   * <p>Example: {@code tcoeff(25)}
   *
   * @param dryBulbC dry-bulb temperature, above -273.15 to 1000 °C
   * @return expansion coefficient, in 1/K; NaN outside the range
   */
  public static double tcoeff(double dryBulbC) {
    if (!(dryBulbC > -273.15 && dryBulbC <= 1000)) {
      return NaN;
    }
    return 1 / (dryBulbC + ZERO_CELSIUS_K);
  }

  /**
   * The properties of air in the Grashof number, gβ/ν².
   *
   * <p>Source: Tracy et al., DRYAIR.
   *
   * <p>Correction: Gravity is printed as 0.0980616, which is 100 times too small for the stated
   * unit; 9.80616 m/s² is used.
   *
   * <p>Example: {@code ggroup(20, 101325)}
   *
   * @param dryBulbC dry-bulb temperature, above -273.15 to 1000 °C
   * @param pressurePa barometric pressure, 1 to 200000 Pa
   * @return Grashof number per cubed length and temperature difference, in 1/(m³ K); NaN outside
   *     the ranges
   */
  public static double ggroup(double dryBulbC, double pressurePa) {
    return 9.80616 * expansionOverViscositySquared(dryBulbC, pressurePa);
  }

  /**
   * The properties of air in the Grashof number, as lettered on their figure.
   *
   * <p>Source: Tracy et al., fig. 6.
   *
   * <p>Correction: Gravity is printed as 0.0980618, which is 100 times too small for the stated
   * unit; 9.80618 m/s² is used.
   *
   * <p>Example: {@code ggroupFigure(20, 101325)}
   *
   * @param dryBulbC dry-bulb temperature, above -273.15 to 1000 °C
   * @param pressurePa barometric pressure, 1 to 200000 Pa
   * @return Grashof number per cubed length and temperature difference, in 1/(m³ K); NaN outside
   *     the ranges
   */
  public static double ggroupFigure(double dryBulbC, double pressurePa) {
    return 9.80618 * expansionOverViscositySquared(dryBulbC, pressurePa);
  }

  /**
   * Emittance of a black body.
   *
   * <p>Source: Tracy et al., DRYAIR.
   *
   * <p>Example: {@code bbemit(25)}
   *
   * @param temperatureC temperature, above -273.15 to 10000 °C
   * @return emittance, in W/m²; NaN outside the range
   */
  public static double bbemit(double temperatureC) {
    if (!(temperatureC > -273.15 && temperatureC <= 10000)) {
      return NaN;
    }
    return 5.670367e-8 * Math.pow(temperatureC + ZERO_CELSIUS_K, 4);
  }

  /**
   * Emittance of a black body, with the older constant of its figure.
   *
   * <p>Source: Tracy et al., fig. 1.
   *
   * <p>Example: {@code bbemitFigure(25)}
   *
   * @param temperatureC temperature, above -273.15 to 10000 °C
   * @return emittance, in W/m²; NaN outside the range
   */
  public static double bbemitFigure(double temperatureC) {
    if (!(temperatureC > -273.15 && temperatureC <= 10000)) {
      return NaN;
    }
    return 5.67032e-8 * Math.pow(temperatureC + ZERO_CELSIUS_K, 4);
  }

  /**
   * Wavelength at which a black body emits most.
   *
   * <p>Source: Tracy et al., DRYAIR and fig. 19.
   *
   * <p>Example: {@code emtmax(25)}
   *
   * @param temperatureC temperature, above -273.15 to 10000 °C
   * @return wavelength, in m; NaN outside the range
   */
  public static double emtmax(double temperatureC) {
    if (!(temperatureC > -273.15 && temperatureC <= 10000)) {
      return NaN;
    }
    return 2.897e-3 / (temperatureC + ZERO_CELSIUS_K);
  }

  /**
   * Fahrenheit from Celsius.
   *
   * <p>Source: Tracy et al., fig. 12.
   *
   * <p>Example: {@code fahrenheit(25)}
   *
   * @param temperatureC temperature, above -273.15 to 10000 °C
   * @return temperature, in °F; NaN outside the range
   */
  public static double fahrenheit(double temperatureC) {
    if (!(temperatureC > -273.15 && temperatureC <= 10000)) {
      return NaN;
    }
    return 1.8 * temperatureC + 32;
  }

  /**
   * Goff and Gratch's saturation vapor pressure: over water above 0 °C, otherwise over ice.
   *
   * <p>The ice point is 273.16 K, as on the scale of Goff and Gratch. Source: Tracy et al., VAPPRS.
   *
   * <p>Example: {@code vapprs(20)}
   *
   * @param temperatureC temperature, -100 to 100 °C
   * @return saturation vapor pressure, in Pa; NaN outside the range
   */
  public static double vapprs(double temperatureC) {
    if (!isTemperature(temperatureC)) {
      return NaN;
    }
    double kelvin = temperatureC + 273.16;
    return 100 * Math.pow(10, temperatureC > 0 ? logOverWater(kelvin) : logOverIce(kelvin));
  }

  /**
   * Tetens's saturation vapor pressure over water.
   *
   * <p>Within 0.1 % of {@link #vapprs} above 0 °C; less good in the cold. Source: Tracy et al.,
   * fig. 3.
   *
   * <p>Example: {@code tetensWater(20)}
   *
   * @param temperatureC temperature, -100 to 50 °C
   * @return saturation vapor pressure, in Pa; NaN outside the range
   */
  public static double tetensWater(double temperatureC) {
    if (!within(temperatureC, -100, 50)) {
      return NaN;
    }
    return tetens(7.5 * temperatureC / (temperatureC + 237.3));
  }

  /**
   * Tetens's saturation vapor pressure over ice.
   *
   * <p>Below {@link #vapprs} by 0.4 % at -20 °C and 1.7 % at -40 °C. Source: Tracy et al., fig. 3.
   *
   * <p>Example: {@code tetensIce(-20)}
   *
   * @param temperatureC temperature, -100 to 0 °C
   * @return saturation vapor pressure, in Pa; NaN outside the range
   */
  public static double tetensIce(double temperatureC) {
    if (!within(temperatureC, -100, 0)) {
      return NaN;
    }
    return tetens(9.5 * temperatureC / (temperatureC + 265.5));
  }

  private static double expansionOverViscositySquared(double dryBulbC, double pressurePa) {
    double viscosity = viskin(dryBulbC, pressurePa);
    return tcoeff(dryBulbC) / (viscosity * viscosity);
  }

  private static double logOverWater(double kelvin) {
    double ratio = 373.16 / kelvin;
    return -7.90298 * (ratio - 1)
        + 5.02808 * Math.log10(ratio)
        - 1.3816e-7 * (Math.pow(10, 11.344 * (1 - 1 / ratio)) - 1)
        + 8.1328e-3 * (Math.pow(10, -3.49149 * (ratio - 1)) - 1)
        + Math.log10(1013.246);
  }

  private static double logOverIce(double kelvin) {
    double ratio = 273.16 / kelvin;
    return -9.09718 * (ratio - 1)
        - 3.56654 * Math.log10(ratio)
        + 0.876793 * (1 - 1 / ratio)
        + Math.log10(6.1071);
  }

  private static double tetens(double exponent) {
    return 100 * Math.pow(10, 0.7858 + exponent);
  }
}

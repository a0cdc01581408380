package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.within;

/** Humidity from Andreas (2005). */
public final class Andreas {
  private Andreas() {}

  /**
   * Buck's saturation vapor pressure over water.
   *
   * <p>Source: Andreas (2005), eq. A4.1.
   *
   * <p>Example: {@code buckWater(20, 1000)}
   *
   * @param temperatureC temperature, -20 to 50 °C
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return saturation vapor pressure in air, in mb; NaN outside the ranges
   */
  public static double buckWater(double temperatureC, double pressureMb) {
    if (!(within(temperatureC, -20, 50) && isPositive(pressureMb, 2000))) {
      return NaN;
    }
    return buckLiquid(17.502 * temperatureC / (240.97 + temperatureC), pressureMb);
  }

  /**
   * Buck's saturation vapor pressure over supercooled water.
   *
   * <p>Source: Andreas (2005), eq. A4.2.
   *
   * <p>Example: {@code buckSupercooled(-20, 1000)}
   *
   * @param temperatureC temperature, -40 to 0 °C
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return saturation vapor pressure in air, in mb; NaN outside the ranges
   */
  public static double buckSupercooled(double temperatureC, double pressureMb) {
    if (!(within(temperatureC, -40, 0) && isPositive(pressureMb, 2000))) {
      return NaN;
    }
    return buckLiquid(17.966 * temperatureC / (247.15 + temperatureC), pressureMb);
  }

  /**
   * Buck's saturation vapor pressure over ice.
   *
   * <p>Source: Andreas (2005), eq. A4.3.
   *
   * <p>Example: {@code buckIce(-20, 1000)}
   *
   * @param temperatureC temperature, -50 to 0 °C
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return saturation vapor pressure in air, in mb; NaN outside the ranges
   */
  public static double buckIce(double temperatureC, double pressureMb) {
    if (!(within(temperatureC, -50, 0) && isPositive(pressureMb, 2000))) {
      return NaN;
    }
    return 6.1115
        * (1.0003 + 4.18e-6 * pressureMb)
        * Math.exp(22.452 * temperatureC / (272.55 + temperatureC));
  }

  /**
   * Relative humidity as a ratio of pressures.
   *
   * <p>Source: Andreas (2005), eq. A4.15.
   *
   * <p>Example: {@code relativeHumidity(12, 23.5)}
   *
   * @param vaporMb vapor pressure, 0 to 1000 mb
   * @param saturationMb saturation vapor pressure, above 0 to 1000 mb
   * @return relative humidity, in %; NaN outside the ranges
   */
  public static double relativeHumidity(double vaporMb, double saturationMb) {
    if (!(within(vaporMb, 0, 1000) && isPositive(saturationMb, 1000))) {
      return NaN;
    }
    return 100 * vaporMb / saturationMb;
  }

  /**
   * Relative humidity as Table A1 gives it: over ice below 0 °C.
   *
   * <p>Each of the two temperatures takes the ice curve when it is below 0 °C. Source: Andreas
   * (2005), Table A1.
   *
   * <p>Example: {@code humidityFromDewOrFrostPoint(20, 10, 1000)}
   *
   * @param airC air temperature, -50 to 50 °C
   * @param dewPointC dew point, or frost point if below 0 °C, -50 to 50 °C
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return relative humidity, in %; NaN outside the ranges
   */
  public static double humidityFromDewOrFrostPoint(
      double airC, double dewPointC, double pressureMb) {
    return relativeHumidity(waterOrIce(dewPointC, pressureMb), waterOrIce(airC, pressureMb));
  }

  /**
   * Vapor pressure from dry and wet bulb, by the short form behind Table A2.
   *
   * <p>Source: Andreas (2005), eq. A4.19.
   *
   * <p>Example: {@code psychrometerApproximate(20, 14, 1000)}
   *
   * @param airC air temperature, 0 to 40 °C
   * @param wetBulbC wet-bulb temperature, -20 to 40 °C
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return vapor pressure, in mb; NaN outside the ranges, or if the result is negative or reaches
   *     the pressure
   */
  public static double psychrometerApproximate(double airC, double wetBulbC, double pressureMb) {
    if (!within(wetBulbC, -20, 40)) {
      return NaN;
    }
    double vaporMb =
        buckWater(wetBulbC, pressureMb)
            - pressureMb
                * AndreasHeat.dryAirSpecificHeat(airC)
                / (0.622 * AndreasHeat.latentHeatOfVaporization(airC))
                * (airC - wetBulbC);
    return vaporMb >= 0 && vaporMb < pressureMb ? vaporMb : NaN;
  }

  private static double buckLiquid(double exponent, double pressureMb) {
    return 6.1121 * (1.0007 + 3.46e-6 * pressureMb) * Math.exp(exponent);
  }

  private static double waterOrIce(double temperatureC, double pressureMb) {
    return temperatureC < 0
        ? buckIce(temperatureC, pressureMb)
        : buckWater(temperatureC, pressureMb);
  }
}

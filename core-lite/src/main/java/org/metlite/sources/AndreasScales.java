package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.within;

/** The equations behind the wind and temperature scales of Andreas (2005). */
public final class AndreasScales {

  private AndreasScales() {}

  /**
   * Wind speed at the middle of a Beaufort force.
   *
   * <p>Adding half a force gives the upper limit. Source: Andreas (2005), eq. B1.1.
   *
   * <p>Example: {@code beaufortSpeed(6)}
   *
   * @param force Beaufort force, not always whole, 0 to 12
   * @return wind speed at 10 m, in m/s; NaN outside the range
   */
  public static double beaufortSpeed(double force) {
    if (!within(force, 0, 12)) {
      return NaN;
    }
    return 0.836 * Math.pow(force, 1.5);
  }

  /**
   * Lowest wind speed of a class of the original Fujita scale.
   *
   * <p>Source: Andreas (2005), eq. B3.1.
   *
   * <p>Example: {@code fujitaSpeed(2)}
   *
   * @param fujita Fujita number, not always whole, 0 to 6
   * @return wind speed, in m/s; NaN outside the range
   */
  public static double fujitaSpeed(double fujita) {
    if (!within(fujita, 0, 6)) {
      return NaN;
    }
    return 6.30 * Math.pow(fujita + 2, 1.5);
  }

  /**
   * Celsius temperature from Fahrenheit.
   *
   * <p>Source: Andreas (2005), eq. C1.3.
   *
   * <p>Example: {@code celsius(68)}
   *
   * @param temperatureF temperature, -459.67 to 1e6 °F
   * @return temperature, in °C; NaN outside the range
   */
  public static double celsius(double temperatureF) {
    if (!within(temperatureF, -459.67, 1e6)) {
      return NaN;
    }
    return (temperatureF - 32) * 5 / 9;
  }
}

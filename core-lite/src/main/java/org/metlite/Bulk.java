package org.metlite;

import static java.lang.Double.NaN;

import org.metlite.internal.WaterCurve;

/**
 * The commonest functions over arrays that the caller owns.
 *
 * <p>Each reads {@code length} elements of every input, from {@code offset} on, and writes the same
 * elements of {@code result}, which may be one of the inputs. Every value is exactly that of the
 * scalar function, NaN included. If an array is null or too short, a method returns false, and sets
 * what {@code result} has of those elements to NaN, so that no old value passes for a new one.
 */
public final class Bulk {
  private Bulk() {}

  /**
   * {@link Humidity#saturationVaporPressure} of each element.
   *
   * @param temperatureC temperatures, in °C
   * @param result receives the pressures, in hPa
   * @param offset index of the first element
   * @param length number of elements
   * @return whether every array has these elements
   */
  public static boolean saturationVaporPressures(
      double[] temperatureC, double[] result, int offset, int length) {
    if (!fit(temperatureC, temperatureC, temperatureC, result, offset, length)) {
      return false;
    }
    for (int i = offset, end = offset + length; i < end; i++) {
      double celsius = temperatureC[i];
      // The root is NaN beyond ±100 °C. A branch would keep the compiler from using vectors.
      result[i] = WaterCurve.pressure(celsius) + 0 * Math.sqrt(100 - Math.abs(celsius));
    }
    return true;
  }

  /**
   * {@link Humidity#dewPoint} of each element.
   *
   * @param airC air temperatures, in °C
   * @param humidityPct relative humidities over water, in %
   * @param result receives the dew points, in °C
   * @param offset index of the first element
   * @param length number of elements
   * @return whether every array has these elements
   */
  public static boolean dewPoints(
      double[] airC, double[] humidityPct, double[] result, int offset, int length) {
    if (!fit(airC, humidityPct, humidityPct, result, offset, length)) {
      return false;
    }
    for (int i = offset; i < offset + length; i++) {
      result[i] = Humidity.dewPoint(airC[i], humidityPct[i]);
    }
    return true;
  }

  /**
   * {@link Humidity#wetBulb} of each element.
   *
   * @param airC air temperatures, in °C
   * @param humidityPct relative humidities over water, in %
   * @param pressureHpa air pressures, in hPa
   * @param result receives the wet-bulb temperatures, in °C
   * @param offset index of the first element
   * @param length number of elements
   * @return whether every array has these elements
   */
  public static boolean wetBulbs(
      double[] airC,
      double[] humidityPct,
      double[] pressureHpa,
      double[] result,
      int offset,
      int length) {
    if (!fit(airC, humidityPct, pressureHpa, result, offset, length)) {
      return false;
    }
    for (int i = offset; i < offset + length; i++) {
      result[i] = Humidity.wetBulb(airC[i], humidityPct[i], pressureHpa[i]);
    }
    return true;
  }

  /**
   * {@link Air#airDensity} of each element.
   *
   * @param airC air temperatures, in °C
   * @param humidityPct relative humidities over water, in %
   * @param pressureHpa air pressures, in hPa
   * @param result receives the densities, in kg/m³
   * @param offset index of the first element
   * @param length number of elements
   * @return whether every array has these elements
   */
  public static boolean airDensities(
      double[] airC,
      double[] humidityPct,
      double[] pressureHpa,
      double[] result,
      int offset,
      int length) {
    if (!fit(airC, humidityPct, pressureHpa, result, offset, length)) {
      return false;
    }
    for (int i = offset; i < offset + length; i++) {
      result[i] = Air.airDensity(airC[i], humidityPct[i], pressureHpa[i]);
    }
    return true;
  }

  private static boolean fit(
      double[] first, double[] second, double[] third, double[] result, int offset, int length) {
    long end = (long) offset + length;
    if (offset >= 0
        && length >= 0
        && reaches(first, end)
        && reaches(second, end)
        && reaches(third, end)
        && reaches(result, end)) {
      return true;
    }
    for (int i = Math.max(offset, 0); i < end && reaches(result, i + 1L); i++) {
      result[i] = NaN;
    }
    return false;
  }

  private static boolean reaches(double[] array, long end) {
    return array != null && end <= array.length;
  }
}

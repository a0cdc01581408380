package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.within;

/** Wind as speed and direction, or as components. */
public final class Wind {

  private Wind() {}

  /**
   * Eastward component of a wind, u.
   *
   * <p>Source: definition.
   *
   * <p>Example: {@code windEastward(10, 225)}
   *
   * @param windMs wind speed, 0 to 200 m/s
   * @param directionDeg direction that the wind comes from, clockwise from north, 0 to 360 °
   * @return eastward component, in m/s; NaN outside the ranges
   */
  public static double windEastward(double windMs, double directionDeg) {
    if (!(within(windMs, 0, 200) && within(directionDeg, 0, 360))) {
      return NaN;
    }
    return 0 - windMs * sine(directionDeg);
  }

  /**
   * Northward component of a wind, v.
   *
   * <p>Source: definition.
   *
   * <p>Example: {@code windNorthward(10, 225)}
   *
   * @param windMs wind speed, 0 to 200 m/s
   * @param directionDeg direction that the wind comes from, clockwise from north, 0 to 360 °
   * @return northward component, in m/s; NaN outside the ranges
   */
  public static double windNorthward(double windMs, double directionDeg) {
    if (!(within(windMs, 0, 200) && within(directionDeg, 0, 360))) {
      return NaN;
    }
    return 0 - windMs * sine(directionDeg + 90);
  }

  /**
   * Wind speed from its components.
   *
   * <p>Source: definition.
   *
   * <p>Example: {@code windSpeed(3, 4)}
   *
   * @param eastwardMs component toward the east, -200 to 200 m/s
   * @param northwardMs component toward the north, -200 to 200 m/s
   * @return wind speed, in m/s; NaN outside the ranges
   */
  public static double windSpeed(double eastwardMs, double northwardMs) {
    if (!(within(eastwardMs, -200, 200) && within(northwardMs, -200, 200))) {
      return NaN;
    }
    return Math.sqrt(eastwardMs * eastwardMs + northwardMs * northwardMs);
  }

  /**
   * Direction that a wind comes from, clockwise from north.
   *
   * <p>A north wind is 360, never 0, as in weather reports. Source: definition.
   *
   * <p>Example: {@code windDirection(3, 4)}
   *
   * @param eastwardMs component toward the east, -200 to 200 m/s
   * @param northwardMs component toward the north, -200 to 200 m/s
   * @return direction, in °; NaN outside the ranges, or in a calm
   */
  public static double windDirection(double eastwardMs, double northwardMs) {
    if (!(within(eastwardMs, -200, 200)
        && within(northwardMs, -200, 200)
        && (eastwardMs != 0 || northwardMs != 0))) {
      return NaN;
    }
    double degrees = 180 + Math.atan2(eastwardMs, northwardMs) / Math.PI * 180;
    return degrees > 0 ? degrees : 360;
  }

  /** For 0 to 450 degrees, folded so that the four main points give exactly 0 and 1. */
  private static double sine(double degrees) {
    double folded = degrees > 270 ? degrees - 360 : Math.min(degrees, 180 - degrees);
    return Math.sin(folded / 180 * Math.PI);
  }
}

package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isWhole;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.WindLimits;

/** The Beaufort scale: the force of a wind, and the limits and waves of a force. */
public final class Beaufort {
  private static final double[] WAVE_LOW_M = {
    0, 0.1, 0.3, 0.6, 1.5, 2, 3.5, 5, 7.5, 9.5, 12, 15, 15
  };
  private static final double[] WAVE_HIGH_M = {0, 0.2, 0.5, 1};

  private Beaufort() {}

  /**
   * Beaufort force of a wind in m/s.
   *
   * <p>For the mean wind at 10 m. Each unit has its own limits, so do not convert first. The speed
   * is first rounded to 0.1 m/s. Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortForce(10)}
   *
   * @param windMs wind speed, 0 to 200 m/s
   * @return Beaufort force; NaN outside the range
   */
  public static double beaufortForce(double windMs) {
    if (!within(windMs, 0, 200)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.BEAUFORT_TENTHS, 12, 10 * windMs);
  }

  /**
   * Beaufort force of a wind in kt.
   *
   * <p>For the mean wind at 10 m. Each unit has its own limits, so do not convert first. The speed
   * is first rounded to whole kt. Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortForceFromKnots(16)}
   *
   * @param windKnots wind speed, 0 to 400 kt
   * @return Beaufort force; NaN outside the range
   */
  public static double beaufortForceFromKnots(double windKnots) {
    if (!within(windKnots, 0, 400)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.BEAUFORT_KNOTS, 12, windKnots);
  }

  /**
   * Beaufort force of a wind in mph.
   *
   * <p>For the mean wind at 10 m. Each unit has its own limits, so do not convert first. The speed
   * is first rounded to whole mph. Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortForceFromMph(20)}
   *
   * @param windMph wind speed, 0 to 450 mph
   * @return Beaufort force; NaN outside the range
   */
  public static double beaufortForceFromMph(double windMph) {
    if (!within(windMph, 0, 450)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.BEAUFORT_MPH, 12, windMph);
  }

  /**
   * Lowest speed of a Beaufort force, in m/s.
   *
   * <p>Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortLowerLimit(3)}
   *
   * @param force Beaufort force, 0 to 12
   * @return wind speed, in m/s; NaN outside the range, or for a fraction
   */
  public static double beaufortLowerLimit(double force) {
    return WindLimits.lower(WindLimits.BEAUFORT_TENTHS, 12, force) / 10;
  }

  /**
   * Highest speed of a Beaufort force, in m/s.
   *
   * <p>The top class has none. Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortUpperLimit(3)}
   *
   * @param force Beaufort force, 0 to 11
   * @return wind speed, in m/s; NaN outside the range, or for a fraction
   */
  public static double beaufortUpperLimit(double force) {
    return WindLimits.upper(WindLimits.BEAUFORT_TENTHS, 12, force) / 10;
  }

  /**
   * Lowest speed of a Beaufort force, in kt.
   *
   * <p>Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortLowerLimitKnots(3)}
   *
   * @param force Beaufort force, 0 to 12
   * @return wind speed, in kt; NaN outside the range, or for a fraction
   */
  public static double beaufortLowerLimitKnots(double force) {
    return WindLimits.lower(WindLimits.BEAUFORT_KNOTS, 12, force);
  }

  /**
   * Highest speed of a Beaufort force, in kt.
   *
   * <p>The top class has none. Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortUpperLimitKnots(3)}
   *
   * @param force Beaufort force, 0 to 11
   * @return wind speed, in kt; NaN outside the range, or for a fraction
   */
  public static double beaufortUpperLimitKnots(double force) {
    return WindLimits.upper(WindLimits.BEAUFORT_KNOTS, 12, force);
  }

  /**
   * Lowest speed of a Beaufort force, in mph.
   *
   * <p>Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortLowerLimitMph(3)}
   *
   * @param force Beaufort force, 0 to 12
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double beaufortLowerLimitMph(double force) {
    return WindLimits.lower(WindLimits.BEAUFORT_MPH, 12, force);
  }

  /**
   * Highest speed of a Beaufort force, in mph.
   *
   * <p>The top class has none. Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortUpperLimitMph(3)}
   *
   * @param force Beaufort force, 0 to 11
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double beaufortUpperLimitMph(double force) {
    return WindLimits.upper(WindLimits.BEAUFORT_MPH, 12, force);
  }

  /**
   * Beaufort force of a wind in km/h.
   *
   * <p>For the mean wind at 10 m. The speed is first rounded to whole km/h. Source: the customary
   * limits in km/h.
   *
   * <p>Example: {@code beaufortForceFromKmh(35)}
   *
   * @param windKmh wind speed, 0 to 720 km/h
   * @return Beaufort force; NaN outside the range
   */
  public static double beaufortForceFromKmh(double windKmh) {
    if (!within(windKmh, 0, 720)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.BEAUFORT_KMH, 12, windKmh);
  }

  /**
   * Lowest speed of a Beaufort force, in km/h.
   *
   * <p>Source: the customary limits in km/h.
   *
   * <p>Example: {@code beaufortLowerLimitKmh(3)}
   *
   * @param force Beaufort force, 0 to 12
   * @return wind speed, in km/h; NaN outside the range, or for a fraction
   */
  public static double beaufortLowerLimitKmh(double force) {
    return WindLimits.lower(WindLimits.BEAUFORT_KMH, 12, force);
  }

  /**
   * Highest speed of a Beaufort force, in km/h.
   *
   * <p>The top class has none. Source: the customary limits in km/h.
   *
   * <p>Example: {@code beaufortUpperLimitKmh(3)}
   *
   * @param force Beaufort force, 0 to 11
   * @return wind speed, in km/h; NaN outside the range, or for a fraction
   */
  public static double beaufortUpperLimitKmh(double force) {
    return WindLimits.upper(WindLimits.BEAUFORT_KMH, 12, force);
  }

  /**
   * Significant wave height on the open sea at a Beaufort force.
   *
   * <p>For forces 1 to 3 it is the low end of a range, and at force 12 the waves are higher than
   * this. Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortWaveHeight(6)}
   *
   * @param force Beaufort force, 0 to 12
   * @return wave height, in m; NaN outside the range, or for a fraction
   */
  public static double beaufortWaveHeight(double force) {
    if (!isWhole(force, 0, 12)) {
      return NaN;
    }
    return WAVE_LOW_M[(int) force];
  }

  /**
   * High end of the significant wave height at a Beaufort force.
   *
   * <p>From force 4 the table gives one height, not a range. Source: Andreas (2005), Table B1.
   *
   * <p>Example: {@code beaufortWaveHeightUpperLimit(3)}
   *
   * @param force Beaufort force, 0 to 11
   * @return wave height, in m; NaN outside the range, or for a fraction
   */
  public static double beaufortWaveHeightUpperLimit(double force) {
    if (!isWhole(force, 0, 11)) {
      return NaN;
    }
    return force < 4 ? WAVE_HIGH_M[(int) force] : beaufortWaveHeight(force);
  }
}

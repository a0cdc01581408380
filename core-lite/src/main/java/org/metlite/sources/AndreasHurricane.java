package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isWhole;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.WindLimits;

/** The Saffir-Simpson scale as Andreas (2005) prints it, with pressure and surge. */
public final class AndreasHurricane {
  private static final double[] LOWEST_PRESSURE_MB = {980, 965, 945, 920};
  private static final double[] LOWEST_SURGE_DM = {10, 18, 27, 39, 57};

  private AndreasHurricane() {}

  /**
   * Hurricane category of a wind in m/s.
   *
   * <p>The Saffir-Simpson scale as it stood before 2012. The speed is first rounded to whole m/s.
   * Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code category(50)}
   *
   * @param windMs wind speed, 16.5 to 200 m/s
   * @return category, with 0 for a tropical storm; NaN outside the range
   */
  public static double category(double windMs) {
    if (!within(windMs, 16.5, 200)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.OLD_HURRICANE_MS, 5, windMs);
  }

  /**
   * Hurricane category of a wind in kt.
   *
   * <p>The Saffir-Simpson scale as it stood before 2012. The speed is first rounded to whole kt.
   * Source: Andreas (2005), Table B2.
   *
   * <p>Correction: A tropical storm starts at 34 kt, as 39 mph and force 8 do; the table prints 35.
   *
   * <p>Example: {@code categoryFromKnots(100)}
   *
   * @param windKnots wind speed, 33.5 to 400 kt
   * @return category, with 0 for a tropical storm; NaN outside the range
   */
  public static double categoryFromKnots(double windKnots) {
    if (!within(windKnots, 33.5, 400)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.OLD_HURRICANE_KNOTS, 5, windKnots);
  }

  /**
   * Hurricane category of a wind in mph.
   *
   * <p>The Saffir-Simpson scale as it stood before 2012. The speed is first rounded to whole mph.
   * Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code categoryFromMph(115)}
   *
   * @param windMph wind speed, 38.5 to 450 mph
   * @return category, with 0 for a tropical storm; NaN outside the range
   */
  public static double categoryFromMph(double windMph) {
    if (!within(windMph, 38.5, 450)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.OLD_HURRICANE_MPH, 5, windMph);
  }

  /**
   * Lowest speed of a hurricane category, in m/s.
   *
   * <p>Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code windLowerLimit(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 5
   * @return wind speed, in m/s; NaN outside the range, or for a fraction
   */
  public static double windLowerLimit(double category) {
    return WindLimits.lower(WindLimits.OLD_HURRICANE_MS, 5, category);
  }

  /**
   * Highest speed of a hurricane category, in m/s.
   *
   * <p>The top class has none. Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code windUpperLimit(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 4
   * @return wind speed, in m/s; NaN outside the range, or for a fraction
   */
  public static double windUpperLimit(double category) {
    return WindLimits.upper(WindLimits.OLD_HURRICANE_MS, 5, category);
  }

  /**
   * Lowest speed of a hurricane category, in kt.
   *
   * <p>Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code windLowerLimitKnots(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 5
   * @return wind speed, in kt; NaN outside the range, or for a fraction
   */
  public static double windLowerLimitKnots(double category) {
    return WindLimits.lower(WindLimits.OLD_HURRICANE_KNOTS, 5, category);
  }

  /**
   * Highest speed of a hurricane category, in kt.
   *
   * <p>The top class has none. Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code windUpperLimitKnots(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 4
   * @return wind speed, in kt; NaN outside the range, or for a fraction
   */
  public static double windUpperLimitKnots(double category) {
    return WindLimits.upper(WindLimits.OLD_HURRICANE_KNOTS, 5, category);
  }

  /**
   * Lowest speed of a hurricane category, in mph.
   *
   * <p>Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code windLowerLimitMph(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 5
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double windLowerLimitMph(double category) {
    return WindLimits.lower(WindLimits.OLD_HURRICANE_MPH, 5, category);
  }

  /**
   * Highest speed of a hurricane category, in mph.
   *
   * <p>The top class has none. Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code windUpperLimitMph(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 4
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double windUpperLimitMph(double category) {
    return WindLimits.upper(WindLimits.OLD_HURRICANE_MPH, 5, category);
  }

  /**
   * Lowest central pressure of a hurricane category.
   *
   * <p>Source: Andreas (2005), Table B2.
   *
   * <p>Correction: Category 1 includes 980 mb; the table prints it as excluded.
   *
   * <p>Example: {@code pressureLowerLimit(3)}
   *
   * @param category category, 1 to 4
   * @return central pressure, in mb; NaN outside the range, or for a fraction
   */
  public static double pressureLowerLimit(double category) {
    if (!isWhole(category, 1, 4)) {
      return NaN;
    }
    return LOWEST_PRESSURE_MB[(int) (category - 1)];
  }

  /**
   * Highest central pressure of a hurricane category.
   *
   * <p>Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code pressureUpperLimit(3)}
   *
   * @param category category, 2 to 5
   * @return central pressure, in mb; NaN outside the range, or for a fraction
   */
  public static double pressureUpperLimit(double category) {
    if (!isWhole(category, 2, 5)) {
      return NaN;
    }
    return pressureLowerLimit(category - 1) - 1;
  }

  /**
   * Lowest storm surge of a hurricane category.
   *
   * <p>Source: Andreas (2005), Table B2.
   *
   * <p>Correction: Category 5 includes 5.7 m; the table prints it as excluded.
   *
   * <p>Example: {@code surgeLowerLimit(3)}
   *
   * @param category category, 1 to 5
   * @return storm surge, in m; NaN outside the range, or for a fraction
   */
  public static double surgeLowerLimit(double category) {
    if (!isWhole(category, 1, 5)) {
      return NaN;
    }
    return LOWEST_SURGE_DM[(int) (category - 1)] / 10;
  }

  /**
   * Highest storm surge of a hurricane category.
   *
   * <p>Source: Andreas (2005), Table B2.
   *
   * <p>Example: {@code surgeUpperLimit(3)}
   *
   * @param category category, 1 to 4
   * @return storm surge, in m; NaN outside the range, or for a fraction
   */
  public static double surgeUpperLimit(double category) {
    if (!isWhole(category, 1, 4)) {
      return NaN;
    }
    return (LOWEST_SURGE_DM[(int) category] - 1) / 10;
  }
}

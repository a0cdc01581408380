package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.WindLimits;

/** The scales of hurricanes and tornadoes: the class of a wind, and the limits of a class. */
public final class Storms {

  private Storms() {}

  /**
   * Saffir-Simpson category of a wind in m/s.
   *
   * <p>The scale has no limits in m/s, so the speed is converted to knots. Source: National
   * Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonCategory(50)}
   *
   * @param windMs wind speed, 17.24 to 200 m/s
   * @return category, with 0 for a tropical storm; NaN outside the range
   */
  public static double saffirSimpsonCategory(double windMs) {
    if (!within(windMs, 17.24, 200)) {
      return NaN;
    }
    return saffirSimpsonCategoryFromKnots(Units.knotsFromMetersPerSecond(windMs));
  }

  /**
   * Saffir-Simpson category of a wind in kt.
   *
   * <p>For the one-minute sustained wind. A wind below a tropical storm has no category. The speed
   * is first rounded to whole kt. Source: National Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonCategoryFromKnots(100)}
   *
   * @param windKnots wind speed, 33.5 to 400 kt
   * @return category, with 0 for a tropical storm; NaN outside the range
   */
  public static double saffirSimpsonCategoryFromKnots(double windKnots) {
    if (!within(windKnots, 33.5, 400)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.HURRICANE_KNOTS, 5, windKnots);
  }

  /**
   * Saffir-Simpson category of a wind in mph.
   *
   * <p>For the one-minute sustained wind. A wind below a tropical storm has no category. The speed
   * is first rounded to whole mph. Source: National Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonCategoryFromMph(115)}
   *
   * @param windMph wind speed, 38.5 to 450 mph
   * @return category, with 0 for a tropical storm; NaN outside the range
   */
  public static double saffirSimpsonCategoryFromMph(double windMph) {
    if (!within(windMph, 38.5, 450)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.HURRICANE_MPH, 5, windMph);
  }

  /**
   * Saffir-Simpson category of a wind in km/h.
   *
   * <p>For the one-minute sustained wind. A wind below a tropical storm has no category. The speed
   * is first rounded to whole km/h. Source: National Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonCategoryFromKmh(185)}
   *
   * @param windKmh wind speed, 62.5 to 720 km/h
   * @return category, with 0 for a tropical storm; NaN outside the range
   */
  public static double saffirSimpsonCategoryFromKmh(double windKmh) {
    if (!within(windKmh, 62.5, 720)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.HURRICANE_KMH, 5, windKmh);
  }

  /**
   * Lowest speed of a Saffir-Simpson category, in kt.
   *
   * <p>Source: National Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonLowerLimitKnots(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 5
   * @return wind speed, in kt; NaN outside the range, or for a fraction
   */
  public static double saffirSimpsonLowerLimitKnots(double category) {
    return WindLimits.lower(WindLimits.HURRICANE_KNOTS, 5, category);
  }

  /**
   * Highest speed of a Saffir-Simpson category, in kt.
   *
   * <p>The top class has none. Source: National Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonUpperLimitKnots(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 4
   * @return wind speed, in kt; NaN outside the range, or for a fraction
   */
  public static double saffirSimpsonUpperLimitKnots(double category) {
    return WindLimits.upper(WindLimits.HURRICANE_KNOTS, 5, category);
  }

  /**
   * Lowest speed of a Saffir-Simpson category, in mph.
   *
   * <p>Source: National Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonLowerLimitMph(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 5
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double saffirSimpsonLowerLimitMph(double category) {
    return WindLimits.lower(WindLimits.HURRICANE_MPH, 5, category);
  }

  /**
   * Highest speed of a Saffir-Simpson category, in mph.
   *
   * <p>The top class has none. Source: National Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonUpperLimitMph(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 4
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double saffirSimpsonUpperLimitMph(double category) {
    return WindLimits.upper(WindLimits.HURRICANE_MPH, 5, category);
  }

  /**
   * Lowest speed of a Saffir-Simpson category, in km/h.
   *
   * <p>Source: National Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonLowerLimitKmh(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 5
   * @return wind speed, in km/h; NaN outside the range, or for a fraction
   */
  public static double saffirSimpsonLowerLimitKmh(double category) {
    return WindLimits.lower(WindLimits.HURRICANE_KMH, 5, category);
  }

  /**
   * Highest speed of a Saffir-Simpson category, in km/h.
   *
   * <p>The top class has none. Source: National Hurricane Center, scale of 2012.
   *
   * <p>Example: {@code saffirSimpsonUpperLimitKmh(3)}
   *
   * @param category category, with 0 for a tropical storm, 0 to 4
   * @return wind speed, in km/h; NaN outside the range, or for a fraction
   */
  public static double saffirSimpsonUpperLimitKmh(double category) {
    return WindLimits.upper(WindLimits.HURRICANE_KMH, 5, category);
  }

  /**
   * Enhanced Fujita rating of a wind in m/s.
   *
   * <p>The scale has no limits in m/s, so the speed is converted to mph. Source: National Weather
   * Service, Enhanced Fujita scale of 2007.
   *
   * <p>Example: {@code enhancedFujitaRating(55)}
   *
   * @param windMs wind speed, 28.84 to 200 m/s
   * @return rating; NaN outside the range
   */
  public static double enhancedFujitaRating(double windMs) {
    if (!within(windMs, 28.84, 200)) {
      return NaN;
    }
    return enhancedFujitaRatingFromMph(Units.mphFromMetersPerSecond(windMs));
  }

  /**
   * Enhanced Fujita rating of a wind in mph.
   *
   * <p>For the three-second gust. The speed is first rounded to whole mph. Source: National Weather
   * Service, Enhanced Fujita scale of 2007.
   *
   * <p>Example: {@code enhancedFujitaRatingFromMph(120)}
   *
   * @param windMph wind speed, 64.5 to 450 mph
   * @return rating; NaN outside the range
   */
  public static double enhancedFujitaRatingFromMph(double windMph) {
    if (!within(windMph, 64.5, 450)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.ENHANCED_FUJITA_MPH, 5, windMph);
  }

  /**
   * Lowest speed of an Enhanced Fujita rating, in mph.
   *
   * <p>Source: National Weather Service, Enhanced Fujita scale of 2007.
   *
   * <p>Example: {@code enhancedFujitaLowerLimitMph(3)}
   *
   * @param rating rating, 0 to 5
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double enhancedFujitaLowerLimitMph(double rating) {
    return WindLimits.lower(WindLimits.ENHANCED_FUJITA_MPH, 5, rating);
  }

  /**
   * Highest speed of an Enhanced Fujita rating, in mph.
   *
   * <p>The top class has none. Source: National Weather Service, Enhanced Fujita scale of 2007.
   *
   * <p>Example: {@code enhancedFujitaUpperLimitMph(3)}
   *
   * @param rating rating, 0 to 4
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double enhancedFujitaUpperLimitMph(double rating) {
    return WindLimits.upper(WindLimits.ENHANCED_FUJITA_MPH, 5, rating);
  }

  /**
   * Fujita rating of a wind in m/s.
   *
   * <p>The original scale of 1971. The speed is first rounded to whole m/s. Source: Andreas (2005),
   * Table B3.
   *
   * <p>Example: {@code fujitaRating(55)}
   *
   * @param windMs wind speed, 17.5 to 200 m/s
   * @return rating; NaN outside the range
   */
  public static double fujitaRating(double windMs) {
    if (!within(windMs, 17.5, 200)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.FUJITA_MS, 6, windMs);
  }

  /**
   * Fujita rating of a wind in mph.
   *
   * <p>The original scale of 1971. The speed is first rounded to whole mph. Source: Andreas (2005),
   * Table B3.
   *
   * <p>Example: {@code fujitaRatingFromMph(120)}
   *
   * @param windMph wind speed, 39.5 to 450 mph
   * @return rating; NaN outside the range
   */
  public static double fujitaRatingFromMph(double windMph) {
    if (!within(windMph, 39.5, 450)) {
      return NaN;
    }
    return WindLimits.rank(WindLimits.FUJITA_MPH, 6, windMph);
  }

  /**
   * Lowest speed of a Fujita rating, in m/s.
   *
   * <p>Source: Andreas (2005), Table B3.
   *
   * <p>Example: {@code fujitaLowerLimit(3)}
   *
   * @param rating rating, 0 to 6
   * @return wind speed, in m/s; NaN outside the range, or for a fraction
   */
  public static double fujitaLowerLimit(double rating) {
    return WindLimits.lower(WindLimits.FUJITA_MS, 6, rating);
  }

  /**
   * Highest speed of a Fujita rating, in m/s.
   *
   * <p>The top class has none. Source: Andreas (2005), Table B3.
   *
   * <p>Example: {@code fujitaUpperLimit(3)}
   *
   * @param rating rating, 0 to 5
   * @return wind speed, in m/s; NaN outside the range, or for a fraction
   */
  public static double fujitaUpperLimit(double rating) {
    return WindLimits.upper(WindLimits.FUJITA_MS, 6, rating);
  }

  /**
   * Lowest speed of a Fujita rating, in mph.
   *
   * <p>Source: Andreas (2005), Table B3.
   *
   * <p>Example: {@code fujitaLowerLimitMph(3)}
   *
   * @param rating rating, 0 to 6
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double fujitaLowerLimitMph(double rating) {
    return WindLimits.lower(WindLimits.FUJITA_MPH, 6, rating);
  }

  /**
   * Highest speed of a Fujita rating, in mph.
   *
   * <p>The top class has none. Source: Andreas (2005), Table B3.
   *
   * <p>Example: {@code fujitaUpperLimitMph(3)}
   *
   * @param rating rating, 0 to 5
   * @return wind speed, in mph; NaN outside the range, or for a fraction
   */
  public static double fujitaUpperLimitMph(double rating) {
    return WindLimits.upper(WindLimits.FUJITA_MPH, 6, rating);
  }
}

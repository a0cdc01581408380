package org.metlite.internal;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isWhole;

/** The lowest speed of each class of each wind scale, in whole steps of the scale's resolution. */
public final class WindLimits {
  // Where each scale starts in the table.
  public static final double BEAUFORT_TENTHS = 0;
  public static final double BEAUFORT_KNOTS = 13;
  public static final double BEAUFORT_MPH = 26;
  public static final double BEAUFORT_KMH = 39;
  public static final double HURRICANE_KNOTS = 52;
  public static final double HURRICANE_MPH = 58;
  public static final double HURRICANE_KMH = 64;
  public static final double OLD_HURRICANE_MS = 70;
  public static final double OLD_HURRICANE_KNOTS = 76;
  public static final double OLD_HURRICANE_MPH = 82;
  public static final double ENHANCED_FUJITA_MPH = 88;
  public static final double FUJITA_MS = 94;
  public static final double FUJITA_MPH = 101;

  private static final double[] LOWEST = {
    0, 3, 16, 34, 55, 80, 108, 139, 172, 208, 245, 285, 327, 0, 1, 4, 7, 11, 17, 22, 28, 34, 41, 48,
    56, 64, 0, 1, 4, 8, 13, 19, 25, 32, 39, 47, 55, 64, 73, 0, 1, 6, 12, 20, 29, 39, 50, 62, 75, 89,
    103, 118, 34, 64, 83, 96, 113, 137, 39, 74, 96, 111, 130, 157, 63, 119, 154, 178, 209, 252, 17,
    33, 43, 50, 59, 70, 34, 64, 83, 96, 114, 136, 39, 74, 96, 111, 131, 156, 65, 86, 111, 136, 166,
    201, 18, 33, 50, 70, 93, 117, 143, 40, 73, 113, 158, 207, 261, 319
  };

  private WindLimits() {}

  /** The class of a speed that is not below the scale. Half a step rounds up. */
  public static double rank(double scale, double top, double steps) {
    double rounded = Math.floor(steps + 0.5);
    double reached = 0;
    for (int i = 0; i < 12; i++) {
      reached =
          reached + (i < top && rounded >= LOWEST[(int) (scale + Math.min(i + 1, top))] ? 1 : 0);
    }
    return reached;
  }

  public static double lower(double scale, double top, double rank) {
    return isWhole(rank, 0, top) ? LOWEST[(int) (scale + rank)] : NaN;
  }

  public static double upper(double scale, double top, double rank) {
    return rank >= 0 ? lower(scale, top, rank + 1) - 1 : NaN;
  }
}

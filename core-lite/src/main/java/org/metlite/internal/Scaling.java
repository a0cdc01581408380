package org.metlite.internal;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isFinite;

/** Changes of unit, and the definitions that several of them share. */
public final class Scaling {
  public static final double GRAVITY = 9.80665;
  public static final double FOOT_M = 0.3048;
  public static final double INCH_M = 0.0254;
  public static final double POUND_KG = 0.45359237;
  public static final double POUND_FORCE_N = POUND_KG * GRAVITY;

  private Scaling() {}

  public static double times(double value, double factor) {
    return isFinite(value) ? value * factor : NaN;
  }

  public static double over(double value, double factor) {
    return isFinite(value) ? value / factor : NaN;
  }
}

package org.metlite.internal;

import static org.metlite.internal.Physics.TRIPLE_POINT_C;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;

/** Saturation over ice: Murphy and Koop (2005), eq. 7, from 110 K to the triple point. */
public final class IceCurve {
  private static final double INVERSE_TERM = 5723.265;
  private static final double LOG_TERM = 3.53068;
  private static final double LINEAR_TERM = 0.00728332;

  private IceCurve() {}

  /** In hPa. */
  public static double pressure(double celsius) {
    return pascals(celsius + ZERO_CELSIUS_K) / 100;
  }

  public static double pascals(double kelvin) {
    return Math.exp(logPascals(kelvin));
  }

  /** Relative growth of the pressure, per kelvin. */
  public static double growth(double celsius) {
    double kelvin = celsius + ZERO_CELSIUS_K;
    return steepness(kelvin) / (kelvin * kelvin);
  }

  /** The inverse of {@link #pressure}, by Newton steps in 1/T, in which the curve is straight. */
  public static double temperature(double hpa) {
    double logTarget = Math.log(100 * hpa);
    double frostK = TRIPLE_POINT_C + ZERO_CELSIUS_K;
    for (int step = 0; step < 3; step++) {
      frostK = 1 / (1 / frostK + (logPascals(frostK) - logTarget) / steepness(frostK));
    }
    return frostK - ZERO_CELSIUS_K;
  }

  /** Murphy and Koop's allowance for the presence of air, 180 to 330 K. */
  public static double enhancement(double kelvin, double hpa) {
    return 1 + 1e-5 * hpa * (4.923 - kelvin * (0.0325 - 5.84e-5 * kelvin));
  }

  private static double logPascals(double kelvin) {
    return 9.550426 - INVERSE_TERM / kelvin + LOG_TERM * Math.log(kelvin) - LINEAR_TERM * kelvin;
  }

  /** The slope of the logarithm of pressure against -1/T. */
  private static double steepness(double kelvin) {
    return INVERSE_TERM + kelvin * (LOG_TERM - LINEAR_TERM * kelvin);
  }
}

package org.metlite.internal;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.settle;

/**
 * Saturation over liquid water, -101 to 103 °C, in hPa.
 *
 * <p>The 16th root of the pressure is close to a ratio of two quartics, so the curve needs no
 * {@code exp} and its inverse no {@code log}. The range is wide enough for the wet bulb and dew
 * point of any air from -100 to 100 °C. {@code SaturationFit}, among the tests, fits the
 * coefficients.
 */
public final class WaterCurve {
  private static final double P0 = 1.1197911379;
  private static final double P1 = 0.041206239991;
  private static final double P2 = 5.89513130173E-4;
  private static final double P3 = 3.41104325317E-6;
  private static final double P4 = 6.90769140635E-9;
  private static final double Q1 = 0.0322563760008;
  private static final double Q2 = 3.88337493418E-4;
  private static final double Q3 = 1.55077442337E-6;
  private static final double Q4 = 2.26324342195E-9;
  private static final double U0 = -150.436357119;
  private static final double U1 = -8976.70462477;
  private static final double U2 = -59225.7456481;
  private static final double U3 = 46771.7211977;
  private static final double U4 = -74821.2728759;
  private static final double U5 = -539245.175769;
  private static final double U6 = 141476.245656;
  private static final double U7 = 135911.443047;
  private static final double U8 = 6732.98864633;
  private static final double V1 = 77.890744175;
  private static final double V2 = 769.71476928;
  private static final double V3 = 576.191945168;
  private static final double V4 = -203.537925753;
  private static final double V5 = 7942.54787811;
  private static final double V6 = 5831.0454966;
  private static final double V7 = 559.828817913;
  private static final double V8 = -4.50254815003;

  private WaterCurve() {}

  public static double pressure(double celsius) {
    double root = root(celsius);
    double square = root * root;
    return square * square;
  }

  /** The fourth root of the pressure. */
  public static double root(double celsius) {
    double ratio = numerator(celsius) / denominator(celsius);
    double square = ratio * ratio;
    return square * square;
  }

  /** Relative growth of the pressure, per kelvin. */
  public static double growth(double celsius) {
    double numerator = numerator(celsius);
    double denominator = denominator(celsius);
    return 16
        * (numeratorSlope(celsius) * denominator - denominatorSlope(celsius) * numerator)
        / (numerator * denominator);
  }

  /**
   * The inverse of {@link #root}, to 0.000005 K. The terms are paired to be computed side by side.
   */
  public static double temperature(double x) {
    double square = x * x;
    double fourth = square * square;
    return (U0
            + x * U1
            + square * (U2 + x * U3)
            + fourth * (U4 + x * U5 + square * (U6 + x * U7) + fourth * U8))
        / (1
            + x * V1
            + square * (V2 + x * V3)
            + fourth * (V4 + x * V5 + square * (V6 + x * V7) + fourth * V8));
  }

  /** The same, but NaN below -100 °C. A root of 0.0625 lies near -103 °C, where the fit ends. */
  public static double dewPoint(double root) {
    if (!(root > 0.0625)) {
      return NaN;
    }
    double celsius = temperature(root);
    return celsius >= -100 ? celsius : settle(celsius, -100, 0, 5e-6);
  }

  /** Square roots are what an inverse spends its time on, so it takes two and not four. */
  public static double fourthRoot(double value) {
    return Math.sqrt(Math.sqrt(value));
  }

  private static double numerator(double t) {
    return P0 + t * P1 + t * t * (P2 + t * P3 + t * t * P4);
  }

  private static double denominator(double t) {
    return 1 + t * Q1 + t * t * (Q2 + t * Q3 + t * t * Q4);
  }

  private static double numeratorSlope(double t) {
    return P1 + t * (2 * P2 + t * (3 * P3 + t * (4 * P4)));
  }

  private static double denominatorSlope(double t) {
    return Q1 + t * (2 * Q2 + t * (3 * Q3 + t * (4 * Q4)));
  }
}

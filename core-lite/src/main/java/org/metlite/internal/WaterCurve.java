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
  private static final double U0 = -22.60597644;
  private static final double U1 = -19.8546714245;
  private static final double U2 = 200.656751194;
  private static final double U3 = 684.050724464;
  private static final double U4 = 763.412642156;
  private static final double U5 = 309.000103021;
  private static final double U6 = 29.920189171;
  private static final double V1 = 4.89009982064;
  private static final double V2 = 10.3686693336;
  private static final double V3 = 9.8589293941;
  private static final double V4 = 3.55685874536;
  private static final double V5 = 0.092258018668;
  private static final double V6 = -0.076085629336;

  private WaterCurve() {}

  public static double pressure(double celsius) {
    double root = root(celsius);
    double square = root * root;
    double fourth = square * square;
    return fourth * fourth;
  }

  /** The 8th root of the pressure. */
  public static double root(double celsius) {
    double ratio = numerator(celsius) / denominator(celsius);
    return ratio * ratio;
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
   * The inverse of {@link #root}, to 0.00002 K. The terms are paired to be computed side by side.
   */
  public static double temperature(double root) {
    double x = root - 1;
    double square = x * x;
    double fourth = square * square;
    return (U0 + x * U1 + square * (U2 + x * U3) + fourth * (U4 + x * U5 + square * U6))
        / (1 + x * V1 + square * (V2 + x * V3) + fourth * (V4 + x * V5 + square * V6));
  }

  /** The same, but NaN below -100 °C. A root of 0.25 lies near -103 °C, where the fit ends. */
  public static double dewPoint(double root) {
    if (!(root > 0.25)) {
      return NaN;
    }
    double celsius = temperature(root);
    return celsius >= -100 ? celsius : settle(celsius, -100, 0, 2e-5);
  }

  /** Square roots are what an inverse spends its time on, so it takes three and not four. */
  public static double eighthRoot(double value) {
    return Math.sqrt(Math.sqrt(Math.sqrt(value)));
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

package org.metlite.internal;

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
  private static final double U0 = -22.6067999178;
  private static final double U1 = 79.2201133888;
  private static final double U2 = 617.693099259;
  private static final double U3 = 2357.72328422;
  private static final double U4 = 984.70926037;
  private static final double V1 = 4.52025857484;
  private static final double V2 = 11.4752874199;
  private static final double V3 = 0.381004594126;
  private static final double V4 = -3.17139364549;

  private WaterCurve() {}

  public static double pressure(double celsius) {
    double root = root(celsius);
    double square = root * root;
    double fourth = square * square;
    double eighth = fourth * fourth;
    return eighth * eighth;
  }

  /** The 16th root of the pressure. */
  public static double root(double celsius) {
    return numerator(celsius) / denominator(celsius);
  }

  /** Relative growth of the pressure, per kelvin. */
  public static double growth(double celsius) {
    double numerator = numerator(celsius);
    double denominator = denominator(celsius);
    return 16
        * (numeratorSlope(celsius) * denominator - denominatorSlope(celsius) * numerator)
        / (numerator * denominator);
  }

  /** The inverse of {@link #root}: a fit good to 0.002 K, then one Newton step. */
  public static double temperature(double root) {
    double offset = root - 1;
    double guess =
        (U0 + offset * (U1 + offset * (U2 + offset * (U3 + offset * U4))))
            / (1 + offset * (V1 + offset * (V2 + offset * (V3 + offset * V4))));
    return guess
        - (numerator(guess) - root * denominator(guess))
            / (numeratorSlope(guess) - root * denominatorSlope(guess));
  }

  public static double sixteenthRoot(double value) {
    return Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(value))));
  }

  private static double numerator(double t) {
    return P0 + t * (P1 + t * (P2 + t * (P3 + t * P4)));
  }

  private static double denominator(double t) {
    return 1 + t * (Q1 + t * (Q2 + t * (Q3 + t * Q4)));
  }

  private static double numeratorSlope(double t) {
    return P1 + t * (2 * P2 + t * (3 * P3 + t * (4 * P4)));
  }

  private static double denominatorSlope(double t) {
    return Q1 + t * (2 * Q2 + t * (3 * Q3 + t * (4 * Q4)));
  }
}

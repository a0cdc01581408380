package org.metlite.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/** A ratio of polynomials, lowest power first, whose denominator starts with 1. */
public record RationalFit(double[] numerator, double[] denominator) {
  private static final int ROUNDS = 200;
  private static final int SETTLING_ROUNDS = 6;
  private static final MathContext DIGITS = new MathContext(12);

  /** A value to pass through, and the miss that counts as one unit of error. */
  public record Point(double x, double y, double tolerance) {}

  /** Approaches the smallest worst error by reweighted least squares (Lawson's method). */
  public static RationalFit of(List<Point> points, int degree) {
    double[] weights = new double[points.size()];
    Arrays.fill(weights, 1);
    RationalFit fit = new RationalFit(new double[] {0}, new double[] {1});
    for (int round = 0; round < ROUNDS; round++) {
      fit = fit.refit(points, weights, degree);
      if (round >= SETTLING_ROUNDS) {
        fit.stressWorstPoints(points, weights);
      }
    }
    return new RationalFit(rounded(fit.numerator), rounded(fit.denominator));
  }

  public double at(double x) {
    return polynomial(numerator, x) / polynomial(denominator, x);
  }

  /** Dividing by this fit's denominator makes the linear problem's residual the true error. */
  private RationalFit refit(List<Point> points, double[] weights, int degree) {
    double[][] matrix = new double[points.size()][2 * degree + 1];
    double[] target = new double[points.size()];
    for (int row = 0; row < target.length; row++) {
      Point point = points.get(row);
      double scale = Math.sqrt(weights[row]) / (point.tolerance * polynomial(denominator, point.x));
      target[row] = scale * point.y;
      for (int power = 0; power <= degree; power++) {
        matrix[row][power] = scale * StrictMath.pow(point.x, power);
        if (power > 0) {
          matrix[row][degree + power] = -point.y * matrix[row][power];
        }
      }
    }
    double[] solution =
        new QRDecomposition(new Array2DRowRealMatrix(matrix))
            .getSolver()
            .solve(new ArrayRealVector(target))
            .toArray();
    double[] below = Arrays.copyOfRange(solution, degree, solution.length);
    below[0] = 1;
    return new RationalFit(Arrays.copyOf(solution, degree + 1), below);
  }

  private void stressWorstPoints(List<Point> points, double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      Point point = points.get(i);
      weights[i] *= Math.abs(at(point.x) - point.y) / point.tolerance;
    }
    double mean = Arrays.stream(weights).average().orElseThrow();
    Arrays.setAll(weights, i -> Math.max(weights[i] / mean, 1e-9));
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum = sum * x + coefficients[power];
    }
    return sum;
  }

  private static double[] rounded(double[] values) {
    return Arrays.stream(values).map(v -> new BigDecimal(v, DIGITS).doubleValue()).toArray();
  }
}

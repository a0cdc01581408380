package org.metlite.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/** Fits the coefficients of {@code Adiabat} by least squares, along 140 exact pseudoadiabats. */
public final class PseudoadiabatFit {
  private static final int POWERS = 5;

  private PseudoadiabatFit() {}

  /** Prints the declarations to paste. */
  public static void main(String[] args) {
    coefficients()
        .forEach(
            (name, value) ->
                System.out.printf(
                    Locale.ROOT, "private static final double %s = %.7g;%n", name, value));
  }

  static Map<String, Double> coefficients() {
    List<double[]> rows = new ArrayList<>();
    List<Double> targets = new ArrayList<>();
    for (int curve = 0; curve < 140; curve++) {
      addCurve(new ExactPseudoadiabat(373.15, -5 + 0.1 * curve, 0), rows, targets);
    }
    double[] solution =
        new QRDecomposition(new Array2DRowRealMatrix(rows.toArray(double[][]::new)))
            .getSolver()
            .solve(new ArrayRealVector(targets.toArray(Double[]::new)))
            .toArray();
    Map<String, Double> named = new TreeMap<>();
    for (int power = 0; power < POWERS; power++) {
      named.put("A" + power, solution[power]);
      named.put("B" + power, solution[POWERS + power]);
      named.put("C" + power, solution[2 * POWERS + power]);
    }
    return named;
  }

  private static void addCurve(
      ExactPseudoadiabat start, List<double[]> rows, List<Double> targets) {
    double total = start.stillToShed();
    List<ExactPseudoadiabat> points =
        Stream.iterate(start, point -> point.at(point.kelvin() - 273.15 - 2.5))
            .limit(81)
            .filter(point -> point.pressureHpa() >= 0.1 && point.pressureHpa() <= 1300)
            .toList();
    // An error anywhere on the curve shows most where the label changes least with temperature.
    double leastSlope = points.stream().mapToDouble(point -> slope(point, total)).min().orElse(1);
    for (ExactPseudoadiabat point : points) {
      double ratio = Math.exp(point.logRatio());
      double fraction = ratio / (1 + ratio);
      // Weather counts for more than steam.
      double weight = 1 / (leastSlope * (1 + 8 * fraction));
      double[] row = new double[3 * POWERS];
      for (int power = 0; power < POWERS; power++) {
        row[power] = weight * ratio * Math.pow(fraction, power);
        row[POWERS + power] = row[power] * (point.kelvin() - 273.15);
        row[2 * POWERS + power] = row[POWERS + power] * (point.kelvin() - 273.15);
      }
      rows.add(row);
      targets.add(weight * (total - point.shed()));
    }
  }

  private static double slope(ExactPseudoadiabat point, double total) {
    double ratio = Math.exp(point.logRatio());
    double moist = point.latentWeight() * ratio + total - point.shed();
    return 1 / point.kelvin()
        + (ExactPseudoadiabat.KAPPA * ratio + moist * (1 + ratio))
            * ExactPseudoadiabat.growth(point.kelvin());
  }
}

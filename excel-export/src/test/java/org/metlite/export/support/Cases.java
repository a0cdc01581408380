package org.metlite.export.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.metlite.export.catalog.MetFunction;
import org.metlite.export.catalog.Numbers;
import org.metlite.export.catalog.Parameter;
import org.metlite.export.catalog.Range;

/** Seeded arguments for any function: typical, at the limits, and beyond them. */
public final class Cases {
  private static final double UNBOUNDED = 1e50;

  private Cases() {}

  /** Arguments that are each in range, though not every combination is possible. */
  public static List<double[]> inRange(MetFunction function, int count) {
    Random random = new Random(function.name().hashCode());
    List<double[]> cases = new ArrayList<>();
    cases.add(function.example());
    while (cases.size() < count) {
      double[] arguments = function.example();
      // Each at least half the time, so that arguments which constrain each other still fit.
      int surely = random.nextInt(arguments.length);
      for (int i = 0; i < arguments.length; i++) {
        if (i == surely || random.nextBoolean()) {
          arguments[i] = draw(function.parameters().get(i), arguments[i], random);
        }
      }
      cases.add(arguments);
    }
    return cases;
  }

  /** Also each limit, a value beyond each, and NaN, which a sheet leaves blank. */
  public static List<double[]> mixed(MetFunction function, int inRange) {
    List<double[]> cases = inRange(function, inRange);
    for (int i = 0; i < function.parameters().size(); i++) {
      Range range = function.parameters().get(i).range();
      double low = range.low() - Math.max(1, Math.abs(range.low()));
      double high = range.high() + Math.max(1, Math.abs(range.high()));
      double fraction = function.example()[i] + 0.5;
      for (double value : List.of(range.low(), range.high(), low, high, fraction, Double.NaN)) {
        cases.add(with(function.example(), i, value));
      }
    }
    return cases;
  }

  public static double[] with(double[] arguments, int position, double value) {
    double[] changed = arguments.clone();
    changed[position] = value;
    return changed;
  }

  /** Whether a spreadsheet's result is Java's, to 1e-10 of its size. NaN must be NaN. */
  public static boolean agrees(double actual, double java) {
    return Double.isNaN(java)
        ? Double.isNaN(actual)
        : Math.abs(actual - java) <= 1e-10 * Math.abs(java);
  }

  private static double draw(Parameter parameter, double example, Random random) {
    Range range = parameter.range();
    double value = range.low() + random.nextDouble() * (range.high() - range.low());
    if (range.high() > UNBOUNDED || random.nextInt(3) == 0) {
      value = example * Math.pow(10, random.nextGaussian() / 3);
    }
    value = parameter.whole() ? Math.rint(value) : Double.parseDouble(Numbers.brief(value, 7));
    return range.contains(value) ? value : example;
  }
}

package org.metlite.export.quirks;

import static java.lang.Double.NaN;

/** Java that a word-for-word translation into a spreadsheet would get wrong. */
public final class Quirks {
  private static final short[] TABLE = {5, -7, 11};

  private Quirks() {}

  /**
   * Signs, powers and grouping.
   *
   * <p>Source: none.
   *
   * <p>Example: {@code signs(2, 3)}
   *
   * @param c named like a column, -5 to 5
   * @param t2 named like a cell, -5 to 5
   * @return a number; NaN outside the ranges
   */
  public static double signs(double c, double t2) {
    double powers = -Math.pow(c, 2) + 3 * Math.pow(-t2, 2) - Math.pow(2, Math.pow(1.1, -c));
    return powers - (c - t2) / (7 * -Math.PI) - -(c + 0.25) + Math.floor(-t2);
  }

  /**
   * The order of the arguments of atan2.
   *
   * <p>Source: none.
   *
   * <p>Example: {@code angle(1, -2)}
   *
   * @param y north, -5 to 5
   * @param x east, -5 to 5
   * @return a number; NaN outside the ranges
   */
  public static double angle(double y, double x) {
    return Math.atan2(y, x) + Math.min(y, x) - 3 * Math.max(y, 1);
  }

  /**
   * Conditions whose other side is an error.
   *
   * <p>Source: none.
   *
   * <p>Example: {@code shortCircuit(2)}
   *
   * @param x a number, -5 to 5
   * @return a number; NaN outside the range
   */
  public static double shortCircuit(double x) {
    if (!(x > -100)) {
      return NaN;
    }
    double both = x > 0 && Math.log(x) > 1 ? 1 : 2;
    double either = x < 0 || Math.sqrt(x) > 1 ? 10 : NaN;
    return both + either + (Math.sqrt(x) != 2 ? 100 : 200);
  }

  /**
   * Names that differ only by case, a loop and a table.
   *
   * <p>Source: none.
   *
   * <p>Example: {@code names(1)}
   *
   * @param row a position, 0 to 2
   * @return a number; NaN outside the range
   */
  public static double names(int row) {
    if (row < 0 || row > 2) {
      return NaN;
    }
    double sumUp = // A comment is no part of a name.
        TABLE[row];
    double sumup = 1;
    for (int r = 0; r < 3; r++) {
      sumup *= sumUp + r;
    }
    return sumup - sumUp;
  }
}

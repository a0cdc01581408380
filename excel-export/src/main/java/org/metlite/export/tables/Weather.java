package org.metlite.export.tables;

import org.metlite.export.catalog.Expr;
import org.metlite.export.catalog.Expr.Variable;

/** What was measured, each as a number, a cell or a variable, in the library's units. */
public record Weather(Expr air, Expr humidity, Expr pressure) {
  /** Each measurement as a variable, to find out which of them a quantity needs. */
  public static final Weather VARIABLES =
      new Weather(new Variable("t"), new Variable("rh"), new Variable("p"));
}

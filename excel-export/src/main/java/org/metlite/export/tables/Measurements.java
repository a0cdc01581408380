package org.metlite.export.tables;

import static org.metlite.export.tables.Terms.call;

import org.metlite.Air;
import org.metlite.export.catalog.Expr;
import org.metlite.export.catalog.Expr.Call;
import org.metlite.export.catalog.Parameter;

/** The ranges and units of the common measurements, as the library documents them. */
public final class Measurements {
  private static final Call AIR_STATE = call(Air::airDensity, Expr.NAN, Expr.NAN, Expr.NAN);

  public static final Parameter AIR = Terms.parameter(AIR_STATE, 0);
  public static final Parameter HUMIDITY = Terms.parameter(AIR_STATE, 1);
  public static final Parameter PRESSURE = Terms.parameter(AIR_STATE, 2);

  private Measurements() {}
}

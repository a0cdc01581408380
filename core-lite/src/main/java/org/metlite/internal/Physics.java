package org.metlite.internal;

/** The one set of constants behind the recommended functions, in SI units. */
public final class Physics {
  public static final double ZERO_CELSIUS_K = 273.15;
  public static final double TRIPLE_POINT_C = 0.01;

  // Gas constants from the molar masses of CIPM-2007 (air) and IAPWS (water).
  public static final double DRY_AIR_GAS_CONSTANT = 287.0475;
  public static final double VAPOR_GAS_CONSTANT = 461.5231;
  public static final double MOLAR_MASS_RATIO = 0.621957;

  // The enthalpy of moist air, as psychrometry defines it (ASHRAE Handbook, Fundamentals).
  public static final double DRY_AIR_SPECIFIC_HEAT = 1006;
  public static final double VAPOR_SPECIFIC_HEAT = 1860;
  public static final double WATER_SPECIFIC_HEAT = 4186;
  public static final double ICE_SPECIFIC_HEAT = 2100;
  public static final double VAPORIZATION_HEAT_AT_ZERO = 2501000;
  public static final double SUBLIMATION_HEAT_AT_ZERO = 2834400;

  private Physics() {}
}

package org.metlite.internal;

/** Heat and diffusion in air and water vapor, after Andreas (2005), in SI units. */
public final class Gas {
  private Gas() {}

  /** Eq. A6.1. */
  public static double dryAirSpecificHeat(double celsius) {
    return 1005.60 + celsius * (0.017211 + 0.000392 * celsius);
  }

  /**
   * A diffusivity around a small particle, as a part of that in free air: eqs. A13.1 to A13.3.
   * Within the jump length of the surface, molecules travel without colliding.
   */
  public static double curvatureFactor(
      double diffusivity,
      double radiusM,
      double jumpM,
      double accommodation,
      double gasConstant,
      double kelvin) {
    double slowness = Math.sqrt(2 * Math.PI / (gasConstant * kelvin));
    return 1 / (radiusM / (radiusM + jumpM) + diffusivity * slowness / (radiusM * accommodation));
  }
}

package org.metlite.internal;

import static java.lang.Double.NaN;

/** Transport by thermals in a convective mixed layer, after Stull. Fluxes are kinematic. */
public final class MixedLayer {
  private static final double TRANSPORT_COEFFICIENT = 5e-4;

  /** The heat flux down through the top, as a part of that up from the surface. */
  private static final double ENTRAINMENT_RATIO = 0.2;

  private MixedLayer() {}

  /** NaN over a surface colder than the layer, which sends up no thermals. */
  public static double buoyancyVelocity(
      double gravity, double depthM, double surfaceK, double layerK) {
    return surfaceK >= layerK ? Math.sqrt(gravity * depthM * (surfaceK - layerK) / layerK) : NaN;
  }

  /** The excess is that of the surface over the middle of the layer. */
  public static double surfaceFlux(double buoyancyMPerS, double excess) {
    return TRANSPORT_COEFFICIENT * buoyancyMPerS * excess;
  }

  /** The upward flux at the top. Each jump is the value above the top less that below it. */
  public static double entrainmentFlux(double heatFlux, double thetaJumpK, double jump) {
    return ENTRAINMENT_RATIO * heatFlux * (0 - jump) / thetaJumpK;
  }
}

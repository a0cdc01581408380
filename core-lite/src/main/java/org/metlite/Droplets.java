package org.metlite;

import org.metlite.sources.Bader;

/** Cloud droplets. */
public final class Droplets {

  private Droplets() {}

  /**
   * Collision efficiency of two falling cloud droplets, given in either order.
   *
   * <p>A fit to early calculations. Hall's (1980) later values are higher: twice as high for radii
   * of 20 and 10 µm, and a tenth higher for 60 and 30 µm. Source: Scott and Chen (1970), as in
   * COLEFF of Bader and Lavery (1980).
   *
   * <p>Example: {@code dropletCollisionEfficiency(30e-6, 15e-6)}
   *
   * @param radius1M radius of one droplet, 0 to 136e-6 m
   * @param radius2M radius of the other, 0 to 136e-6 m
   * @return share of the droplets in the swept volume that collide; NaN outside the ranges, or if
   *     both radii are below 10e-6 m
   */
  public static double dropletCollisionEfficiency(double radius1M, double radius2M) {
    return Bader.coleff(radius1M, radius2M);
  }
}

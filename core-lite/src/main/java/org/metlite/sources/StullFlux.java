package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.MixedLayer;

/** Surface moisture fluxes and evaporation from Stull's Practical Meteorology. */
public final class StullFlux {
  /** In (kg/kg)/K. */
  private static final double PSYCHROMETRIC_CONSTANT = 4e-4;

  private static final double MM_PER_DAY_IN_M_PER_S = 8.64e7;

  private StullFlux() {}

  /**
   * Vapor flux from latent heat flux.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.45.
   *
   * <p>Correction: Eqs. 4.45 to 4.50 have one symbol for the latent heat flux and its kinematic
   * form, and one for the vapor flux and its kinematic form. The latent heat flux is taken as
   * kinematic wherever it multiplies the psychrometric constant, and the vapor flux on the left of
   * eq. 4.48 and in eq. 4.50.
   *
   * <p>Example: {@code vaporFlux(250)}
   *
   * @param latentWM2 upward latent heat flux, -10000 to 10000 W/m²
   * @return upward vapor flux, in kg/(m² s); NaN outside the range
   */
  public static double vaporFlux(double latentWM2) {
    if (!within(latentWM2, -10000, 10000)) {
      return NaN;
    }
    return latentWM2 / Stull.LATENT_HEAT;
  }

  /**
   * Vapor flux from kinematic latent heat flux and the specific heat of the air.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.46.
   *
   * <p>Example: {@code vaporFluxFromSpecificHeat(0.25, 1.2, 1004.67)}
   *
   * @param latentKMPerS upward kinematic latent heat flux, -10 to 10 K m/s
   * @param airKgM3 air density, 0.001 to 5 kg/m³
   * @param specificHeatJKgK specific heat of the air, 1000 to 3000 J/(kg K)
   * @return upward vapor flux, in kg/(m² s); NaN outside the ranges
   */
  public static double vaporFluxFromSpecificHeat(
      double latentKMPerS, double airKgM3, double specificHeatJKgK) {
    if (!(within(latentKMPerS, -10, 10)
        && within(airKgM3, 0.001, 5)
        && within(specificHeatJKgK, 1000, 3000))) {
      return NaN;
    }
    return airKgM3 * specificHeatJKgK / Stull.LATENT_HEAT * latentKMPerS;
  }

  /**
   * Vapor flux from kinematic latent heat flux.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.47.
   *
   * <p>Example: {@code vaporFluxFromKinematicLatent(0.25, 1.2)}
   *
   * @param latentKMPerS upward kinematic latent heat flux, -10 to 10 K m/s
   * @param airKgM3 air density, 0.001 to 5 kg/m³
   * @return upward vapor flux, in kg/(m² s); NaN outside the ranges
   */
  public static double vaporFluxFromKinematicLatent(double latentKMPerS, double airKgM3) {
    if (!within(airKgM3, 0.001, 5)) {
      return NaN;
    }
    return airKgM3 * kinematicFromKinematicLatent(latentKMPerS);
  }

  /**
   * Kinematic vapor flux from vapor flux.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.48a.
   *
   * <p>Example: {@code kinematicFromVaporFlux(1e-4, 1.2)}
   *
   * @param vaporKgM2S upward vapor flux, -0.01 to 0.01 kg/(m² s)
   * @param airKgM3 air density, 0.001 to 5 kg/m³
   * @return upward kinematic vapor flux, in (kg/kg) m/s; NaN outside the ranges
   */
  public static double kinematicFromVaporFlux(double vaporKgM2S, double airKgM3) {
    if (!(within(vaporKgM2S, -0.01, 0.01) && within(airKgM3, 0.001, 5))) {
      return NaN;
    }
    return vaporKgM2S / airKgM3;
  }

  /**
   * Kinematic vapor flux from latent heat flux.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.48b.
   *
   * <p>Example: {@code kinematicFromLatent(250, 1.2)}
   *
   * @param latentWM2 upward latent heat flux, -10000 to 10000 W/m²
   * @param airKgM3 air density, 0.001 to 5 kg/m³
   * @return upward kinematic vapor flux, in (kg/kg) m/s; NaN outside the ranges
   */
  public static double kinematicFromLatent(double latentWM2, double airKgM3) {
    return kinematicFromVaporFlux(vaporFlux(latentWM2), airKgM3);
  }

  /**
   * Kinematic vapor flux from kinematic latent heat flux.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.48b.
   *
   * <p>Example: {@code kinematicFromKinematicLatent(0.25)}
   *
   * @param latentKMPerS upward kinematic latent heat flux, -10 to 10 K m/s
   * @return upward kinematic vapor flux, in (kg/kg) m/s; NaN outside the range
   */
  public static double kinematicFromKinematicLatent(double latentKMPerS) {
    if (!within(latentKMPerS, -10, 10)) {
      return NaN;
    }
    return PSYCHROMETRIC_CONSTANT * latentKMPerS;
  }

  /**
   * Evaporation rate from vapor flux.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.49.
   *
   * <p>Example: {@code evaporation(1e-4)}
   *
   * @param vaporKgM2S upward vapor flux, -0.01 to 0.01 kg/(m² s)
   * @return evaporation rate, in mm/day; NaN outside the range
   */
  public static double evaporation(double vaporKgM2S) {
    if (!within(vaporKgM2S, -0.01, 0.01)) {
      return NaN;
    }
    return vaporKgM2S / Stull.WATER_DENSITY * MM_PER_DAY_IN_M_PER_S;
  }

  /**
   * Evaporation rate from latent heat flux.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.49.
   *
   * <p>Example: {@code evaporationFromLatent(250)}
   *
   * @param latentWM2 upward latent heat flux, -10000 to 10000 W/m²
   * @return evaporation rate, in mm/day; NaN outside the range
   */
  public static double evaporationFromLatent(double latentWM2) {
    if (!within(latentWM2, -10000, 10000)) {
      return NaN;
    }
    return 0.0346 * latentWM2;
  }

  /**
   * Evaporation rate from kinematic vapor flux.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.50.
   *
   * <p>Example: {@code evaporationFromKinematic(3.75e-4, 1.225)}
   *
   * @param moistureMPerS upward kinematic vapor flux, -0.01 to 0.01 (kg/kg) m/s
   * @param airKgM3 air density, 0.001 to 5 kg/m³
   * @return evaporation rate, in mm/day; NaN outside the ranges
   */
  public static double evaporationFromKinematic(double moistureMPerS, double airKgM3) {
    if (!within(airKgM3, 0.001, 5)) {
      return NaN;
    }
    return airKgM3 * evaporation(moistureMPerS);
  }

  /**
   * Kinematic vapor flux in wind, by bulk transfer.
   *
   * <p>The coefficient runs from 0.002 over smooth surfaces to 0.02 over rough ones. Source: Stull,
   * Practical Meteorology, eq. 4.51.
   *
   * <p>Example: {@code bulkFlux(0.005, 15, 0.01, 0.005)}
   *
   * @param coefficient bulk transfer coefficient, above 0 to 0.1
   * @param windMPerS wind speed at 10 m, 0 to 150 m/s
   * @param surfaceKgKg mixing ratio at the surface, 0 to 1 kg/kg
   * @param airKgKg mixing ratio at 2 m, 0 to 1 kg/kg
   * @return upward kinematic vapor flux, in (kg/kg) m/s; NaN outside the ranges
   */
  public static double bulkFlux(
      double coefficient, double windMPerS, double surfaceKgKg, double airKgKg) {
    if (!(isPositive(coefficient, 0.1)
        && within(windMPerS, 0, 150)
        && within(surfaceKgKg, 0, 1)
        && within(airKgKg, 0, 1))) {
      return NaN;
    }
    return coefficient * windMPerS * (surfaceKgKg - airKgKg);
  }

  /**
   * Buoyancy velocity of a convective mixed layer.
   *
   * <p>As in the sample, the layer's virtual potential temperature stands for its virtual
   * temperature. Source: Stull, Practical Meteorology, eq. 3.38.
   *
   * <p>Example: {@code buoyancyVelocity(3000, 320, 290)}
   *
   * @param depthM depth of the layer, 0.001 to 20000 m
   * @param surfaceK virtual potential temperature of the surface, 150 to 450 K
   * @param layerK virtual potential temperature in the middle of the mixed layer, 150 to 450 K
   * @return buoyancy velocity, in m/s; NaN outside the ranges, or if the surface is colder than the
   *     layer
   */
  public static double buoyancyVelocity(double depthM, double surfaceK, double layerK) {
    if (!(within(depthM, 0.001, 20000) && within(surfaceK, 150, 450) && within(layerK, 150, 450))) {
      return NaN;
    }
    return MixedLayer.buoyancyVelocity(Stull.GRAVITY, depthM, surfaceK, layerK);
  }

  /**
   * Kinematic vapor flux carried by thermals in calm air.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.52.
   *
   * <p>Example: {@code convectiveFlux(55.1, 0.005, 0.003)}
   *
   * @param buoyancyMPerS buoyancy velocity, 0 to 1000 m/s
   * @param surfaceKgKg mixing ratio at the surface, 0 to 1 kg/kg
   * @param layerKgKg mixing ratio in the middle of the mixed layer, 0 to 1 kg/kg
   * @return upward kinematic vapor flux, in (kg/kg) m/s; NaN outside the ranges
   */
  public static double convectiveFlux(double buoyancyMPerS, double surfaceKgKg, double layerKgKg) {
    if (!(within(buoyancyMPerS, 0, 1000) && within(surfaceKgKg, 0, 1) && within(layerKgKg, 0, 1))) {
      return NaN;
    }
    return MixedLayer.surfaceFlux(buoyancyMPerS, surfaceKgKg - layerKgKg);
  }
}

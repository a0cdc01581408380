package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Condensed;
import org.metlite.sources.Andreas;
import org.metlite.sources.AndreasHeat;
import org.metlite.sources.MurphyKoop;

/** Properties of pure ice near one atmosphere, up to the triple point. */
public final class Ice {

  private Ice() {}

  /**
   * Density of pure ice, free of bubbles.
   *
   * <p>Within 0.1 % of IAPWS. Source: Andreas (2005), eq. A5.6.
   *
   * <p>Example: {@code iceDensity(-10)}
   *
   * @param iceC ice temperature, -100 to 0.01 °C
   * @return density, in kg/m³; NaN outside the range
   */
  public static double iceDensity(double iceC) {
    if (!within(iceC, -100, 0.01)) {
      return NaN;
    }
    return Condensed.iceDensity(iceC);
  }

  /**
   * Specific heat of pure ice at constant pressure.
   *
   * <p>Within 0.5 % of IAPWS up to -20 °C, and 0.9 % at 0 °C. Bader's fit is nearer above -20 °C,
   * but stops at -40 °C. Source: Andreas (2005), eq. A6.10.
   *
   * <p>Example: {@code iceSpecificHeat(-10)}
   *
   * @param iceC ice temperature, -100 to 0.01 °C
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double iceSpecificHeat(double iceC) {
    if (!within(iceC, -100, 0.01)) {
      return NaN;
    }
    return AndreasHeat.iceSpecificHeat(iceC + ZERO_CELSIUS_K);
  }

  /**
   * Latent heat of sublimation of ice.
   *
   * <p>Within 0.03 % of IAPWS. Source: Murphy and Koop (2005), eq. 5.
   *
   * <p>Example: {@code latentHeatOfSublimation(-10)}
   *
   * @param iceC ice temperature, -100 to 0.01 °C
   * @return latent heat, in J/kg; NaN outside the range
   */
  public static double latentHeatOfSublimation(double iceC) {
    if (!within(iceC, -100, 0.01)) {
      return NaN;
    }
    return MurphyKoop.sublimationHeat(iceC + ZERO_CELSIUS_K) / Andreas.WATER_MOLAR_MASS;
  }

  /**
   * Latent heat of fusion: what water, supercooled or not, gives off as it freezes.
   *
   * <p>Within 0.3 % of IAPWS down to -20 °C, and 0.6 % at -30 °C. Below -37 °C it is an
   * extrapolation. Source: latentHeatOfSublimation less latentHeatOfVaporization.
   *
   * <p>Example: {@code latentHeatOfFusion(-10)}
   *
   * @param temperatureC temperature, -40 to 0.01 °C
   * @return latent heat, in J/kg; NaN outside the range
   */
  public static double latentHeatOfFusion(double temperatureC) {
    return latentHeatOfSublimation(temperatureC) - Water.latentHeatOfVaporization(temperatureC);
  }
}

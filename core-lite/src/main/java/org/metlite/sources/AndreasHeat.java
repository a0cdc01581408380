package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.within;

/** Specific and latent heats from Andreas (2005). */
public final class AndreasHeat {
  private AndreasHeat() {}

  /**
   * Specific heat of dry air at constant pressure.
   *
   * <p>Source: Andreas (2005), eq. A6.1.
   *
   * <p>Example: {@code dryAirSpecificHeat(20)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double dryAirSpecificHeat(double airC) {
    if (!within(airC, -40, 40)) {
      return NaN;
    }
    return 1005.60 + airC * (0.017211 + 0.000392 * airC);
  }

  /**
   * Latent heat of vaporization.
   *
   * <p>Source: Andreas (2005), eq. A7.1.
   *
   * <p>Example: {@code latentHeatOfVaporization(20)}
   *
   * @param temperatureC temperature, 0 to 60 °C
   * @return latent heat, in J/kg; NaN outside the range
   */
  public static double latentHeatOfVaporization(double temperatureC) {
    if (!within(temperatureC, 0, 60)) {
      return NaN;
    }
    return (25.00 - 0.02274 * temperatureC) * 1e5;
  }
}

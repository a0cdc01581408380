package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Condensed;
import org.metlite.internal.Gas;

/** Specific heats, latent heats and the sensible heat flux from Andreas (2005). */
public final class AndreasHeat {
  /** Latent heat of fusion near 0 °C, in J/kg: eq. A7.2. */
  public static final double LATENT_HEAT_OF_FUSION = 3.34e5;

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
    return Gas.dryAirSpecificHeat(airC);
  }

  /**
   * Specific heat of water vapor at constant pressure.
   *
   * <p>The range is that of air near the ground. Source: Andreas (2005), eq. A6.2.
   *
   * <p>Example: {@code vaporSpecificHeat(20)}
   *
   * @param airC air temperature, -90 to 60 °C
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double vaporSpecificHeat(double airC) {
    if (!within(airC, -90, 60)) {
      return NaN;
    }
    return 1858 + airC * (3.820e-1 + airC * (4.220e-4 - airC * 1.996e-7));
  }

  /**
   * Sensible heat flux, for any choice of density and specific heat.
   *
   * <p>Source: Andreas (2005), eq. A6.3.
   *
   * <p>Example: {@code sensibleFlux(1.2, 1006, 0.1)}
   *
   * @param airKgM3 density of moist air, above 0 to 10 kg/m³
   * @param heatJKgK specific heat, above 0 to 5000 J/(kg K)
   * @param covarianceKMPerS covariance of vertical wind and temperature, -10 to 10 K m/s
   * @return upward heat flux, in W/m²; NaN outside the ranges
   */
  public static double sensibleFlux(double airKgM3, double heatJKgK, double covarianceKMPerS) {
    if (!(isPositive(airKgM3, 10)
        && isPositive(heatJKgK, 5000)
        && within(covarianceKMPerS, -10, 10))) {
      return NaN;
    }
    return airKgM3 * heatJKgK * covarianceKMPerS;
  }

  /**
   * Sensible heat flux with the specific heat of dry air.
   *
   * <p>Source: Andreas (2005), eq. A6.4.
   *
   * <p>Example: {@code sensibleFluxDry(20, 1.2, 0.1)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @param airKgM3 density of moist air, above 0 to 10 kg/m³
   * @param covarianceKMPerS covariance of vertical wind and temperature, -10 to 10 K m/s
   * @return upward heat flux, in W/m²; NaN outside the ranges
   */
  public static double sensibleFluxDry(double airC, double airKgM3, double covarianceKMPerS) {
    return sensibleFlux(airKgM3, dryAirSpecificHeat(airC), covarianceKMPerS);
  }

  /**
   * Sensible heat flux carried by dry air and by vapor, from their densities.
   *
   * <p>Source: Andreas (2005), eq. A6.5.
   *
   * <p>Example: {@code sensibleFluxFromDensities(20, 1.19, 0.01, 0.1)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @param dryKgM3 density of the dry air, 1e-6 to 10 kg/m³
   * @param vaporKgM3 density of the vapor, 0 to 10 kg/m³
   * @param covarianceKMPerS covariance of vertical wind and temperature, -10 to 10 K m/s
   * @return upward heat flux, in W/m²; NaN outside the ranges
   */
  public static double sensibleFluxFromDensities(
      double airC, double dryKgM3, double vaporKgM3, double covarianceKMPerS) {
    if (!(within(dryKgM3, 1e-6, 10)
        && within(vaporKgM3, 0, 10)
        && within(covarianceKMPerS, -10, 10))) {
      return NaN;
    }
    return (dryKgM3 * dryAirSpecificHeat(airC) + vaporKgM3 * vaporSpecificHeat(airC))
        * covarianceKMPerS;
  }

  /**
   * Sensible heat flux carried by dry air and by vapor, from specific humidity.
   *
   * <p>Source: Andreas (2005), eq. A6.6.
   *
   * <p>Example: {@code sensibleFluxMoist(20, 1.2, 0.008, 0.1)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @param airKgM3 density of moist air, above 0 to 10 kg/m³
   * @param specificKgKg specific humidity, 0 to below 1 kg/kg
   * @param covarianceKMPerS covariance of vertical wind and temperature, -10 to 10 K m/s
   * @return upward heat flux, in W/m²; NaN outside the ranges
   */
  public static double sensibleFluxMoist(
      double airC, double airKgM3, double specificKgKg, double covarianceKMPerS) {
    if (!(specificKgKg >= 0 && specificKgKg < 1)) {
      return NaN;
    }
    double excess = vaporSpecificHeat(airC) / dryAirSpecificHeat(airC) - 1;
    return sensibleFluxDry(airC, airKgM3, covarianceKMPerS) * (1 + excess * specificKgKg);
  }

  /**
   * Sensible heat flux with a fixed allowance for vapor.
   *
   * <p>Source: Andreas (2005), eq. A6.7.
   *
   * <p>Example: {@code sensibleFluxApproximate(20, 1.2, 0.008, 0.1)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @param airKgM3 density of moist air, above 0 to 10 kg/m³
   * @param specificKgKg specific humidity, 0 to below 1 kg/kg
   * @param covarianceKMPerS covariance of vertical wind and temperature, -10 to 10 K m/s
   * @return upward heat flux, in W/m²; NaN outside the ranges
   */
  public static double sensibleFluxApproximate(
      double airC, double airKgM3, double specificKgKg, double covarianceKMPerS) {
    if (!(specificKgKg >= 0 && specificKgKg < 1)) {
      return NaN;
    }
    return sensibleFluxDry(airC, airKgM3, covarianceKMPerS) * (1 + 0.85 * specificKgKg);
  }

  /**
   * Specific heat of seawater at one atmosphere.
   *
   * <p>Source: Andreas (2005), eq. A6.8.
   *
   * <p>Example: {@code seawaterSpecificHeat(20, 35)}
   *
   * @param waterC water temperature, above -2.21 to 40 °C
   * @param salinityPsu practical salinity, 0 to 40 psu
   * @return specific heat, in J/(kg K); NaN outside the ranges, or below the freezing point
   */
  public static double seawaterSpecificHeat(double waterC, double salinityPsu) {
    if (!(within(salinityPsu, 0, 40) && within(waterC, AndreasWater.kester(salinityPsu), 40))) {
      return NaN;
    }
    return Condensed.seawaterSpecificHeat(waterC, salinityPsu);
  }

  /**
   * Specific heat of pure water at one atmosphere.
   *
   * <p>The range starts where seawater of 40 psu freezes. Source: Andreas (2005), eq. A6.9.
   *
   * <p>Example: {@code waterSpecificHeat(20)}
   *
   * @param waterC water temperature, -2.21 to 40 °C
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double waterSpecificHeat(double waterC) {
    if (!within(waterC, -2.21, 40)) {
      return NaN;
    }
    return Condensed.seawaterSpecificHeat(waterC, 0);
  }

  /**
   * Specific heat of ice, after Murphy and Koop.
   *
   * <p>Source: Andreas (2005), eq. A6.10.
   *
   * <p>Example: {@code iceSpecificHeat(263.15)}
   *
   * @param temperatureK temperature, 20 to 273.16 K
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double iceSpecificHeat(double temperatureK) {
    if (!within(temperatureK, 20, 273.16)) {
      return NaN;
    }
    double scaled = temperatureK / 125.1;
    return -114.19 + temperatureK * (8.1288 + 3.421 * Math.exp(-(scaled * scaled)));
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

  /**
   * Latent heat of sublimation.
   *
   * <p>Source: Andreas (2005), eq. A7.3.
   *
   * <p>Example: {@code latentHeatOfSublimation(-10)}
   *
   * @param temperatureC temperature, -50 to 0 °C
   * @return latent heat, in J/kg; NaN outside the range
   */
  public static double latentHeatOfSublimation(double temperatureC) {
    if (!within(temperatureC, -50, 0)) {
      return NaN;
    }
    return (28.34 - 0.00149 * temperatureC) * 1e5;
  }
}

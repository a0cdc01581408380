package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.within;

/** The density of air and the barometer correction of Andreas (2005). */
public final class AndreasAir {

  private AndreasAir() {}

  /**
   * Density of dry air, by the gas law.
   *
   * <p>Source: Andreas (2005), eq. A2.1.
   *
   * <p>Example: {@code dryDensity(273.15, 1013.25)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return density, in kg/m³; NaN outside the ranges
   */
  public static double dryDensity(double temperatureK, double pressureMb) {
    if (!(within(temperatureK, 1, 1000) && isPositive(pressureMb, 2000))) {
      return NaN;
    }
    return density(Andreas.AIR_MOLAR_MASS, temperatureK, pressureMb);
  }

  /**
   * Density of dry air, scaled from its standard value.
   *
   * <p>Source: Andreas (2005), eq. A2.2.
   *
   * <p>Example: {@code dryDensityFromStandard(293.15, 1000)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return density, in kg/m³; NaN outside the ranges
   */
  public static double dryDensityFromStandard(double temperatureK, double pressureMb) {
    if (!(within(temperatureK, 1, 1000) && isPositive(pressureMb, 2000))) {
      return NaN;
    }
    return Andreas.STANDARD_DRY_AIR_DENSITY
        * (Andreas.STANDARD_TEMPERATURE / temperatureK)
        * (pressureMb / Andreas.STANDARD_PRESSURE);
  }

  /**
   * Density of water vapor, or absolute humidity.
   *
   * <p>Source: Andreas (2005), eq. A3.1.
   *
   * <p>Example: {@code vaporDensity(293.15, 12)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param vaporMb vapor pressure, 0 to 1000 mb
   * @return density, in kg/m³; NaN outside the ranges
   */
  public static double vaporDensity(double temperatureK, double vaporMb) {
    if (!(within(temperatureK, 1, 1000) && within(vaporMb, 0, 1000))) {
      return NaN;
    }
    return density(Andreas.WATER_MOLAR_MASS, temperatureK, vaporMb);
  }

  /**
   * Density of the dry part of moist air.
   *
   * <p>Source: Andreas (2005), eq. A3.2.
   *
   * <p>Example: {@code dryPartDensity(293.15, 12, 1000)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param vaporMb vapor pressure, 0 to 1000 mb
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return density, in kg/m³; NaN outside the ranges, or if the vapor pressure reaches the
   *     pressure
   */
  public static double dryPartDensity(double temperatureK, double vaporMb, double pressureMb) {
    if (!(within(vaporMb, 0, 1000) && isPositive(pressureMb, 2000))) {
      return NaN;
    }
    return dryDensity(temperatureK, pressureMb - vaporMb);
  }

  /**
   * Pressure of moist air from the densities of its parts.
   *
   * <p>Source: Andreas (2005), eqs. A3.3 and A3.4.
   *
   * <p>Example: {@code pressure(293.15, 1.17, 0.009)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param dryKgM3 density of the dry air, 1e-6 to 10 kg/m³
   * @param vaporKgM3 density of the vapor, 0 to 10 kg/m³
   * @return pressure, in mb; NaN outside the ranges
   */
  public static double pressure(double temperatureK, double dryKgM3, double vaporKgM3) {
    if (!(within(temperatureK, 1, 1000) && within(dryKgM3, 1e-6, 10) && within(vaporKgM3, 0, 10))) {
      return NaN;
    }
    return Andreas.GAS_CONSTANT
        * temperatureK
        * (dryKgM3 / Andreas.AIR_MOLAR_MASS + vaporKgM3 / Andreas.WATER_MOLAR_MASS)
        / 100;
  }

  /**
   * Density of moist air, as the sum of its parts.
   *
   * <p>Source: Andreas (2005), eq. A3.5.
   *
   * <p>Example: {@code moistDensity(293.15, 12, 1000)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param vaporMb vapor pressure, 0 to 1000 mb
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return density, in kg/m³; NaN outside the ranges, or if the vapor pressure reaches the
   *     pressure
   */
  public static double moistDensity(double temperatureK, double vaporMb, double pressureMb) {
    return dryPartDensity(temperatureK, vaporMb, pressureMb) + vaporDensity(temperatureK, vaporMb);
  }

  /**
   * Density of moist air from its specific humidity.
   *
   * <p>Source: Andreas (2005), eq. A3.6.
   *
   * <p>Example: {@code densityFromSpecificHumidity(293.15, 0.0075, 1000)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param specificKgKg specific humidity, 0 to below 1 kg/kg
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return density, in kg/m³; NaN outside the ranges
   */
  public static double densityFromSpecificHumidity(
      double temperatureK, double specificKgKg, double pressureMb) {
    if (!isPositive(pressureMb, 2000)) {
      return NaN;
    }
    return density(
        Andreas.AIR_MOLAR_MASS, virtualTemperature(temperatureK, specificKgKg), pressureMb);
  }

  /**
   * Density of moist air from its virtual temperature.
   *
   * <p>Source: Andreas (2005), eq. A3.7.
   *
   * <p>Example: {@code densityFromVirtualTemperature(294.5, 1000)}
   *
   * @param virtualK virtual temperature, 1 to 1000 K
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @return density, in kg/m³; NaN outside the ranges
   */
  public static double densityFromVirtualTemperature(double virtualK, double pressureMb) {
    return dryDensity(virtualK, pressureMb);
  }

  /**
   * Virtual temperature.
   *
   * <p>Source: Andreas (2005), eq. A3.8.
   *
   * <p>Example: {@code virtualTemperature(293.15, 0.0075)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param specificKgKg specific humidity, 0 to below 1 kg/kg
   * @return virtual temperature, in K; NaN outside the ranges
   */
  public static double virtualTemperature(double temperatureK, double specificKgKg) {
    if (!(within(temperatureK, 1, 1000) && specificKgKg >= 0 && specificKgKg < 1)) {
      return NaN;
    }
    return temperatureK * (1 + 0.608 * specificKgKg);
  }

  /**
   * Pressure at the sea surface, from a ship's barometer.
   *
   * <p>Meant for some tens of meters. The virtual temperature is the mean of that layer. Source:
   * Andreas (2005), eq. A14.4.
   *
   * <p>Example: {@code surfacePressure(1000, 9.81, 290, 30)}
   *
   * @param pressureMb barometric pressure, above 0 to 2000 mb
   * @param gravityMPerS2 acceleration of gravity, 9.7 to 9.9 m/s²
   * @param virtualK virtual temperature, 100 to 400 K
   * @param heightM height of the barometer above the sea, 0 to 1000 m
   * @return pressure at the surface, in mb; NaN outside the ranges
   */
  public static double surfacePressure(
      double pressureMb, double gravityMPerS2, double virtualK, double heightM) {
    if (!(isPositive(pressureMb, 2000)
        && within(gravityMPerS2, 9.7, 9.9)
        && within(virtualK, 100, 400)
        && within(heightM, 0, 1000))) {
      return NaN;
    }
    return pressureMb
        * Math.exp(
            gravityMPerS2 * Andreas.AIR_MOLAR_MASS * heightM / (Andreas.GAS_CONSTANT * virtualK));
  }

  private static double density(double molarMass, double kelvin, double mb) {
    return molarMass * 100 * mb / (Andreas.GAS_CONSTANT * kelvin);
  }
}

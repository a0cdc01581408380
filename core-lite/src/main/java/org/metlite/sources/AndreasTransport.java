package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Gas;

/** Molecular transport in air from Andreas (2005). */
public final class AndreasTransport {

  private AndreasTransport() {}

  /**
   * Mean free path of air molecules.
   *
   * <p>Source: Andreas (2005), eq. A9.1.
   *
   * <p>Example: {@code airFreePath(293, 1200, 101200)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param vaporPa vapor pressure, 0 to 100000 Pa
   * @param pressurePa barometric pressure, 100 to 200000 Pa
   * @return mean free path, in m; NaN outside the ranges, or if the vapor pressure reaches the
   *     pressure
   */
  public static double airFreePath(double temperatureK, double vaporPa, double pressurePa) {
    if (!(within(temperatureK, 1, 1000)
        && within(vaporPa, 0, 100000)
        && within(pressurePa, 100, 200000))) {
      return NaN;
    }
    return freePath(temperatureK, pressurePa - vaporPa, 2, Andreas.AIR_MOLECULE_DIAMETER);
  }

  /**
   * Mean free path of water molecules in air.
   *
   * <p>Source: Andreas (2005), eq. A9.2.
   *
   * <p>Example: {@code vaporFreePath(293, 1200, 101200)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param vaporPa vapor pressure, 0 to 100000 Pa
   * @param pressurePa barometric pressure, 100 to 200000 Pa
   * @return mean free path, in m; NaN outside the ranges, or if the vapor pressure reaches the
   *     pressure
   */
  public static double vaporFreePath(double temperatureK, double vaporPa, double pressurePa) {
    if (!(within(temperatureK, 1, 1000)
        && within(vaporPa, 0, 100000)
        && within(pressurePa, 100, 200000))) {
      return NaN;
    }
    double meanDiameterM = (Andreas.AIR_MOLECULE_DIAMETER + Andreas.WATER_MOLECULE_DIAMETER) / 2;
    return freePath(temperatureK, pressurePa - vaporPa, 1.622, meanDiameterM);
  }

  /**
   * Mean free path of air molecules, after Reif.
   *
   * <p>Source: Andreas (2005), eq. A9.3.
   *
   * <p>Example: {@code dryAirFreePath(293, 100000)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param pressurePa barometric pressure, 100 to 200000 Pa
   * @return mean free path, in m; NaN outside the ranges
   */
  public static double dryAirFreePath(double temperatureK, double pressurePa) {
    return airFreePath(temperatureK, 0, pressurePa);
  }

  /**
   * Mean free path of air molecules, with a rounded coefficient.
   *
   * <p>It is 1.3 % above eq. A9.1. Source: Andreas (2005), eq. A9.4.
   *
   * <p>Example: {@code airFreePathApproximate(293, 12, 1012)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param vaporMb vapor pressure, 0 to 1000 mb
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @return mean free path, in m; NaN outside the ranges, or if the vapor pressure reaches the
   *     pressure
   */
  public static double airFreePathApproximate(
      double temperatureK, double vaporMb, double pressureMb) {
    if (!(within(temperatureK, 1, 1000)
        && within(vaporMb, 0, 1000)
        && within(pressureMb, 1, 2000)
        && vaporMb < pressureMb)) {
      return NaN;
    }
    return 2.3e-7 * temperatureK / (pressureMb - vaporMb);
  }

  /**
   * Mean free path of water molecules in air, with a rounded coefficient.
   *
   * <p>It is 0.5 % below eq. A9.2. Source: Andreas (2005), eq. A9.5.
   *
   * <p>Example: {@code vaporFreePathApproximate(293, 12, 1012)}
   *
   * @param temperatureK temperature, 1 to 1000 K
   * @param vaporMb vapor pressure, 0 to 1000 mb
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @return mean free path, in m; NaN outside the ranges, or if the vapor pressure reaches the
   *     pressure
   */
  public static double vaporFreePathApproximate(
      double temperatureK, double vaporMb, double pressureMb) {
    if (!(within(temperatureK, 1, 1000)
        && within(vaporMb, 0, 1000)
        && within(pressureMb, 1, 2000)
        && vaporMb < pressureMb)) {
      return NaN;
    }
    return 4.8e-7 * temperatureK / (pressureMb - vaporMb);
  }

  /**
   * Dynamic viscosity of air.
   *
   * <p>Source: Andreas (2005), eq. A10.1.
   *
   * <p>Example: {@code dynamicViscosity(293.15)}
   *
   * @param temperatureK temperature, 100 to 1900 K
   * @return dynamic viscosity, in kg/(m s); NaN outside the range
   */
  public static double dynamicViscosity(double temperatureK) {
    if (!within(temperatureK, 100, 1900)) {
      return NaN;
    }
    return 1.458e-6 * Math.pow(temperatureK, 1.5) / (temperatureK + 110.4);
  }

  /**
   * Kinematic viscosity of dry air.
   *
   * <p>Source: Andreas (2005), eq. A10.2.
   *
   * <p>Example: {@code kinematicViscosity(293.15, 1000)}
   *
   * @param temperatureK temperature, 100 to 1000 K
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @return kinematic viscosity, in m²/s; NaN outside the ranges
   */
  public static double kinematicViscosity(double temperatureK, double pressureMb) {
    if (!within(pressureMb, 1, 2000)) {
      return NaN;
    }
    return dynamicViscosity(temperatureK) / AndreasAir.dryDensity(temperatureK, pressureMb);
  }

  /**
   * Kinematic viscosity of dry air at 1013.25 mb, by the fit behind Table A4.
   *
   * <p>Source: Andreas (2005), eq. A10.3.
   *
   * <p>Example: {@code kinematicViscosityFit(20)}
   *
   * @param airC air temperature, -50 to 50 °C
   * @return kinematic viscosity, in m²/s; NaN outside the range
   */
  public static double kinematicViscosityFit(double airC) {
    if (!within(airC, -50, 50)) {
      return NaN;
    }
    return 1.326e-5 * (1 + airC * (6.542e-3 + airC * (8.301e-6 - airC * 4.840e-9)));
  }

  /**
   * Thermal conductivity of dry air.
   *
   * <p>Source: Andreas (2005), eq. A11.1.
   *
   * <p>Example: {@code conductivity(20)}
   *
   * @param airC air temperature, -193 to 277 °C
   * @return thermal conductivity, in W/(m K); NaN outside the range
   */
  public static double conductivity(double airC) {
    if (!within(airC, -193, 277)) {
      return NaN;
    }
    return 2.411e-2 * (1 + airC * (3.309e-3 - airC * 1.441e-6));
  }

  /**
   * Thermal diffusivity of dry air.
   *
   * <p>Source: Andreas (2005), eq. A11.2.
   *
   * <p>Example: {@code thermalDiffusivity(20, 1000)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double thermalDiffusivity(double airC, double pressureMb) {
    if (!within(pressureMb, 1, 2000)) {
      return NaN;
    }
    return conductivity(airC)
        / (AndreasAir.dryDensity(airC + ZERO_CELSIUS_K, pressureMb)
            * AndreasHeat.dryAirSpecificHeat(airC));
  }

  /**
   * Diffusivity of water vapor in air, after Hall and Pruppacher.
   *
   * <p>Stated for -80 to 40 °C. Source: Andreas (2005), eq. A12.1.
   *
   * <p>Example: {@code vaporDiffusivity(293.15, 1000)}
   *
   * @param temperatureK temperature, 193.14 to 313.15 K
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double vaporDiffusivity(double temperatureK, double pressureMb) {
    if (!within(temperatureK, 193.14, 313.15)) {
      return NaN;
    }
    return AndreasGases.scale(
        2.11e-5, Andreas.STANDARD_TEMPERATURE, 1.94, temperatureK, pressureMb);
  }

  /**
   * Prandtl number of dry air, as Table A4 gives it.
   *
   * <p>The table's viscosity is that at 1013.25 mb and its diffusivities those at 1000 mb, which
   * makes the ratio 1.3 % low. Source: Andreas (2005), eq. A12.2.
   *
   * <p>Example: {@code prandtl(20)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @return Prandtl number; NaN outside the range
   */
  public static double prandtl(double airC) {
    return kinematicViscosityFit(airC) / thermalDiffusivity(airC, 1000);
  }

  /**
   * Schmidt number of water vapor in air, as Table A4 gives it.
   *
   * <p>The table's viscosity is that at 1013.25 mb and its diffusivities those at 1000 mb, which
   * makes the ratio 1.3 % low. Source: Andreas (2005), eq. A12.3.
   *
   * <p>Example: {@code schmidt(20)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @return Schmidt number; NaN outside the range
   */
  public static double schmidt(double airC) {
    if (!within(airC, -40, 40)) {
      return NaN;
    }
    return kinematicViscosityFit(airC) / vaporDiffusivity(airC + ZERO_CELSIUS_K, 1000);
  }

  /**
   * Thermal conductivity of dry air around a small particle.
   *
   * <p>Source: Andreas (2005), eq. A13.1.
   *
   * <p>Example: {@code curvedConductivity(20, 1000, 1e-6)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @param radiusM radius of the particle, 1e-9 to 0.01 m
   * @return thermal conductivity, in W/(m K); NaN outside the ranges
   */
  public static double curvedConductivity(double airC, double pressureMb, double radiusM) {
    return conductivity(airC) * heatFactor(airC, pressureMb, radiusM);
  }

  /**
   * Thermal diffusivity of dry air around a small particle.
   *
   * <p>Source: Andreas (2005), eq. A13.2.
   *
   * <p>Example: {@code curvedThermalDiffusivity(20, 1000, 1e-6)}
   *
   * @param airC air temperature, -40 to 40 °C
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @param radiusM radius of the particle, 1e-9 to 0.01 m
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double curvedThermalDiffusivity(double airC, double pressureMb, double radiusM) {
    return thermalDiffusivity(airC, pressureMb) * heatFactor(airC, pressureMb, radiusM);
  }

  /**
   * Diffusivity of water vapor around a small particle.
   *
   * <p>The jump length keeps its sea-level value. Source: Andreas (2005), eq. A13.3.
   *
   * <p>Example: {@code curvedVaporDiffusivity(293.15, 1000, 1e-6)}
   *
   * @param temperatureK temperature, 193.14 to 313.15 K
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @param radiusM radius of the particle, 1e-9 to 0.01 m
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double curvedVaporDiffusivity(
      double temperatureK, double pressureMb, double radiusM) {
    if (!within(radiusM, 1e-9, 0.01)) {
      return NaN;
    }
    double free = vaporDiffusivity(temperatureK, pressureMb);
    return free
        * Gas.curvatureFactor(
            free,
            radiusM,
            Andreas.VAPOR_JUMP_LENGTH,
            Andreas.CONDENSATION_COEFFICIENT,
            Andreas.GAS_CONSTANT / Andreas.WATER_MOLAR_MASS,
            temperatureK);
  }

  /** The mass term is 1 plus the mass of the molecule over that of the molecules it hits. */
  private static double freePath(double kelvin, double dryPa, double massTerm, double diameterM) {
    return dryPa > 0
        ? Andreas.BOLTZMANN_CONSTANT
            * kelvin
            / (Math.sqrt(massTerm) * Math.PI * dryPa * diameterM * diameterM)
        : NaN;
  }

  private static double heatFactor(double airC, double pressureMb, double radiusM) {
    if (!within(radiusM, 1e-9, 0.01)) {
      return NaN;
    }
    return Gas.curvatureFactor(
        thermalDiffusivity(airC, pressureMb),
        radiusM,
        Andreas.THERMAL_JUMP_LENGTH,
        Andreas.THERMAL_ACCOMMODATION,
        Andreas.GAS_CONSTANT / Andreas.AIR_MOLAR_MASS,
        airC + ZERO_CELSIUS_K);
  }
}

package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.DRY_AIR_GAS_CONSTANT;
import static org.metlite.internal.Physics.VAPOR_GAS_CONSTANT;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isPressure;
import static org.metlite.internal.Ranges.isTemperature;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Gas;
import org.metlite.internal.Scaling;
import org.metlite.sources.Andreas;
import org.metlite.sources.AndreasGases;
import org.metlite.sources.AndreasTransport;

/** How air holds heat, and how its molecules carry heat, momentum and gases. */
public final class Transport {
  /** Ammonia, NH3. */
  public static final int AMMONIA = AndreasGases.AMMONIA;

  /** Bromine, Br2. */
  public static final int BROMINE = AndreasGases.BROMINE;

  /** Carbon dioxide, CO2. */
  public static final int CARBON_DIOXIDE = AndreasGases.CARBON_DIOXIDE;

  /** Carbon monoxide, CO. */
  public static final int CARBON_MONOXIDE = AndreasGases.CARBON_MONOXIDE;

  /** Hydrogen sulfide, H2S. */
  public static final int HYDROGEN_SULFIDE = AndreasGases.HYDROGEN_SULFIDE;

  /** Methane, CH4. */
  public static final int METHANE = AndreasGases.METHANE;

  /** Nitrogen dioxide, NO2. */
  public static final int NITROGEN_DIOXIDE = AndreasGases.NITROGEN_DIOXIDE;

  /** Nitric oxide, NO. */
  public static final int NITRIC_OXIDE = AndreasGases.NITRIC_OXIDE;

  /** Nitrous oxide, N2O. */
  public static final int NITROUS_OXIDE = AndreasGases.NITROUS_OXIDE;

  /** Ozone, O3. */
  public static final int OZONE = AndreasGases.OZONE;

  /** Sulfur hexafluoride, SF6. */
  public static final int SULFUR_HEXAFLUORIDE = AndreasGases.SULFUR_HEXAFLUORIDE;

  /** Sulfur dioxide, SO2. */
  public static final int SULFUR_DIOXIDE = AndreasGases.SULFUR_DIOXIDE;

  /** Water vapor, H2O. */
  public static final int WATER_VAPOR = AndreasGases.WATER_VAPOR;

  private Transport() {}

  /**
   * Specific heat of dry air at constant pressure.
   *
   * <p>Within 0.11 % of Lemmon's formulation at one atmosphere, and 0.5 % at 100 hPa. Source:
   * Andreas (2005), eq. A6.1.
   *
   * <p>Example: {@code dryAirSpecificHeat(20)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double dryAirSpecificHeat(double airC) {
    if (!isTemperature(airC)) {
      return NaN;
    }
    return Gas.dryAirSpecificHeat(airC);
  }

  /**
   * Specific heat of water vapor at constant pressure, as an ideal gas.
   *
   * <p>Within 0.02 % of the whole formulation; Andreas's fit is 1.5 % off at -100 °C. Source:
   * IAPWS-95, the leading terms for the ideal gas.
   *
   * <p>Example: {@code vaporSpecificHeat(20)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @return specific heat, in J/(kg K); NaN outside the range
   */
  public static double vaporSpecificHeat(double airC) {
    if (!isTemperature(airC)) {
      return NaN;
    }
    double tau = 647.096 / (airC + ZERO_CELSIUS_K);
    return 461.51805
        * (4.00632
            + 0.012436 * vibration(1.28728967 * tau)
            + 0.97315 * vibration(3.53734222 * tau));
  }

  /**
   * Specific heat of moist air at constant pressure, for each kilogram of the mixture.
   *
   * <p>Source: Andreas (2005), eq. A6.6.
   *
   * <p>Example: {@code airSpecificHeat(20, 50, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return specific heat, in J/(kg K); NaN outside the ranges, or if the vapor pressure reaches
   *     the air pressure
   */
  public static double airSpecificHeat(double airC, double humidityPct, double pressureHpa) {
    double specific = Humidity.specificHumidity(airC, humidityPct, pressureHpa);
    return (1 - specific) * Gas.dryAirSpecificHeat(airC) + specific * vaporSpecificHeat(airC);
  }

  /**
   * Relative growth of the volume of air with temperature, at constant pressure.
   *
   * <p>Source: the ideal gas law.
   *
   * <p>Example: {@code airExpansionCoefficient(20)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @return coefficient of expansion, in 1/K; NaN outside the range
   */
  public static double airExpansionCoefficient(double airC) {
    if (!isTemperature(airC)) {
      return NaN;
    }
    return 1 / (airC + ZERO_CELSIUS_K);
  }

  /**
   * Dynamic viscosity of dry air.
   *
   * <p>Within 0.2 % of their full formulation up to one atmosphere; the fits of Andreas, Tracy and
   * Bader are up to 0.5 % low from -40 to 40 °C. Source: Lemmon and Jacobsen (2004), the terms for
   * the dilute gas.
   *
   * <p>Example: {@code airDynamicViscosity(20)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @return dynamic viscosity, in Pa s; NaN outside the range
   */
  public static double airDynamicViscosity(double airC) {
    if (!isTemperature(airC)) {
      return NaN;
    }
    double kelvin = airC + ZERO_CELSIUS_K;
    double x = Math.log(kelvin / 103.3);
    double collisionIntegral =
        Math.exp(0.431 + x * (-0.4623 + x * (0.08406 + x * (0.005341 - x * 0.00331))));
    return 0.0266958e-6 * Math.sqrt(28.9586 * kelvin) / (0.36 * 0.36 * collisionIntegral);
  }

  /**
   * Kinematic viscosity of dry air.
   *
   * <p>Source: Andreas (2005), eq. A10.2, with airDynamicViscosity.
   *
   * <p>Example: {@code airKinematicViscosity(20, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return kinematic viscosity, in m²/s; NaN outside the ranges
   */
  public static double airKinematicViscosity(double airC, double pressureHpa) {
    return airDynamicViscosity(airC) / dryAirKgM3(airC, pressureHpa);
  }

  /**
   * Thermal conductivity of dry air.
   *
   * <p>Within 0.4 % of their full formulation up to one atmosphere; the fits of Andreas, Tracy and
   * Bader are each over 1 % off somewhere from -40 to 40 °C. Source: Lemmon and Jacobsen (2004),
   * the terms for the dilute gas.
   *
   * <p>Example: {@code airThermalConductivity(20)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @return thermal conductivity, in W/(m K); NaN outside the range
   */
  public static double airThermalConductivity(double airC) {
    if (!isTemperature(airC)) {
      return NaN;
    }
    double reduced = (airC + ZERO_CELSIUS_K) / 132.6312;
    return 1308 * airDynamicViscosity(airC)
        + 1.405e-3 * Math.pow(reduced, 1.1)
        - 1.036e-3 * Math.pow(reduced, 0.3);
  }

  /**
   * Thermal diffusivity of dry air.
   *
   * <p>Source: Andreas (2005), eq. A11.2, with airThermalConductivity.
   *
   * <p>Example: {@code airThermalDiffusivity(20, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double airThermalDiffusivity(double airC, double pressureHpa) {
    return airThermalConductivity(airC)
        / (dryAirKgM3(airC, pressureHpa) * dryAirSpecificHeat(airC));
  }

  /**
   * Diffusivity of water vapor in air.
   *
   * <p>Known to about 3 %, and extrapolated below 0 °C. At 0 °C it lies between Andreas's eq. A12.1
   * and the fits of Tracy and Bader. Source: Massman (1998), as in Andreas (2005), eq. A12.5 and
   * Table A5.
   *
   * <p>Example: {@code vaporDiffusivity(20, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double vaporDiffusivity(double airC, double pressureHpa) {
    return gasDiffusivity(WATER_VAPOR, airC, pressureHpa);
  }

  /**
   * Diffusivity of a gas in air.
   *
   * <p>Massman's value where he gives one; otherwise Thibodeaux's, or for SF6 that of Reid et al.
   * Most are known to 5 to 9 %, but O3, NO and NO2 only to 25 %. Source: Andreas (2005), eqs. A12.4
   * and A12.5 and Table A5.
   *
   * <p>Example: {@code gasDiffusivity(403, 20, 1013.25)}
   *
   * @param gas one of the constants of Transport, 401 to 413
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double gasDiffusivity(int gas, double airC, double pressureHpa) {
    if (!(isTemperature(airC) && isPressure(pressureHpa))) {
      return NaN;
    }
    if (gas == SULFUR_HEXAFLUORIDE) {
      return AndreasGases.byReid(gas, AndreasGases.REID, airC + ZERO_CELSIUS_K, pressureHpa);
    }
    if (gas == BROMINE || gas == HYDROGEN_SULFIDE) {
      return AndreasGases.byMassman(
          gas, AndreasGases.THIBODEAUX_1996, airC + ZERO_CELSIUS_K, pressureHpa);
    }
    return AndreasGases.byMassman(gas, AndreasGases.MASSMAN, airC + ZERO_CELSIUS_K, pressureHpa);
  }

  /**
   * Prandtl number of dry air: kinematic viscosity over thermal diffusivity.
   *
   * <p>Pressure cancels. Source: Andreas (2005), eq. A12.2.
   *
   * <p>Example: {@code prandtlNumber(20)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @return Prandtl number; NaN outside the range
   */
  public static double prandtlNumber(double airC) {
    return airDynamicViscosity(airC) * dryAirSpecificHeat(airC) / airThermalConductivity(airC);
  }

  /**
   * Schmidt number of water vapor in air: kinematic viscosity over diffusivity.
   *
   * <p>Pressure cancels. Source: Andreas (2005), eq. A12.3.
   *
   * <p>Example: {@code schmidtNumber(20)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @return Schmidt number; NaN outside the range
   */
  public static double schmidtNumber(double airC) {
    return airKinematicViscosity(airC, 1000) / vaporDiffusivity(airC, 1000);
  }

  /**
   * The properties of dry air in the Grashof number, gβ/ν².
   *
   * <p>Source: the definition of the Grashof number, with standard gravity.
   *
   * <p>Example: {@code grashofGroup(20, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return Grashof number per cubed length and temperature difference, in 1/(m³ K); NaN outside
   *     the ranges
   */
  public static double grashofGroup(double airC, double pressureHpa) {
    return Scaling.GRAVITY
        * airExpansionCoefficient(airC)
        / Math.pow(airKinematicViscosity(airC, pressureHpa), 2);
  }

  /**
   * Mean free path of air molecules.
   *
   * <p>Source: Andreas (2005), eq. A9.3.
   *
   * <p>Example: {@code airMeanFreePath(20, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return mean free path, in m; NaN outside the ranges
   */
  public static double airMeanFreePath(double airC, double pressureHpa) {
    if (!(isTemperature(airC) && isPressure(pressureHpa))) {
      return NaN;
    }
    return AndreasTransport.dryAirFreePath(airC + ZERO_CELSIUS_K, 100 * pressureHpa);
  }

  /**
   * Mean free path of water molecules in dry air.
   *
   * <p>Source: Andreas (2005), eq. A9.2.
   *
   * <p>Example: {@code vaporMeanFreePath(20, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return mean free path, in m; NaN outside the ranges
   */
  public static double vaporMeanFreePath(double airC, double pressureHpa) {
    if (!(isTemperature(airC) && isPressure(pressureHpa))) {
      return NaN;
    }
    return AndreasTransport.vaporFreePath(airC + ZERO_CELSIUS_K, 0, 100 * pressureHpa);
  }

  /**
   * Thermal conductivity of dry air, as it acts around a small droplet.
   *
   * <p>The accommodation coefficient is 0.7 and the jump length 2.16e-7 m. Source: Andreas (2005),
   * eq. A13.1.
   *
   * <p>Example: {@code dropletThermalConductivity(20, 1013.25, 1e-6)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @param radiusM radius of the droplet, 1e-9 to 0.01 m
   * @return thermal conductivity, in W/(m K); NaN outside the ranges
   */
  public static double dropletThermalConductivity(double airC, double pressureHpa, double radiusM) {
    if (!within(radiusM, 1e-9, 0.01)) {
      return NaN;
    }
    return airThermalConductivity(airC) * heatFactor(airC, pressureHpa, radiusM);
  }

  /**
   * Thermal diffusivity of dry air, as it acts around a small droplet.
   *
   * <p>The accommodation coefficient is 0.7 and the jump length 2.16e-7 m. Source: Andreas (2005),
   * eq. A13.2.
   *
   * <p>Example: {@code dropletThermalDiffusivity(20, 1013.25, 1e-6)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @param radiusM radius of the droplet, 1e-9 to 0.01 m
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double dropletThermalDiffusivity(double airC, double pressureHpa, double radiusM) {
    if (!within(radiusM, 1e-9, 0.01)) {
      return NaN;
    }
    return airThermalDiffusivity(airC, pressureHpa) * heatFactor(airC, pressureHpa, radiusM);
  }

  /**
   * Diffusivity of water vapor, as it acts around a small droplet.
   *
   * <p>The jump length is 1.3 mean free paths. The condensation coefficient is the empirical 0.036;
   * for the smallest droplets the result is nearly proportional to it. Source: Andreas (2005), eq.
   * A13.3.
   *
   * <p>Example: {@code dropletVaporDiffusivity(20, 1013.25, 1e-6)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @param radiusM radius of the droplet, 1e-9 to 0.01 m
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double dropletVaporDiffusivity(double airC, double pressureHpa, double radiusM) {
    if (!within(radiusM, 1e-9, 0.01)) {
      return NaN;
    }
    double free = vaporDiffusivity(airC, pressureHpa);
    double jumpM = 1.3 * airMeanFreePath(airC, pressureHpa);
    return free
        * Gas.curvatureFactor(
            free,
            radiusM,
            jumpM,
            Andreas.CONDENSATION_COEFFICIENT,
            VAPOR_GAS_CONSTANT,
            airC + ZERO_CELSIUS_K);
  }

  /** Einstein's function: how much of its full heat capacity a vibration has. */
  private static double vibration(double quantum) {
    double factor = Math.exp(-quantum);
    return quantum * quantum * factor / ((1 - factor) * (1 - factor));
  }

  private static double dryAirKgM3(double airC, double pressureHpa) {
    return isPressure(pressureHpa)
        ? 100 * pressureHpa / (DRY_AIR_GAS_CONSTANT * (airC + ZERO_CELSIUS_K))
        : NaN;
  }

  private static double heatFactor(double airC, double pressureHpa, double radiusM) {
    return Gas.curvatureFactor(
        airThermalDiffusivity(airC, pressureHpa),
        radiusM,
        Andreas.THERMAL_JUMP_LENGTH,
        Andreas.THERMAL_ACCOMMODATION,
        DRY_AIR_GAS_CONSTANT,
        airC + ZERO_CELSIUS_K);
  }
}

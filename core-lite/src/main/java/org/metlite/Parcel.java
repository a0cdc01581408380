package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.DRY_AIR_GAS_CONSTANT;
import static org.metlite.internal.Physics.MOLAR_MASS_RATIO;
import static org.metlite.internal.Physics.VAPOR_GAS_CONSTANT;
import static org.metlite.internal.Physics.VAPOR_SPECIFIC_HEAT;
import static org.metlite.internal.Physics.WATER_SPECIFIC_HEAT;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.isPressure;
import static org.metlite.internal.Ranges.isTemperature;
import static org.metlite.internal.Ranges.settle;
import static org.metlite.internal.Ranges.within;
import static org.metlite.internal.Scaling.GRAVITY;

import org.metlite.internal.Adiabat;
import org.metlite.internal.Vapor;
import org.metlite.internal.WaterCurve;

/** Air that rises and sinks: potential temperatures, cloud base and moist adiabats. */
public final class Parcel {

  private Parcel() {}

  /**
   * Potential temperature: that of dry air brought adiabatically to 1000 hPa.
   *
   * <p>The other common exponent, 2/7, gives 0.07 K more at 500 hPa. Source: Poisson's equation,
   * with the exponent 0.2854 of Bolton (1980).
   *
   * <p>Example: {@code potentialTemperature(0, 800)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return potential temperature, in K; NaN outside the ranges
   */
  public static double potentialTemperature(double airC, double pressureHpa) {
    if (!(isTemperature(airC) && isPressure(pressureHpa))) {
      return NaN;
    }
    return (airC + ZERO_CELSIUS_K) * Math.pow(1000 / pressureHpa, Adiabat.KAPPA);
  }

  /**
   * Temperature on a dry adiabat at a given pressure.
   *
   * <p>Source: inverse of potentialTemperature.
   *
   * <p>Example: {@code temperatureFromPotentialTemperature(300, 800)}
   *
   * @param potentialK potential temperature, above 164 to below 2680 K
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return air temperature, in °C; NaN outside the ranges, or if the result is not -100 to 100 °C
   */
  public static double temperatureFromPotentialTemperature(double potentialK, double pressureHpa) {
    if (!isPressure(pressureHpa)) {
      return NaN;
    }
    double airK = potentialK / Math.pow(1000 / pressureHpa, Adiabat.KAPPA);
    return settle(airK - ZERO_CELSIUS_K, -100, 100, 1e-9);
  }

  /**
   * Virtual potential temperature, by which the buoyancy of clear air is compared.
   *
   * <p>Source: the ideal gas law and Poisson's equation.
   *
   * <p>Example: {@code virtualPotentialTemperature(20, 50, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return virtual potential temperature, in K; NaN outside the ranges, or if the vapor pressure
   *     reaches the air pressure
   */
  public static double virtualPotentialTemperature(
      double airC, double humidityPct, double pressureHpa) {
    double vaporHpa = Vapor.pressureIn(airC, humidityPct, pressureHpa);
    return potentialTemperature(airC, pressureHpa)
        / (1 - (1 - MOLAR_MASS_RATIO) * vaporHpa / pressureHpa);
  }

  /**
   * Temperature at the lifting condensation level, where rising air becomes saturated.
   *
   * <p>Over liquid water. Air at or above 100 % is at its level already. Romps's equations are
   * solved numerically, so that the air there is saturated by this library's own curve. Source:
   * Romps (2017), with saturationVaporPressure in place of his curve.
   *
   * <p>Example: {@code lclTemperature(20, 50, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, above 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return temperature, in °C; NaN outside the ranges, or if the vapor pressure reaches the air
   *     pressure or the level is colder than -100 °C
   */
  public static double lclTemperature(double airC, double humidityPct, double pressureHpa) {
    double vaporHpa = Vapor.pressureIn(airC, humidityPct, pressureHpa);
    if (humidityPct >= 100) {
      return isPositive(vaporHpa, pressureHpa) ? airC : NaN;
    }
    double levelC = Adiabat.condensation(airC, vaporHpa, Adiabat.exponent(vaporHpa / pressureHpa));
    return settle(levelC, -100, airC, 1e-6);
  }

  /**
   * Pressure at the lifting condensation level.
   *
   * <p>Air at or above 100 % gives its own pressure. Source: Romps (2017), with
   * saturationVaporPressure in place of his curve.
   *
   * <p>Example: {@code lclPressure(20, 50, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, above 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return pressure, in hPa; NaN outside the ranges, or if the vapor pressure reaches the air
   *     pressure or the level is colder than -100 °C
   */
  public static double lclPressure(double airC, double humidityPct, double pressureHpa) {
    double cooling =
        (lclTemperature(airC, humidityPct, pressureHpa) + ZERO_CELSIUS_K) / (airC + ZERO_CELSIUS_K);
    return pressureHpa
        * Math.pow(cooling, Adiabat.exponent(Vapor.pressure(airC, humidityPct) / pressureHpa));
  }

  /**
   * Height of the lifting condensation level above the air: the base of cumulus clouds.
   *
   * <p>Air at or above 100 % gives 0. Source: Romps (2017), with saturationVaporPressure in place
   * of his curve.
   *
   * <p>Example: {@code lclHeight(20, 50, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, above 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return height, in m; NaN outside the ranges, or if the vapor pressure reaches the air pressure
   *     or the level is colder than -100 °C
   */
  public static double lclHeight(double airC, double humidityPct, double pressureHpa) {
    double specific = Humidity.specificHumidity(airC, humidityPct, pressureHpa);
    double specificHeat = (1 - specific) * Adiabat.SPECIFIC_HEAT + specific * VAPOR_SPECIFIC_HEAT;
    return specificHeat / GRAVITY * (airC - lclTemperature(airC, humidityPct, pressureHpa));
  }

  /**
   * Temperature of saturated air after it moves up or down a pseudoadiabat.
   *
   * <p>Water is liquid at every temperature, and falls out as it condenses. Within 0.03 K of a fine
   * integration that counts the heat capacity of the vapor and lets the latent heat vary. Source:
   * Cooper, Measuring State Parameters of the Atmosphere, eq. 2.
   *
   * <p>Example: {@code moistAdiabatTemperature(20, 1000, 500)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @param endHpa air pressure at the end, 1 to 1200 hPa
   * @return temperature, in °C; NaN outside the ranges, or if the vapor pressure reaches the air
   *     pressure or the result is not -100 to 100 °C
   */
  public static double moistAdiabatTemperature(double airC, double pressureHpa, double endHpa) {
    double fraction = Vapor.pressureIn(airC, 100, pressureHpa) / pressureHpa;
    if (!(isPressure(endHpa) && fraction > 0)) {
      return NaN;
    }
    if (endHpa == pressureHpa) {
      return airC;
    }
    return Adiabat.temperature(Adiabat.saturatedLabel(airC, fraction, pressureHpa), endHpa);
  }

  /**
   * Rate at which saturated air cools as it rises along a pseudoadiabat.
   *
   * <p>Source: Cooper, Measuring State Parameters of the Atmosphere, eq. 2, and the hydrostatic
   * equation.
   *
   * <p>Example: {@code saturatedLapseRate(20, 1000)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return fall of temperature with height, in K/m; NaN outside the ranges, or if the vapor
   *     pressure reaches the air pressure
   */
  public static double saturatedLapseRate(double airC, double pressureHpa) {
    double vaporHpa = Vapor.pressureIn(airC, 100, pressureHpa);
    double mixing = Vapor.mixingRatio(MOLAR_MASS_RATIO, vaporHpa, pressureHpa);
    double airK = airC + ZERO_CELSIUS_K;
    double latent = Adiabat.latentHeat(airC);
    double growth = WaterCurve.growth(airC);
    double perDryHpa =
        Adiabat.slope(
            airK,
            pressureHpa - vaporHpa,
            latent * mixing,
            growth + Adiabat.LATENT_SLOPE / latent - 1 / airK,
            DRY_AIR_GAS_CONSTANT,
            specificHeat(mixing));
    double hpaPerMeter = GRAVITY * Air.airDensity(airC, 100, pressureHpa) / 100;
    return hpaPerMeter / (1 / perDryHpa + growth * vaporHpa);
  }

  /**
   * Equivalent potential temperature: that of air lifted along a pseudoadiabat until it is dry.
   *
   * <p>It is constant along moistAdiabatTemperature, and vapor above saturation counts. Within 0.01
   * % of a fine integration with up to 0.05 kg/kg of vapor at 100 hPa or more, and 0.2 % elsewhere.
   * Source: Cooper, Measuring State Parameters of the Atmosphere, eq. 2.
   *
   * <p>Example: {@code equivalentPotentialTemperature(20, 50, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return equivalent potential temperature, in K; NaN outside the ranges, or if the mixing ratio
   *     exceeds 0.2 kg/kg
   */
  public static double equivalentPotentialTemperature(
      double airC, double humidityPct, double pressureHpa) {
    double vaporHpa = Vapor.pressureIn(airC, humidityPct, pressureHpa);
    if (!(Vapor.mixingRatio(MOLAR_MASS_RATIO, vaporHpa, pressureHpa) <= 0.2)) {
      return NaN;
    }
    return Math.exp(Adiabat.label(airC, vaporHpa, pressureHpa));
  }

  /**
   * Wet-bulb potential temperature: where the air's pseudoadiabat crosses 1000 hPa.
   *
   * <p>Vapor above saturation counts. Source: Normand's rule and Cooper, Measuring State Parameters
   * of the Atmosphere, eq. 2.
   *
   * <p>Example: {@code wetBulbPotentialTemperature(20, 50, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return wet-bulb potential temperature, in K; NaN outside the ranges, or if the vapor pressure
   *     reaches the air pressure or the result is below 173.15 K
   */
  public static double wetBulbPotentialTemperature(
      double airC, double humidityPct, double pressureHpa) {
    return normand(airC, humidityPct, pressureHpa, 1000) + ZERO_CELSIUS_K;
  }

  /**
   * Adiabatic wet-bulb temperature: up to the condensation level, then back down a pseudoadiabat.
   *
   * <p>This is the wet bulb of a thermodynamic diagram, a little below {@link Humidity#wetBulb}.
   * Like that one, it is above the air temperature in supersaturated air. Source: Normand's rule
   * and Cooper, Measuring State Parameters of the Atmosphere, eq. 2.
   *
   * <p>Example: {@code adiabaticWetBulb(20, 50, 1013.25)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return adiabatic wet-bulb temperature, in °C; NaN outside the ranges, or if the vapor pressure
   *     reaches the air pressure or the result is not -100 to 100 °C
   */
  public static double adiabaticWetBulb(double airC, double humidityPct, double pressureHpa) {
    return normand(airC, humidityPct, pressureHpa, pressureHpa);
  }

  /**
   * Wet-equivalent potential temperature, kept by air that carries its condensed water along.
   *
   * <p>Source: Cooper, Measuring State Parameters of the Atmosphere, eq. 1, with the factor for
   * unsaturated air.
   *
   * <p>Example: {@code wetEquivalentPotentialTemperature(10, 100, 750, 0.001)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @param liquidKgKg mixing ratio of liquid water, 0 to 0.1 kg/kg
   * @return wet-equivalent potential temperature, in K; NaN outside the ranges, or if the vapor
   *     pressure reaches the air pressure
   */
  public static double wetEquivalentPotentialTemperature(
      double airC, double humidityPct, double pressureHpa, double liquidKgKg) {
    if (!within(liquidKgKg, 0, 0.1)) {
      return NaN;
    }
    double vaporHpa = Vapor.pressureIn(airC, humidityPct, pressureHpa);
    double mixing = Vapor.mixingRatio(MOLAR_MASS_RATIO, vaporHpa, pressureHpa);
    double airK = airC + ZERO_CELSIUS_K;
    double entropy =
        mixing
            * (Adiabat.latentHeat(airC) / airK
                - VAPOR_GAS_CONSTANT * Adiabat.logOfVapor(humidityPct / 100));
    return Adiabat.wetEquivalent(
        airK,
        pressureHpa - vaporHpa,
        entropy,
        DRY_AIR_GAS_CONSTANT,
        specificHeat(mixing + liquidKgKg));
  }

  /**
   * Liquid-water potential temperature: that of cloudy air once its droplets have evaporated.
   *
   * <p>The exact form, kept by air that carries its water along. With no liquid it differs slightly
   * from potentialTemperature, which ignores the vapor's heat capacity. Source: the entropy of
   * ideal gases and liquid water.
   *
   * <p>Example: {@code liquidWaterPotentialTemperature(10, 100, 750, 0.001)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @param liquidKgKg mixing ratio of liquid water, 0 to 0.1 kg/kg
   * @return liquid-water potential temperature, in K; NaN outside the ranges, or if the vapor
   *     pressure reaches the air pressure
   */
  public static double liquidWaterPotentialTemperature(
      double airC, double humidityPct, double pressureHpa, double liquidKgKg) {
    if (!within(liquidKgKg, 0, 0.1)) {
      return NaN;
    }
    double vaporHpa = Vapor.pressureIn(airC, humidityPct, pressureHpa);
    double mixing = Vapor.mixingRatio(MOLAR_MASS_RATIO, vaporHpa, pressureHpa);
    double total = mixing + liquidKgKg;
    double airK = airC + ZERO_CELSIUS_K;
    // The partial pressures at 1000 hPa, with all the water as vapor.
    double endDryHpa = 1000 * MOLAR_MASS_RATIO / (MOLAR_MASS_RATIO + total);
    double endVaporHpa = endDryHpa * total / MOLAR_MASS_RATIO;
    double expansion =
        mixing * Adiabat.logOfVapor(vaporHpa)
            + liquidKgKg * Math.log(WaterCurve.pressure(airC))
            - total * Adiabat.logOfVapor(endVaporHpa);
    double entropy =
        DRY_AIR_GAS_CONSTANT * Math.log(endDryHpa / (pressureHpa - vaporHpa))
            - VAPOR_GAS_CONSTANT * expansion
            - liquidKgKg * Adiabat.latentHeat(airC) / airK;
    return airK * Math.exp(entropy / (Adiabat.SPECIFIC_HEAT + total * VAPOR_SPECIFIC_HEAT));
  }

  /**
   * Dew point of a mixing ratio at a given pressure: a point on an isohume.
   *
   * <p>Source: inverse of saturationVaporPressure.
   *
   * <p>Example: {@code dewPointFromMixingRatio(0.007, 850)}
   *
   * @param mixingKgKg mixing ratio, above 0 to 1e100 kg/kg
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @return dew point over liquid water, in °C; NaN outside the ranges, or if the result is not
   *     -100 to 100 °C
   */
  public static double dewPointFromMixingRatio(double mixingKgKg, double pressureHpa) {
    if (!(isPositive(mixingKgKg, 1e100) && isPressure(pressureHpa))) {
      return NaN;
    }
    return dewPointOf(Vapor.pressureFromMixingRatio(MOLAR_MASS_RATIO, mixingKgKg, pressureHpa));
  }

  /** NaN beyond -100 to 100 °C. */
  static double dewPointOf(double vaporHpa) {
    return settle(WaterCurve.dewPoint(WaterCurve.fourthRoot(vaporHpa)), -100, 100, 5e-6);
  }

  private static double normand(
      double airC, double humidityPct, double pressureHpa, double endHpa) {
    double vaporHpa = Vapor.pressureIn(airC, humidityPct, pressureHpa);
    if (humidityPct == 100 && endHpa == pressureHpa) {
      return isPositive(vaporHpa, pressureHpa) ? airC : NaN;
    }
    return Adiabat.temperature(Adiabat.label(airC, vaporHpa, pressureHpa), endHpa);
  }

  /** Of a kilogram of dry air and its water, all counted as liquid. */
  private static double specificHeat(double waterKgKg) {
    return Adiabat.SPECIFIC_HEAT + waterKgKg * WATER_SPECIFIC_HEAT;
  }
}

package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.settle;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Adiabat;
import org.metlite.internal.Vapor;

/**
 * Equivalent potential temperatures and moist ascent, from Cooper's Measuring State Parameters of
 * the Atmosphere and the papers that it cites.
 */
public final class CooperTheta {
  // The constants of Cooper's memo of 2011 on equivalent potential temperature.
  static final double SPECIFIC_HEAT = 1005.7;
  private static final double LIQUID_SPECIFIC_HEAT = 4190;
  private static final double GAS_CONSTANT = 287.04;
  private static final double WATER_GAS_CONSTANT = 461.5;
  private static final double MASS_RATIO = 0.622;
  private static final double LATENT_HEAT = 2.501e6;
  private static final double LATENT_SLOPE = -2370;

  /** The step, in kelvin, over which an ascent takes its slopes. */
  private static final double NUDGE = 0.001;

  private CooperTheta() {}

  /**
   * Bolton's temperature at the lifting condensation level, from vapor pressure.
   *
   * <p>Source: Bolton (1980), eq. 21, in Cooper, Measuring State Parameters of the Atmosphere.
   *
   * <p>Example: {@code lclTemperature(303.15, 30)}
   *
   * @param airK air temperature, 123 to 332 K
   * @param vaporHpa vapor pressure, 1e-11 to 180 hPa
   * @return temperature, in K; NaN outside the ranges, or above 101 % humidity
   */
  public static double lclTemperature(double airK, double vaporHpa) {
    if (!(within(airK, 123, 332)
        && within(vaporHpa, 1e-11, 180)
        && isUnsaturated(airK, vaporHpa))) {
      return NaN;
    }
    return Adiabat.boltonCondensationKelvin(airK, vaporHpa);
  }

  /**
   * Bolton's temperature at the lifting condensation level, from the dew point.
   *
   * <p>Source: Bolton (1980), eq. 15.
   *
   * <p>Example: {@code lclFromDewPoint(303.15, 297.2)}
   *
   * @param airK air temperature, 123 to 332 K
   * @param dewPointK dew point, 123 to 332 K
   * @return temperature, in K; NaN outside the ranges, or if the dew point is above the air
   *     temperature
   */
  public static double lclFromDewPoint(double airK, double dewPointK) {
    if (!(within(airK, 123, 332) && within(dewPointK, 123, 332) && dewPointK <= airK)) {
      return NaN;
    }
    return 1 / (1 / (dewPointK - 56) + Math.log(airK / dewPointK) / 800) + 56;
  }

  /**
   * Potential temperature of the dry air at the lifting condensation level.
   *
   * <p>Source: Bolton (1980), eq. 24, in Cooper, Measuring State Parameters of the Atmosphere.
   *
   * <p>Correction: The slide's exponent 0.28e-3 r needs r in g/kg, though the line above it needs
   * kg/kg. 0.28 r is used, with r in kg/kg.
   *
   * <p>Example: {@code dryAtLcl(303.15, 1000, 30)}
   *
   * @param airK air temperature, 123 to 332 K
   * @param pressureHpa air pressure, 1 to 2000 hPa
   * @param vaporHpa vapor pressure, 0 to 180 hPa
   * @return potential temperature, in K; NaN outside the ranges, or above 101 % humidity or a
   *     mixing ratio of 0.1 kg/kg
   */
  public static double dryAtLcl(double airK, double pressureHpa, double vaporHpa) {
    double mixing = mixingRatio(airK, pressureHpa, vaporHpa);
    double levelK = Adiabat.boltonCondensationKelvin(airK, vaporHpa);
    return dryTheta(airK, pressureHpa - vaporHpa) * Math.pow(airK / levelK, 0.28 * mixing);
  }

  /**
   * Rossby's equivalent potential temperature, with constant latent and specific heats.
   *
   * <p>Source: Cooper, Measuring State Parameters of the Atmosphere.
   *
   * <p>Correction: The slide leaves T and Θd undefined. T is taken at the lifting condensation
   * level, and Θd from the pressure of the dry air.
   *
   * <p>Example: {@code rossby(303.15, 1000, 30)}
   *
   * @param airK air temperature, 123 to 332 K
   * @param pressureHpa air pressure, 1 to 2000 hPa
   * @param vaporHpa vapor pressure, 0 to 180 hPa
   * @return pseudoadiabatic equivalent potential temperature, in K; NaN outside the ranges, or
   *     above 101 % humidity or a mixing ratio of 0.1 kg/kg
   */
  public static double rossby(double airK, double pressureHpa, double vaporHpa) {
    double mixing = mixingRatio(airK, pressureHpa, vaporHpa);
    double levelK = Adiabat.boltonCondensationKelvin(airK, vaporHpa);
    return Adiabat.wetEquivalent(
        airK, pressureHpa - vaporHpa, LATENT_HEAT * mixing / levelK, GAS_CONSTANT, SPECIFIC_HEAT);
  }

  /**
   * Bolton's more accurate equivalent potential temperature.
   *
   * <p>Source: Bolton (1980), eq. 39.
   *
   * <p>Example: {@code bolton39(303.15, 1000, 30)}
   *
   * @param airK air temperature, 123 to 332 K
   * @param pressureHpa air pressure, 1 to 2000 hPa
   * @param vaporHpa vapor pressure, 0 to 180 hPa
   * @return pseudoadiabatic equivalent potential temperature, in K; NaN outside the ranges, or
   *     above 101 % humidity or a mixing ratio of 0.1 kg/kg
   */
  public static double bolton39(double airK, double pressureHpa, double vaporHpa) {
    double mixing = mixingRatio(airK, pressureHpa, vaporHpa);
    double levelK = Adiabat.boltonCondensationKelvin(airK, vaporHpa);
    return dryAtLcl(airK, pressureHpa, vaporHpa)
        * Math.exp((3036 / levelK - 1.78) * mixing * (1 + 0.448 * mixing));
  }

  /**
   * Bolton's equivalent potential temperature from the total pressure.
   *
   * <p>Source: Bolton (1980), eq. 43, in Cooper, Measuring State Parameters of the Atmosphere.
   *
   * <p>Correction: The slide multiplies by the dry air's potential temperature at the condensation
   * level, which belongs to eq. 39 and gives 3 K too much in tropical air. Bolton's T
   * (1000/p)^(0.2854 (1 - 0.28e-3 r)) is used. The slide's r is in g/kg.
   *
   * <p>Example: {@code bolton43(303.15, 1000, 30)}
   *
   * @param airK air temperature, 123 to 332 K
   * @param pressureHpa air pressure, 1 to 2000 hPa
   * @param vaporHpa vapor pressure, 0 to 180 hPa
   * @return pseudoadiabatic equivalent potential temperature, in K; NaN outside the ranges, or
   *     above 101 % humidity or a mixing ratio of 0.1 kg/kg
   */
  public static double bolton43(double airK, double pressureHpa, double vaporHpa) {
    double mixing = mixingRatio(airK, pressureHpa, vaporHpa);
    double levelK = Adiabat.boltonCondensationKelvin(airK, vaporHpa);
    return airK
        * Math.pow(1000 / pressureHpa, Adiabat.KAPPA * (1 - 0.28 * mixing))
        * Math.exp((3376 / levelK - 2.54) * mixing * (1 + 0.81 * mixing));
  }

  /**
   * Davies-Jones's equivalent potential temperature.
   *
   * <p>Source: Davies-Jones (2009), eq. 6.5, in Cooper, Measuring State Parameters of the
   * Atmosphere.
   *
   * <p>Correction: The first slide of this formula multiplies by Θ. ΘDL is used, as on the later
   * slide, with r in kg/kg in the exponential.
   *
   * <p>Example: {@code daviesJones(303.15, 1000, 30)}
   *
   * @param airK air temperature, 123 to 332 K
   * @param pressureHpa air pressure, 1 to 2000 hPa
   * @param vaporHpa vapor pressure, 0 to 180 hPa
   * @return pseudoadiabatic equivalent potential temperature, in K; NaN outside the ranges, or
   *     above 101 % humidity or a mixing ratio of 0.1 kg/kg
   */
  public static double daviesJones(double airK, double pressureHpa, double vaporHpa) {
    double mixing = mixingRatio(airK, pressureHpa, vaporHpa);
    double levelK = Adiabat.boltonCondensationKelvin(airK, vaporHpa);
    return dryAtLcl(airK, pressureHpa, vaporHpa) * daviesJonesFactor(levelK, mixing);
  }

  /**
   * Wet-equivalent potential temperature, kept by air that carries its condensed water along.
   *
   * <p>Source: Cooper, Measuring State Parameters of the Atmosphere, eq. 1.
   *
   * <p>Correction: The slide's formula holds only for saturated air. It is multiplied by (e/es)^(-r
   * Rw/cpt), as in Cooper's memo of 2011.
   *
   * <p>Example: {@code wetEquivalent(303.15, 1000, 30, 0)}
   *
   * @param airK air temperature, 123 to 332 K
   * @param pressureHpa air pressure, 1 to 2000 hPa
   * @param vaporHpa vapor pressure, 0 to 180 hPa
   * @param liquidKgKg mixing ratio of liquid water, 0 to 0.1 kg/kg
   * @return wet-equivalent potential temperature, in K; NaN outside the ranges, or above 101 %
   *     humidity or a mixing ratio of 0.1 kg/kg
   */
  public static double wetEquivalent(
      double airK, double pressureHpa, double vaporHpa, double liquidKgKg) {
    if (!within(liquidKgKg, 0, 0.1)) {
      return NaN;
    }
    double mixing = mixingRatio(airK, pressureHpa, vaporHpa);
    double humidity = vaporHpa / MurphyKoop.hectopascals(airK);
    double entropy =
        mixing * (latentHeat(airK) / airK - WATER_GAS_CONSTANT * Adiabat.logOfVapor(humidity));
    return Adiabat.wetEquivalent(
        airK, pressureHpa - vaporHpa, entropy, GAS_CONSTANT, specificHeat(mixing + liquidKgKg));
  }

  /**
   * Davies-Jones's wet-bulb potential temperature.
   *
   * <p>The range ends at a result of 40 °C. Source: Davies-Jones (2008), eq. 3.8.
   *
   * <p>Example: {@code wetBulb(330)}
   *
   * @param equivalentK equivalent potential temperature by Bolton's eq. 39, above 0 to 480 K
   * @return wet-bulb potential temperature, in K; NaN outside the range
   */
  public static double wetBulb(double equivalentK) {
    if (!isPositive(equivalentK, 480)) {
      return NaN;
    }
    if (equivalentK < 173.15) {
      return equivalentK;
    }
    double x = equivalentK / ZERO_CELSIUS_K;
    double numerator = 7.101574 + x * (-20.68208 + x * (16.11182 + x * (2.574631 - 5.205688 * x)));
    double denominator = 1 + x * (-3.552497 + x * (3.781782 + x * (-0.6899655 - 0.5929340 * x)));
    return equivalentK - Math.exp(numerator / denominator);
  }

  /**
   * Change of temperature with the pressure of the dry air, in saturated air.
   *
   * <p>For a pseudoadiabat, give the saturation mixing ratio as the total. Source: Cooper,
   * Measuring State Parameters of the Atmosphere, eq. 2.
   *
   * <p>Example: {@code slope(283.15, 740, 0.011)}
   *
   * @param airK air temperature, 123 to 332 K
   * @param dryHpa pressure of the dry air, 1 to 2000 hPa
   * @param totalKgKg mixing ratio of vapor and liquid together, above 0 to 0.2 kg/kg
   * @return dT/dpd, in K/hPa; NaN outside the ranges, or if the total is below 99 % of the
   *     saturation mixing ratio
   */
  public static double slope(double airK, double dryHpa, double totalKgKg) {
    if (!(within(airK, 123, 332) && within(dryHpa, 1, 2000) && isPositive(totalKgKg, 0.2))) {
      return NaN;
    }
    double mixing = MASS_RATIO * MurphyKoop.hectopascals(airK) / dryHpa;
    if (!(totalKgKg >= 0.99 * mixing)) {
      return NaN;
    }
    double latent = latentHeat(airK);
    double growth = MurphyKoop.growth(airK) + LATENT_SLOPE / latent - 1 / airK;
    return Adiabat.slope(
        airK, dryHpa, latent * mixing, growth, GAS_CONSTANT, specificHeat(totalKgKg));
  }

  /**
   * Temperature of saturated air after it rises with all its water.
   *
   * <p>Eq. 1 is the exact integral of eq. 2, so this solves eq. 1. Pressures are total pressures.
   * Source: Cooper, Measuring State Parameters of the Atmosphere, eqs. 1 and 2.
   *
   * <p>Example: {@code reversibleAscent(283.15, 750, 300, 0)}
   *
   * @param airK air temperature, 123 to 330 K
   * @param pressureHpa air pressure, 1 to 2000 hPa
   * @param endHpa air pressure at the end, 1 to 2000 hPa
   * @param liquidKgKg mixing ratio of liquid water, 0 to 0.1 kg/kg
   * @return temperature, in K; NaN outside the ranges, or if the air would sink, start above a
   *     mixing ratio of 0.1 kg/kg or end below 123 K
   */
  public static double reversibleAscent(
      double airK, double pressureHpa, double endHpa, double liquidKgKg) {
    if (!within(liquidKgKg, 0, 0.1)) {
      return NaN;
    }
    double total = mixingRatio(airK, pressureHpa, MurphyKoop.hectopascals(airK)) + liquidKgKg;
    double theta = saturatedWetEquivalent(airK, pressureHpa, total);
    double endK = firstGuess(airK, pressureHpa, endHpa);
    for (int step = 0; step < 7; step++) {
      endK =
          newtonStep(
              endK,
              theta,
              saturatedWetEquivalent(endK, endHpa, total),
              saturatedWetEquivalent(endK + NUDGE, endHpa, total));
    }
    return settle(endK, 123, 332, 1e-9);
  }

  /**
   * Temperature of saturated air after it rises and drops its condensed water.
   *
   * <p>Pressures are total pressures. Source: Davies-Jones (2009), eq. 6.5, inverted as in Cooper,
   * Measuring State Parameters of the Atmosphere.
   *
   * <p>Example: {@code pseudoAscent(283.15, 750, 300)}
   *
   * @param airK air temperature, 123 to 330 K
   * @param pressureHpa air pressure, 1 to 2000 hPa
   * @param endHpa air pressure at the end, 1 to 2000 hPa
   * @return temperature, in K; NaN outside the ranges, or if the air would sink, start above a
   *     mixing ratio of 0.1 kg/kg or end below 123 K
   */
  public static double pseudoAscent(double airK, double pressureHpa, double endHpa) {
    double theta = saturatedDaviesJones(airK, pressureHpa);
    double endK = firstGuess(airK, pressureHpa, endHpa);
    for (int step = 0; step < 7; step++) {
      endK =
          newtonStep(
              endK,
              theta,
              saturatedDaviesJones(endK, endHpa),
              saturatedDaviesJones(endK + NUDGE, endHpa));
    }
    return settle(endK, 123, 332, 1e-9);
  }

  static double latentHeat(double kelvin) {
    return LATENT_HEAT + LATENT_SLOPE * (kelvin - ZERO_CELSIUS_K);
  }

  private static double specificHeat(double totalKgKg) {
    return SPECIFIC_HEAT + totalKgKg * LIQUID_SPECIFIC_HEAT;
  }

  /** The margin admits air that is saturated by another formula for the vapor pressure. */
  private static boolean isUnsaturated(double airK, double vaporHpa) {
    return vaporHpa <= 1.01 * MurphyKoop.hectopascals(airK);
  }

  /** NaN unless the formulas apply to this air. */
  private static double mixingRatio(double airK, double pressureHpa, double vaporHpa) {
    if (!(within(airK, 123, 332)
        && within(pressureHpa, 1, 2000)
        && within(vaporHpa, 0, 180)
        && isUnsaturated(airK, vaporHpa))) {
      return NaN;
    }
    double mixing = Vapor.mixingRatio(MASS_RATIO, vaporHpa, pressureHpa);
    return mixing <= 0.1 ? mixing : NaN;
  }

  private static double dryTheta(double airK, double dryHpa) {
    return airK * Math.pow(1000 / dryHpa, Adiabat.KAPPA);
  }

  private static double daviesJonesFactor(double levelK, double mixing) {
    double latent = 2.56313e6 - 1754 * (levelK - ZERO_CELSIUS_K) + 1.137e6 * mixing;
    return Math.exp(latent * mixing / (SPECIFIC_HEAT * levelK));
  }

  private static double saturatedDaviesJones(double airK, double pressureHpa) {
    double vaporHpa = MurphyKoop.hectopascals(airK);
    return dryTheta(airK, pressureHpa - vaporHpa)
        * daviesJonesFactor(airK, Vapor.mixingRatio(MASS_RATIO, vaporHpa, pressureHpa));
  }

  private static double saturatedWetEquivalent(double airK, double pressureHpa, double totalKgKg) {
    double vaporHpa = MurphyKoop.hectopascals(airK);
    double entropy = Vapor.mixingRatio(MASS_RATIO, vaporHpa, pressureHpa) * latentHeat(airK) / airK;
    return Adiabat.wetEquivalent(
        airK, pressureHpa - vaporHpa, entropy, GAS_CONSTANT, specificHeat(totalKgKg));
  }

  /** Roughly the dew point at the end if no vapor condensed; NaN unless the ascent is in range. */
  private static double firstGuess(double airK, double pressureHpa, double endHpa) {
    if (!(airK <= 330
        && within(endHpa, 1, pressureHpa)
        && within(mixingRatio(airK, pressureHpa, MurphyKoop.hectopascals(airK)), 0, 1))) {
      return NaN;
    }
    return 1 / (1 / airK + Math.log(pressureHpa / endHpa) / 5400);
  }

  /** Stops just below the range, for the caller to refuse. */
  private static double newtonStep(double kelvin, double goal, double theta, double nudgedTheta) {
    return Math.max(kelvin - NUDGE * Math.log(theta / goal) / Math.log(nudgedTheta / theta), 122);
  }
}

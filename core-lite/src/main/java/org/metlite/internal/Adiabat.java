package org.metlite.internal;

import static org.metlite.internal.Physics.DRY_AIR_GAS_CONSTANT;
import static org.metlite.internal.Physics.MOLAR_MASS_RATIO;
import static org.metlite.internal.Physics.VAPORIZATION_HEAT_AT_ZERO;
import static org.metlite.internal.Physics.VAPOR_GAS_CONSTANT;
import static org.metlite.internal.Physics.VAPOR_SPECIFIC_HEAT;
import static org.metlite.internal.Physics.WATER_SPECIFIC_HEAT;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.settle;

/**
 * Air that rises or sinks without exchanging heat, over liquid water at every temperature.
 *
 * <p>With r the mixing ratio and pd the pressure of the dry air, a pseudoadiabat obeys
 *
 * <pre>(cp + r cw) d ln T - Rd d ln pd + d(L r / T) = 0</pre>
 *
 * <p>Only r cw d ln T, the heat of the water that falls out, has no closed integral. A fit of that
 * one term gives a quantity that is constant along the curve, here called its label: the logarithm
 * of the equivalent potential temperature. Following the curve is then solving for a temperature,
 * at one cost for any distance. {@code PseudoadiabatFit}, among the tests, fits the coefficients.
 */
public final class Adiabat {
  /** Rd / cp, as Bolton (1980) has it. */
  public static final double KAPPA = 0.2854;

  public static final double SPECIFIC_HEAT = DRY_AIR_GAS_CONSTANT / KAPPA;
  public static final double LATENT_SLOPE = VAPOR_SPECIFIC_HEAT - WATER_SPECIFIC_HEAT;

  /** Iterations stop at these, where the saturation curve ends, for the caller to refuse. */
  private static final double COLDEST_C = -101;

  private static final double HOTTEST_C = 101;

  /** The latent heat, extended to 0 K, in the label's units. */
  private static final double LATENT_KELVIN =
      MOLAR_MASS_RATIO
          * (VAPORIZATION_HEAT_AT_ZERO - LATENT_SLOPE * ZERO_CELSIUS_K)
          / SPECIFIC_HEAT;

  private static final double LATENT_OFFSET = MOLAR_MASS_RATIO * LATENT_SLOPE / SPECIFIC_HEAT;

  private static final double A0 = 0.14603;
  private static final double A1 = 1.368363;
  private static final double A2 = 0.4637601;
  private static final double A3 = -0.02086717;
  private static final double A4 = 0.6758997;
  private static final double B0 = 0.000748771;
  private static final double B1 = 0.0007022356;
  private static final double B2 = -0.0003290668;
  private static final double B3 = -0.002794512;
  private static final double B4 = 0.003118047;
  private static final double C0 = 5.161918e-07;
  private static final double C1 = -6.742728e-06;
  private static final double C2 = 4.732901e-05;
  private static final double C3 = -8.35676e-05;
  private static final double C4 = 4.525283e-05;

  private Adiabat() {}

  public static double latentHeat(double celsius) {
    return VAPORIZATION_HEAT_AT_ZERO + LATENT_SLOPE * celsius;
  }

  /** cp / R of moist air: on a dry adiabat, pressure goes as temperature to this power. */
  public static double exponent(double vaporFraction) {
    return 1 / KAPPA + (VAPOR_SPECIFIC_HEAT / VAPOR_GAS_CONSTANT - 1 / KAPPA) * vaporFraction;
  }

  /** Bolton (1980), eq. 21. The floor keeps the logarithm of dry air finite. */
  public static double boltonCondensationKelvin(double airK, double vaporHpa) {
    return 2840 / (3.5 * Math.log(airK) - Math.log(Math.max(vaporHpa, 1e-30)) - 4.805) + 55;
  }

  /**
   * The temperature at which the air's dry adiabat crosses saturation, by Newton steps in 1/T from
   * Bolton's estimate. For supersaturated air the crossing is lower down, and warmer than the air.
   */
  public static double condensation(double airC, double vaporHpa, double exponent) {
    double airK = airC + ZERO_CELSIUS_K;
    double levelC = Math.max(boltonCondensationKelvin(airK, vaporHpa) - ZERO_CELSIUS_K, COLDEST_C);
    for (int step = 0; step < 2; step++) {
      double levelK = levelC + ZERO_CELSIUS_K;
      double liftedHpa = Math.max(vaporHpa, 1e-9) * Math.pow(levelK / airK, exponent);
      double miss = Math.log(WaterCurve.pressure(levelC) / liftedHpa);
      double nextK = levelK / (1 + miss / (levelK * WaterCurve.growth(levelC) - exponent));
      levelC = Math.max(nextK - ZERO_CELSIUS_K, COLDEST_C);
    }
    return levelC;
  }

  /** The label of the pseudoadiabat that air of any humidity joins when it is lifted. */
  public static double label(double airC, double vaporHpa, double pressureHpa) {
    double fraction = vaporHpa / pressureHpa;
    double exponent = exponent(fraction);
    double levelC = condensation(airC, vaporHpa, exponent);
    double cooling = (levelC + ZERO_CELSIUS_K) / (airC + ZERO_CELSIUS_K);
    return saturatedLabel(levelC, fraction, pressureHpa * Math.pow(cooling, exponent));
  }

  /** The label of saturated air, in which this fraction of the molecules is vapor. */
  public static double saturatedLabel(double airC, double fraction, double pressureHpa) {
    return Math.log(airC + ZERO_CELSIUS_K)
        - KAPPA * Math.log((1 - fraction) * pressureHpa / 1000)
        + fraction / (1 - fraction) * vaporWeight(airC, fraction);
  }

  /** Where a pseudoadiabat crosses a pressure, to 0.00001 K; NaN beyond -100 to 100 °C. */
  public static double temperature(double label, double pressureHpa) {
    // Start from the cooler of two guesses: that vapor adds nothing to the label, or that it adds,
    // with a typical weight of 8, all that lies above ln(172 K).
    double logDryK = label + KAPPA * Math.log(pressureHpa / 1000);
    double dryC = Math.exp(Math.min(logDryK, 6)) - ZERO_CELSIUS_K;
    double excess = Math.max(logDryK - 5.147, 0);
    double root = WaterCurve.fourthRoot(pressureHpa * excess / (8 + excess));
    double airC = bounded(Math.min(dryC, WaterCurve.temperature(Math.max(root, 0.073))));
    for (int step = 0; step < 4; step++) {
      airC = bounded(halleyStep(airC, label, pressureHpa));
    }
    return settle(airC, -100, 100, 1e-5);
  }

  /** Cooper's eq. 2, in K/hPa. The growth is that of L e / T, relative and per kelvin. */
  public static double slope(
      double airK,
      double dryHpa,
      double latentJKg,
      double growth,
      double gasConstant,
      double specificHeat) {
    return (airK * gasConstant + latentJKg) / (dryHpa * (specificHeat + latentJKg * growth));
  }

  /** Cooper's eq. 1. The vapor's entropy is per kilogram of dry air. */
  public static double wetEquivalent(
      double airK, double dryHpa, double vaporEntropy, double gasConstant, double specificHeat) {
    return airK * Math.exp((gasConstant * Math.log(1000 / dryHpa) + vaporEntropy) / specificHeat);
  }

  /** A logarithm for terms such as r ln e, which vanish in dry air. */
  public static double logOfVapor(double ratio) {
    return Math.log(Math.max(ratio, 1e-30));
  }

  /** What vapor adds to the label, for each mole of it in a mole of dry air. */
  private static double vaporWeight(double airC, double w) {
    return LATENT_KELVIN / (airC + ZERO_CELSIUS_K)
        + LATENT_OFFSET
        + (A0 + w * (A1 + w * (A2 + w * (A3 + w * A4))))
        + airC * (B0 + w * (B1 + w * (B2 + w * (B3 + w * B4))))
        + airC * airC * (C0 + w * (C1 + w * (C2 + w * (C3 + w * C4))));
  }

  /** The derivatives are approximate: they steer the step, not its goal. */
  private static double halleyStep(double airC, double label, double pressureHpa) {
    double airK = airC + ZERO_CELSIUS_K;
    double fraction = WaterCurve.pressure(airC) / pressureHpa;
    double miss = saturatedLabel(airC, fraction, pressureHpa) - label;
    double ratio = fraction / (1 - fraction);
    double growth = latentHeat(airC) / (VAPOR_GAS_CONSTANT * airK * airK);
    double moistSlope =
        ratio * growth * (KAPPA + vaporWeight(airC, fraction) * (1 + ratio) + 2.5 * fraction);
    double slope = moistSlope + (airK - ratio * LATENT_KELVIN) / (airK * airK);
    double bend = moistSlope * (growth * (1 + 2 * ratio) - 0.013);
    // The floor keeps the direction of the step when the goal is far beyond the range.
    return airC - miss * slope / Math.max(slope * slope - 0.5 * miss * bend, 0.1 * slope * slope);
  }

  private static double bounded(double celsius) {
    return Math.min(Math.max(celsius, COLDEST_C), HOTTEST_C);
  }
}

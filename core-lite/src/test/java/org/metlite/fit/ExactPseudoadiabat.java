package org.metlite.fit;

import org.metlite.support.Reference;

/**
 * A point on a pseudoadiabat that is followed by small Runge-Kutta steps in temperature. It shares
 * no code with the library.
 *
 * @param logRatio logarithm of the moles of vapor in a mole of dry air
 * @param shed integral of -r cw / cp d ln T since the start
 */
public record ExactPseudoadiabat(double kelvin, double logRatio, double shed) {
  static final double KAPPA = 0.2854;
  private static final double GAS_CONSTANT = 287.0475;
  private static final double SPECIFIC_HEAT = GAS_CONSTANT / KAPPA;
  private static final double MASS_RATIO = 0.621957;

  public static ExactPseudoadiabat through(double celsius, double pressureHpa) {
    double vaporHpa = Reference.water(celsius);
    return new ExactPseudoadiabat(
        celsius + 273.15, Math.log(vaporHpa / (pressureHpa - vaporHpa)), 0);
  }

  public ExactPseudoadiabat at(double celsius) {
    double distance = celsius + 273.15 - kelvin;
    int steps = (int) Math.ceil(Math.abs(distance) / 0.25 - 1e-9);
    ExactPseudoadiabat point = this;
    for (int step = 0; step < steps; step++) {
      point = point.step(distance / steps);
    }
    return point;
  }

  public double pressureHpa() {
    return Reference.water(kelvin - 273.15) * (1 + Math.exp(-logRatio));
  }

  public double equivalentPotentialTemperature() {
    double dryHpa = Reference.water(kelvin - 273.15) * Math.exp(-logRatio);
    return kelvin
        * Math.pow(1000 / dryHpa, KAPPA)
        * Math.exp(latentWeight() * Math.exp(logRatio) + stillToShed());
  }

  /** Any curve with an equivalent potential temperature in range is dry long before -250 °C. */
  double stillToShed() {
    return at(-250).shed - shed;
  }

  double latentWeight() {
    return MASS_RATIO * latentHeat(kelvin) / (SPECIFIC_HEAT * kelvin);
  }

  static double growth(double kelvin) {
    double celsius = kelvin - 273.15;
    return Math.log(Reference.water(celsius + 0.01) / Reference.water(celsius - 0.01)) / 0.02;
  }

  private ExactPseudoadiabat step(double h) {
    double[] a = rates(kelvin, logRatio);
    double[] b = rates(kelvin + h / 2, logRatio + h / 2 * a[0]);
    double[] c = rates(kelvin + h / 2, logRatio + h / 2 * b[0]);
    double[] d = rates(kelvin + h, logRatio + h * c[0]);
    return new ExactPseudoadiabat(
        kelvin + h,
        logRatio + h / 6 * (a[0] + 2 * b[0] + 2 * c[0] + d[0]),
        shed + h / 6 * (a[1] + 2 * b[1] + 2 * c[1] + d[1]));
  }

  private static double[] rates(double kelvin, double logRatio) {
    double mixing = MASS_RATIO * Math.exp(logRatio);
    double entropy = latentHeat(kelvin) / kelvin;
    double heat = SPECIFIC_HEAT + mixing * (1860 - entropy);
    return new double[] {
      (GAS_CONSTANT * growth(kelvin) - heat / kelvin) / (mixing * entropy + GAS_CONSTANT),
      -mixing * 4186 / (SPECIFIC_HEAT * kelvin)
    };
  }

  private static double latentHeat(double kelvin) {
    return 2501000 + (1860 - 4186) * (kelvin - 273.15);
  }
}

package org.metlite.support;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.tanh;

/** Yardsticks for saturation pressure, in hPa from °C, that share no code with the library. */
public final class Reference {
  private Reference() {}

  /** Wagner and Pruss (2002), eq. 2.5: the IAPWS saturation line above the triple point. */
  public static double wagnerPruss(double celsius) {
    double reduced = (celsius + 273.15) / 647.096;
    double x = 1 - reduced;
    double sum =
        -7.85951783 * x
            + 1.84408259 * pow(x, 1.5)
            - 11.7866497 * pow(x, 3)
            + 22.6807411 * pow(x, 3.5)
            - 15.9618719 * pow(x, 4)
            + 1.80122502 * pow(x, 7.5);
    return 220640 * exp(sum / reduced);
  }

  /** Murphy and Koop (2005), eq. 10. */
  public static double murphyKoopWater(double celsius) {
    double k = celsius + 273.15;
    double base = 54.842763 - 6763.22 / k - 4.210 * log(k) + 0.000367 * k;
    double blend = 53.878 - 1331.22 / k - 9.44523 * log(k) + 0.014025 * k;
    return exp(base + tanh(0.0415 * (k - 218.8)) * blend) / 100;
  }

  /** Murphy and Koop (2005), eq. 7. */
  public static double murphyKoopIce(double celsius) {
    double k = celsius + 273.15;
    return exp(9.550426 - 5723.265 / k + 3.53068 * log(k) - 0.00728332 * k) / 100;
  }

  /** The better of the two liquid curves at this temperature. */
  public static double water(double celsius) {
    return celsius < 0.01 ? murphyKoopWater(celsius) : wagnerPruss(celsius);
  }
}

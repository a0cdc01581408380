package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isTemperature;
import static org.metlite.internal.Ranges.within;

/** The wet bulb from Stull's Practical Meteorology, chapter 4. */
public final class StullPsychrometer {

  private StullPsychrometer() {}

  /**
   * Saturation mixing ratio at the wet bulb.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.18b.
   *
   * <p>Example: {@code wetBulbMixingRatio(18, 90)}
   *
   * @param wetBulbC wet-bulb temperature, -100 to 100 °C
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return mixing ratio, in g/kg; NaN outside the ranges, or if the vapor pressure reaches the air
   *     pressure
   */
  public static double wetBulbMixingRatio(double wetBulbC, double pressureKpa) {
    if (!(isTemperature(wetBulbC) && within(pressureKpa, 0.1, 120))) {
      return NaN;
    }
    double pressureRatio = 1.631 * pressureKpa * Math.exp(-17.67 * wetBulbC / (wetBulbC + 243.5));
    return pressureRatio > 1 ? 622 / (pressureRatio - 1) : NaN;
  }

  /**
   * Mixing ratio from dry and wet bulb.
   *
   * <p>Source: Stull, Practical Meteorology, eqs. 4.17 and 4.18a.
   *
   * <p>Correction: Figure 4.4 is said to come from eqs. 4.18 and 4.19 and from Tetens' formula. It
   * takes eqs. 4.18a and 4.18b, which have their own saturation curve.
   *
   * <p>Example: {@code mixingRatio(25, 18, 90)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param wetBulbC wet-bulb temperature, -100 to 100 °C
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return mixing ratio, in g/kg; NaN outside the ranges, or if the wet bulb boils, is above the
   *     air temperature, or is below that of dry air
   */
  public static double mixingRatio(double airC, double wetBulbC, double pressureKpa) {
    if (!(isTemperature(airC) && wetBulbC <= airC)) {
      return NaN;
    }
    double mixingGKg = wetBulbMixingRatio(wetBulbC, pressureKpa) - 0.40224 * (airC - wetBulbC);
    return mixingGKg >= 0 ? mixingGKg : NaN;
  }

  /**
   * Relative humidity from dry and wet bulb, as a ratio of mixing ratios.
   *
   * <p>The two saturation curves differ, so saturated air does not give exactly 100 %. Source:
   * Stull, Practical Meteorology, Figure 4.5, from eqs. 4.18, 4.2, 4.5 and 4.14c.
   *
   * <p>Example: {@code relativeHumidity(12, 10, 101.325)}
   *
   * @param airC air temperature, -60 to 60 °C
   * @param wetBulbC wet-bulb temperature, -60 to 60 °C
   * @param pressureKpa air pressure, 0.1 to 120 kPa
   * @return relative humidity, in %; NaN outside the ranges, or above 110 %, if water boils at the
   *     air temperature, or if the wet bulb is above the air temperature or below that of dry air
   */
  public static double relativeHumidity(double airC, double wetBulbC, double pressureKpa) {
    if (!(wetBulbC >= -60 && airC <= 60)) {
      return NaN;
    }
    double saturationKgKg = Stull.mixingRatio(Stull.tetens(airC + ZERO_CELSIUS_K), pressureKpa);
    return Stull.relativeHumidity(mixingRatio(airC, wetBulbC, pressureKpa) / 1000, saturationKgKg);
  }

  /**
   * Wet-bulb temperature at sea level, by an empirical fit.
   *
   * <p>Good to about 1 K. Source: Stull, Practical Meteorology, eq. 4.19.
   *
   * <p>Correction: No range is printed. The one used is from Stull (2011), who excepts cold, dry
   * air, where the fit is up to 4 K too warm. Here that air is refused: any humidity below the line
   * through 45 % at -20 °C and 15 % at 0 °C.
   *
   * <p>Example: {@code wetBulb(20, 50)}
   *
   * @param airC air temperature, -20 to 50 °C
   * @param humidityPct relative humidity over water, 5 to 99 %
   * @return wet-bulb temperature, in °C; NaN outside the ranges, or if the humidity is below 15 -
   *     1.5 airC
   */
  public static double wetBulb(double airC, double humidityPct) {
    if (!(within(airC, -20, 50) && within(humidityPct, 5, 99) && humidityPct >= 15 - 1.5 * airC)) {
      return NaN;
    }
    return airC * Math.atan(0.151977 * Math.sqrt(humidityPct + 8.313659))
        - 4.686035
        + Math.atan(airC + humidityPct)
        - Math.atan(humidityPct - 1.676331)
        + 0.00391838 * Math.pow(humidityPct, 1.5) * Math.atan(0.023101 * humidityPct);
  }
}

package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.DRY_AIR_GAS_CONSTANT;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Scaling;
import org.metlite.internal.Vapor;

/** Water in all its phases, held by a parcel or a column of air. */
public final class Column {
  private Column() {}

  /**
   * Liquid-water mixing ratio from liquid water content.
   *
   * <p>It serves for ice as well. Source: Stull, Practical Meteorology, eqs. 4.29 and 4.31.
   *
   * <p>Example: {@code liquidWaterMixingRatio(10, 100, 850, 0.001)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @param liquidKgM3 liquid water content, 0 to 0.1 kg/m³
   * @return mass of liquid for each of dry air, in kg/kg; NaN outside the ranges, or if the vapor
   *     pressure reaches the air pressure
   */
  public static double liquidWaterMixingRatio(
      double airC, double humidityPct, double pressureHpa, double liquidKgM3) {
    if (!within(liquidKgM3, 0, 0.1)) {
      return NaN;
    }
    return liquidKgM3 / dryAirKgM3(airC, humidityPct, pressureHpa);
  }

  /**
   * Total-water mixing ratio: vapor, liquid and ice.
   *
   * <p>Source: Stull, Practical Meteorology, eq. 4.32a.
   *
   * <p>Example: {@code totalWaterMixingRatio(-5, 100, 500, 0.004, 0.002)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @param liquidKgKg liquid-water mixing ratio, 0 to 0.1 kg/kg
   * @param iceKgKg ice mixing ratio, 0 to 0.1 kg/kg
   * @return mass of water for each of dry air, in kg/kg; NaN outside the ranges, or if the vapor
   *     pressure reaches the air pressure
   */
  public static double totalWaterMixingRatio(
      double airC, double humidityPct, double pressureHpa, double liquidKgKg, double iceKgKg) {
    if (!(within(liquidKgKg, 0, 0.1) && within(iceKgKg, 0, 0.1))) {
      return NaN;
    }
    return Humidity.mixingRatio(airC, humidityPct, pressureHpa) + liquidKgKg + iceKgKg;
  }

  /**
   * Liquid-water mixing ratio of air in which all vapor beyond saturation has condensed.
   *
   * <p>The temperature is that after condensation. Zero in unsaturated air. Source: Stull,
   * Practical Meteorology, eq. 4.35b.
   *
   * <p>Example: {@code liquidWaterFromTotalWater(5, 1013.25, 0.015)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa air pressure, 1 to 1200 hPa
   * @param totalKgKg total-water mixing ratio, 0 to 1 kg/kg
   * @return mass of liquid for each of dry air, in kg/kg; NaN outside the ranges, or if water boils
   *     at this temperature and pressure
   */
  public static double liquidWaterFromTotalWater(
      double airC, double pressureHpa, double totalKgKg) {
    if (!within(totalKgKg, 0, 1)) {
      return NaN;
    }
    double liquidKgKg = totalKgKg - Humidity.mixingRatio(airC, 100, pressureHpa);
    return Math.max(liquidKgKg, 0);
  }

  /**
   * Precipitable water of a layer of uniform mixing ratio.
   *
   * <p>One kg/m² is a depth of 1 mm. The water counts toward the layer's weight, so the result is 1
   * % below that of Stull's eq. 4.33 for each 0.01 kg/kg. Source: the hydrostatic equation.
   *
   * <p>Example: {@code precipitableWater(0.01, 1000, 500)}
   *
   * @param mixingKgKg mixing ratio, 0 to 1 kg/kg
   * @param bottomHpa pressure at the bottom, 0 to 1200 hPa
   * @param topHpa pressure at the top, 0 to 1200 hPa
   * @return mass of water over each square meter, in kg/m²; NaN outside the ranges, or if the top
   *     is below the bottom
   */
  public static double precipitableWater(double mixingKgKg, double bottomHpa, double topHpa) {
    if (!(within(mixingKgKg, 0, 1)
        && within(bottomHpa, 0, 1200)
        && within(topHpa, 0, 1200)
        && topHpa <= bottomHpa)) {
      return NaN;
    }
    return waterKgM2(mixingKgKg / (1 + mixingKgKg), bottomHpa - topHpa);
  }

  /**
   * Precipitable water vapor between the first and the last level of a sounding.
   *
   * <p>One kg/m² is a depth of 1 mm. Specific humidity is taken as linear in pressure between
   * levels. The levels may run upward or downward, and a pressure may repeat. The arrays are only
   * read. Source: the hydrostatic equation.
   *
   * @param pressuresHpa pressure of each level, 1 to 1200 hPa
   * @param dewPointsC dew point over water of each level, -100 to 100 °C
   * @param offset index of the first level in both arrays
   * @param length number of levels, at least 2
   * @return mass of vapor over each square meter, in kg/m²; NaN if an array is null or lacks these
   *     levels, if the pressures turn back, or if any level is outside the ranges or its vapor
   *     pressure reaches its air pressure
   */
  public static double precipitableWaterOfSounding(
      double[] pressuresHpa, double[] dewPointsC, int offset, int length) {
    // Subtracting keeps a huge offset or length from overflowing.
    if (pressuresHpa == null
        || dewPointsC == null
        || offset < 0
        || length < 2
        || length > pressuresHpa.length - offset
        || length > dewPointsC.length - offset) {
      return NaN;
    }
    int last = offset + length - 1;
    double direction = pressuresHpa[offset] >= pressuresHpa[last] ? 1 : -1;
    double previousKgKg = Humidity.specificHumidity(dewPointsC[offset], 100, pressuresHpa[offset]);
    double totalKgM2 = 0;
    for (int level = offset + 1; level <= last; level++) {
      double thicknessHpa = direction * (pressuresHpa[level - 1] - pressuresHpa[level]);
      if (thicknessHpa < 0) {
        return NaN;
      }
      double specificKgKg = Humidity.specificHumidity(dewPointsC[level], 100, pressuresHpa[level]);
      totalKgM2 += waterKgM2((previousKgKg + specificKgKg) / 2, thicknessHpa);
      previousKgKg = specificKgKg;
    }
    return totalKgM2;
  }

  /** The density of the dry part of moist air. */
  static double dryAirKgM3(double airC, double humidityPct, double pressureHpa) {
    double dryHpa = pressureHpa - Vapor.pressureIn(airC, humidityPct, pressureHpa);
    return 100 * dryHpa / (DRY_AIR_GAS_CONSTANT * (airC + ZERO_CELSIUS_K));
  }

  private static double waterKgM2(double specificKgKg, double thicknessHpa) {
    return 100 * thicknessHpa * specificKgKg / Scaling.GRAVITY;
  }
}

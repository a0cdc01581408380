package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isWhole;
import static org.metlite.internal.Ranges.within;

/**
 * Drying agents, from Properties of Air by Tracy et al.
 *
 * <p>Their numbers differ from those of {@link TracySalts}, so that a mix-up gives NaN.
 */
public final class TracyDrying {
  /** Phosphorus pentoxide, P2O5. */
  public static final int P2O5 = 201;

  /** Magnesium perchlorate, Mg(ClO4)2. */
  public static final int MG_CLO4_2 = 202;

  /** Magnesium perchlorate trihydrate, Mg(ClO4)2·3H2O. */
  public static final int MG_CLO4_2_3H2O = 203;

  /** Fused potassium hydroxide, KOH. */
  public static final int KOH = 204;

  /** Alumina, Al2O3. */
  public static final int AL2O3 = 205;

  /** Sulfuric acid, H2SO4. */
  public static final int H2SO4 = 206;

  /** Magnesium oxide, MgO. */
  public static final int MGO = 207;

  /** Fused sodium hydroxide, NaOH. */
  public static final int NAOH = 208;

  /** Calcium bromide, CaBr2. */
  public static final int CABR2 = 209;

  /** Calcium oxide, CaO. */
  public static final int CAO = 210;

  /** Calcium chloride at its best, CaCl2. */
  public static final int CACL2_BEST = 211;

  /** Calcium chloride at its worst, CaCl2. */
  public static final int CACL2_WORST = 212;

  /** Sulfuric acid of 95 %, H2SO4. */
  public static final int H2SO4_95 = 213;

  /** Fused calcium chloride, CaCl2. */
  public static final int CACL2_FUSED = 214;

  /** Zinc chloride, ZnCl2. */
  public static final int ZNCL2 = 215;

  /** Zinc bromide, ZnBr2. */
  public static final int ZNBR2 = 216;

  /** Copper sulfate, CuSO4. */
  public static final int CUSO4 = 217;

  private static final double[] RESIDUAL_WATER = {
    2e-5, 5e-4, 2e-3, 0.002, 0.003, 0.003, 0.008, 0.16, 0.2, 0.2, 0.14, 0.25, 0.3, 0.36, 0.8, 1.1,
    1.4
  };

  private TracyDrying() {}

  /**
   * Water that a drying agent leaves in air at 25 °C.
   *
   * <p>For agents 201 to 203 this is an upper bound. Source: Tracy et al., Table 9, after Winston
   * and Bates (1960).
   *
   * <p>Correction: P4O5 is read as P2O5. Its bound is printed as 2e-3 and that of Mg(ClO4)2·3H2O as
   * 2e-5; they are exchanged here, as the rising order of the table suggests.
   *
   * <p>Example: {@code residualWater(208)}
   *
   * @param agent one of the constants of TracyDrying, 201 to 217
   * @return water in a volume of dry air at 0 °C and 101325 Pa, in g/m³; NaN outside the range
   */
  public static double residualWater(int agent) {
    if (!isWhole(agent, 201, 217)) {
      return NaN;
    }
    return RESIDUAL_WATER[agent - P2O5];
  }

  /**
   * Relative humidity that a drying agent leaves in air at 25 °C.
   *
   * <p>For agents 201 to 203 this is an upper bound. Source: Tracy et al., Table 9, after Winston
   * and Bates (1960).
   *
   * <p>Example: {@code humidity(208)}
   *
   * @param agent one of the constants of TracyDrying, 201 to 217
   * @return relative humidity, in %; NaN outside the range
   */
  public static double humidity(int agent) {
    return humidityFromWater(residualWater(agent));
  }

  /**
   * Relative humidity at 25 °C from the water left in dried air.
   *
   * <p>Source: Tracy et al., note to Table 9.
   *
   * <p>Example: {@code humidityFromWater(0.16)}
   *
   * @param waterGM3 water in a volume of dry air at 0 °C and 101325 Pa, 0 to 25 g/m³
   * @return relative humidity, in %; NaN outside the range
   */
  public static double humidityFromWater(double waterGM3) {
    if (!within(waterGM3, 0, 25)) {
      return NaN;
    }
    return 3.98 * waterGM3;
  }
}

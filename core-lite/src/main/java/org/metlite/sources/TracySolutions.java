package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.within;

/** Standard solutions of NaCl and KCl, from Properties of Air by Tracy et al. */
public final class TracySolutions {
  private static final int FIRST_KCL_ROW = 21;

  // Tables 10 and 11 without their minus signs: a row for each molality, 0, 5, ... 40 °C across.
  private static final short[] SUCTION_KPA = {
    214, 218, 222, 226, 230, 234, 238, 242, 245, // NaCl 0.05
    423, 431, 439, 447, 454, 462, 470, 477, 485, // NaCl 0.10
    836, 852, 868, 884, 900, 915, 930, 946, 961, // NaCl 0.20
    1247, 1272, 1297, 1321, 1344, 1368, 1391, 1415, 1437, // NaCl 0.30
    1658, 1693, 1727, 1759, 1791, 1823, 1855, 1886, 1917, // NaCl 0.40
    2070, 2115, 2158, 2200, 2241, 2281, 2322, 2362, 2402, // NaCl 0.50
    2484, 2539, 2593, 2644, 2694, 2744, 2794, 2843, 2891, // NaCl 0.60
    2901, 2967, 3030, 3091, 3151, 3210, 3270, 3328, 3385, // NaCl 0.70
    3320, 3398, 3472, 3543, 3612, 3682, 3751, 3818, 3885, // NaCl 0.80
    3743, 3832, 3917, 3998, 4079, 4158, 4237, 4314, 4390, // NaCl 0.90
    4169, 4270, 4366, 4459, 4550, 4640, 4729, 4815, 4901, // NaCl 1.00
    4599, 4713, 4820, 4924, 5026, 5127, 5226, 5322, 5418, // NaCl 1.10
    5032, 5160, 5278, 5394, 5507, 5620, 5730, 5835, 5941, // NaCl 1.20
    5470, 5611, 5742, 5869, 5994, 6119, 6239, 6354, 6471, // NaCl 1.30
    5912, 6068, 6210, 6350, 6487, 6623, 6754, 6880, 7006, // NaCl 1.40
    6359, 6529, 6684, 6837, 6987, 7134, 7276, 7411, 7548, // NaCl 1.50
    6811, 6996, 7163, 7330, 7491, 7652, 7805, 7950, 8097, // NaCl 1.60
    7260, 7460, 7640, 7820, 8000, 8170, 8330, 8490, 8650, // NaCl 1.70
    7730, 7940, 8130, 8330, 8520, 8700, 8880, 9040, 9210, // NaCl 1.80
    8190, 8430, 8630, 8840, 9040, 9240, 9430, 9600, 9780, // NaCl 1.90
    8670, 8920, 9130, 9360, 9570, 9780, 9980, 10160, 10350, // NaCl 2.00
    214, 218, 222, 225, 229, 233, 237, 241, 245, // KCl 0.05
    421, 429, 436, 444, 452, 459, 467, 474, 482, // KCl 0.10
    625, 637, 648, 660, 671, 683, 694, 705, 716, // KCl 0.15
    827, 843, 859, 874, 890, 905, 920, 935, 949, // KCl 0.20
    1029, 1049, 1068, 1087, 1107, 1126, 1145, 1164, 1182, // KCl 0.25
    1229, 1253, 1277, 1300, 1324, 1347, 1370, 1392, 1414, // KCl 0.30
    1429, 1457, 1485, 1512, 1540, 1568, 1594, 1620, 1646, // KCl 0.35
    1628, 1661, 1693, 1724, 1757, 1788, 1819, 1849, 1879, // KCl 0.40
    1826, 1864, 1901, 1936, 1973, 2009, 2043, 2077, 2111, // KCl 0.45
    2025, 2067, 2108, 2148, 2190, 2230, 2268, 2306, 2344, // KCl 0.50
    2222, 2270, 2316, 2360, 2406, 2451, 2493, 2536, 2578, // KCl 0.55
    2420, 2473, 2523, 2572, 2623, 2672, 2719, 2765, 2811, // KCl 0.60
    2617, 2675, 2731, 2784, 2840, 2894, 2945, 2995, 3046, // KCl 0.65
    2814, 2878, 2938, 2996, 3057, 3116, 3171, 3226, 3280, // KCl 0.70
    3012, 3080, 3146, 3208, 3274, 3338, 3398, 3457, 3516, // KCl 0.75
    3208, 3283, 3353, 3421, 3492, 3561, 3625, 3688, 3752, // KCl 0.80
    3405, 3485, 3561, 3633, 3710, 3784, 3852, 3920, 3988, // KCl 0.85
    3601, 3687, 3769, 3846, 3928, 4007, 4080, 4153, 4225, // KCl 0.90
    3797, 3889, 3977, 4059, 4147, 4231, 4309, 4386, 4463, // KCl 0.95
    3993, 4092, 4185, 4272, 4366, 4455, 4538, 4620, 4702, // KCl 1.00
  };

  private TracySolutions() {}

  /**
   * Water potential of a solution of sodium chloride.
   *
   * <p>Interpolated linearly both ways. Source: Tracy et al., Table 10, after Brown and van Haveren
   * (1972).
   *
   * <p>Correction: Six entries that break the run of both their row and their column are repaired:
   * -8360 becomes -836 (0.2 mol/kg, 0 °C), -3228 becomes -3328 (0.7 mol/kg, 35 °C), -4327 becomes
   * -4237 (0.9 mol/kg, 30 °C), -8007 becomes -8097 (1.6 mol/kg, 40 °C), -8300 becomes -8330 (1.7
   * mol/kg, 30 °C), -8940 becomes -9040 (1.8 mol/kg, 35 °C).
   *
   * <p>Example: {@code naclWaterPotential(0.5, 25)}
   *
   * @param molalityMolKg molality, 0.05 to 2 mol/kg
   * @param temperatureC temperature, 0 to 40 °C
   * @return water potential, in kPa; NaN outside the ranges
   */
  public static double naclWaterPotential(double molalityMolKg, double temperatureC) {
    if (!(within(molalityMolKg, 0.05, 2) && within(temperatureC, 0, 40))) {
      return NaN;
    }
    // The rows are 0.05, then every 0.1.
    return interpolate(
        molalityMolKg < 0.1 ? 20 * molalityMolKg - 1 : 10 * molalityMolKg, temperatureC);
  }

  /**
   * Water potential of a solution of potassium chloride.
   *
   * <p>Interpolated linearly both ways. Source: Tracy et al., Table 11, after Brown and van Haveren
   * (1972).
   *
   * <p>Correction: Six entries that break the run of both their row and their column are repaired:
   * -412 becomes -421 (0.1 mol/kg, 0 °C), -849 becomes -859 (0.2 mol/kg, 10 °C), -2400 becomes
   * -2406 (0.55 mol/kg, 20 °C), -3292 becomes -3492 (0.8 mol/kg, 20 °C), -3972 becomes -3977 (0.95
   * mol/kg, 10 °C), -2702 becomes -4702 (1 mol/kg, 40 °C).
   *
   * <p>Example: {@code kclWaterPotential(0.5, 25)}
   *
   * @param molalityMolKg molality, 0.05 to 1 mol/kg
   * @param temperatureC temperature, 0 to 40 °C
   * @return water potential, in kPa; NaN outside the ranges
   */
  public static double kclWaterPotential(double molalityMolKg, double temperatureC) {
    if (!(within(molalityMolKg, 0.05, 1) && within(temperatureC, 0, 40))) {
      return NaN;
    }
    return interpolate(FIRST_KCL_ROW + 20 * molalityMolKg - 1, temperatureC);
  }

  /**
   * Mass of a standard solution that holds 1 kg of water.
   *
   * <p>Source: Tracy et al., Table 12, after Brown and van Haveren (1972).
   *
   * <p>Example: {@code totalMass(41, 0.5)}
   *
   * @param salt TracySalts.KCL or TracySalts.NACL, 23 to 41
   * @param molalityMolKg molality, 0 to 2 mol/kg
   * @return mass of the solution, in g; NaN outside the ranges, or for any other salt
   */
  public static double totalMass(int salt, double molalityMolKg) {
    return stockMass(salt, molalityMolKg) + waterMass(molalityMolKg);
  }

  /**
   * Mass of 2 molal stock in a standard solution that holds 1 kg of water.
   *
   * <p>Source: Tracy et al., Table 12, after Brown and van Haveren (1972).
   *
   * <p>Example: {@code stockMass(41, 0.5)}
   *
   * @param salt TracySalts.KCL or TracySalts.NACL, 23 to 41
   * @param molalityMolKg molality, 0 to 2 mol/kg
   * @return mass of stock, in g; NaN outside the ranges, or for any other salt
   */
  public static double stockMass(int salt, double molalityMolKg) {
    if (!(within(molalityMolKg, 0, 2) && (salt == TracySalts.NACL || salt == TracySalts.KCL))) {
      return NaN;
    }
    double gramsPerMole = salt == TracySalts.NACL ? 58.4428 : 74.555;
    return molalityMolKg * (500 + gramsPerMole);
  }

  /**
   * Mass of water to add to the 2 molal stock, for a solution that holds 1 kg of water.
   *
   * <p>Source: Tracy et al., Table 12, after Brown and van Haveren (1972).
   *
   * <p>Example: {@code waterMass(0.5)}
   *
   * @param molalityMolKg molality, 0 to 2 mol/kg
   * @return mass of water, in g; NaN outside the range
   */
  public static double waterMass(double molalityMolKg) {
    if (!within(molalityMolKg, 0, 2)) {
      return NaN;
    }
    return 1000 - 500 * molalityMolKg;
  }

  private static double interpolate(double row, double temperatureC) {
    double first = Math.floor(row);
    double weaker = alongRow(first, temperatureC);
    double stronger = alongRow(row > first ? first + 1 : first, temperatureC);
    return weaker + (row - first) * (stronger - weaker);
  }

  private static double alongRow(double row, double temperatureC) {
    double column = Math.min(Math.floor(temperatureC / 5), 7);
    double colder = potential(9 * row + column);
    double warmer = potential(9 * row + column + 1);
    return colder + (temperatureC / 5 - column) * (warmer - colder);
  }

  private static double potential(double index) {
    return -SUCTION_KPA[(int) index];
  }
}

package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isWhole;
import static org.metlite.internal.Ranges.within;

/**
 * Humidity over saturated solutions, from Properties of Air by Tracy et al.
 *
 * <p>The constants follow the printed order. An underscore stands for a bracket or a plus sign.
 */
public final class TracySalts {
  /** Ammonium chloride, NH4Cl. */
  public static final int NH4CL = 1;

  /** Ammonium dihydrogen phosphate, NH4H2PO4. */
  public static final int NH4H2PO4 = 2;

  /** Ammonium nitrate, NH4NO3. */
  public static final int NH4NO3 = 3;

  /** Ammonium nitrate with sodium nitrate, NH4NO3 + NaNO3. */
  public static final int NH4NO3_NANO3 = 4;

  /** Ammonium nitrate with silver nitrate, NH4NO3 + AgNO3. */
  public static final int NH4NO3_AGNO3 = 5;

  /** Ammonium sulfate, (NH4)2SO4. */
  public static final int NH4_2SO4 = 6;

  /** Calcium chloride, CaCl2·6H2O. */
  public static final int CACL2 = 7;

  /** Calcium hydrogen phosphate, CaHPO4·2H2O. */
  public static final int CAHPO4 = 8;

  /** Monocalcium phosphate, CaH4(PO4)2·H2O. */
  public static final int CAH4_PO4_2 = 9;

  /** Calcium nitrate, Ca(NO3)2·4H2O. */
  public static final int CA_NO3_2 = 10;

  /** Cobalt chloride, CoCl2. */
  public static final int COCL2 = 11;

  /** Chromium trioxide, CrO3. */
  public static final int CRO3 = 12;

  /** Glucose, C6H12O6. */
  public static final int GLUCOSE = 13;

  /** Lithium chloride, LiCl·H2O. */
  public static final int LICL = 14;

  /** Lead nitrate, Pb(NO3)2. */
  public static final int PB_NO3_2 = 15;

  /** Lead nitrate with ammonium nitrate, Pb(NO3)2 + NH4NO3. */
  public static final int PB_NO3_2_NH4NO3 = 16;

  /** Magnesium chloride, MgCl2·6H2O. */
  public static final int MGCL2 = 17;

  /** Magnesium nitrate, Mg(NO3)2·6H2O. */
  public static final int MG_NO3_2 = 18;

  /** Phosphorus pentoxide, P2O5. */
  public static final int P2O5 = 19;

  /** Potassium acetate, CH3COOK. */
  public static final int K_ACETATE = 20;

  /** Potassium bromide, KBr. */
  public static final int KBR = 21;

  /** Potassium carbonate, K2CO3·2H2O. */
  public static final int K2CO3 = 22;

  /** Potassium chloride, KCl. */
  public static final int KCL = 23;

  /** Potassium chromate, K2CrO4. */
  public static final int K2CRO4 = 24;

  /** Potassium dichromate, K2Cr2O7. */
  public static final int K2CR2O7 = 25;

  /** Potassium dihydrogen phosphate, KH2PO4. */
  public static final int KH2PO4 = 26;

  /** Potassium fluoride, KF·2H2O. */
  public static final int KF = 27;

  /** Potassium nitrate, KNO3. */
  public static final int KNO3 = 28;

  /** Potassium nitrite, KNO2. */
  public static final int KNO2 = 29;

  /** Potassium sulfate, K2SO4. */
  public static final int K2SO4 = 30;

  /** Potassium thiocyanate, KCNS. */
  public static final int KCNS = 31;

  /** Potassium tartrate, K2C4H4O6. */
  public static final int K_TARTRATE = 32;

  /** Potassium sodium tartrate, KNaC4H4O6. */
  public static final int KNA_TARTRATE = 33;

  /** Pyrocatechol, C6H4(OH)2. */
  public static final int PYROCATECHOL = 34;

  /** Resorcinol, C6H4(OH)2. */
  public static final int RESORCINOL = 35;

  /** Silver nitrate, AgNO3. */
  public static final int AGNO3 = 36;

  /** Silver nitrate with lead nitrate, AgNO3 + Pb(NO3)2. */
  public static final int AGNO3_PB_NO3_2 = 37;

  /** Sodium acetate, CH3COONa·3H2O. */
  public static final int NA_ACETATE = 38;

  /** Sodium bromide, NaBr·2H2O. */
  public static final int NABR = 39;

  /** Sodium carbonate, Na2CO3·10H2O. */
  public static final int NA2CO3 = 40;

  /** Sodium chloride, NaCl. */
  public static final int NACL = 41;

  /** Sodium chloride with potassium chloride, NaCl + KCl. */
  public static final int NACL_KCL = 42;

  /** Sodium chromate, Na2CrO4·4H2O. */
  public static final int NA2CRO4 = 43;

  /** Sodium dichromate, Na2Cr2O7·2H2O. */
  public static final int NA2CR2O7 = 44;

  /** Sodium hydroxide, NaOH. */
  public static final int NAOH = 45;

  /** Sodium iodide, NaI. */
  public static final int NAI = 46;

  /** Sodium nitrate, NaNO3. */
  public static final int NANO3 = 47;

  /** Sodium nitrite, NaNO2. */
  public static final int NANO2 = 48;

  /** Sodium sulfate, Na2SO4·10H2O. */
  public static final int NA2SO4 = 49;

  /** Sodium tartrate, Na2C4H4O6. */
  public static final int NA_TARTRATE = 50;

  /** Urea, CO(NH2)2. */
  public static final int UREA = 51;

  /** Zinc chloride, ZnCl2·1.5H2O. */
  public static final int ZNCL2 = 52;

  /** Zinc sulfate, ZnSO4·7H2O. */
  public static final int ZNSO4 = 53;

  /** Barium iodide, BaI2·2H2O, at 20 °C. */
  public static final int BAI2_20C = 54;

  /** Calcium sulfate, CaSO4·2H2O, at 20 °C. */
  public static final int CASO4 = 55;

  /** Phosphoric acid, H3PO4, at 20 °C. */
  public static final int H3PO4_20C = 56;

  /** Potassium hydrogen sulfate, KHSO4, at 20 °C. */
  public static final int KHSO4 = 57;

  /** Dipotassium hydrogen phosphate, K2HPO4, at 20 °C. */
  public static final int K2HPO4 = 58;

  /** Sodium hydrogen sulfate, NaHSO4, at 20 °C. */
  public static final int NAHSO4_20C = 59;

  /** Sodium bromate, NaBrO3, at 20 °C. */
  public static final int NABRO3 = 60;

  /** Sodium nitrate with potassium nitrate, NaNO3 + KNO3, at 20 °C. */
  public static final int NANO3_KNO3 = 61;

  /** Disodium hydrogen phosphate, Na2HPO4·7H2O, at 20 °C. */
  public static final int NA2HPO4 = 62;

  /** Sodium sulfite, Na2SO3, at 20 °C. */
  public static final int NA2SO3 = 63;

  /** Sodium thiocyanate, NaCNS, at 20 °C. */
  public static final int NACNS = 64;

  /** Sodium thiosulfate, Na2S2O3, at 20 °C. */
  public static final int NA2S2O3 = 65;

  /** Zinc nitrate, Zn(NO3)2, at 20 °C. */
  public static final int ZN_NO3_2 = 66;

  /** Ammonium bromide, NH4Br, at 25 °C. */
  public static final int NH4BR = 67;

  /** Barium bromide, BaBr2, at 25 °C. */
  public static final int BABR2 = 68;

  /** Barium chloride, BaCl2, at 25 °C. */
  public static final int BACL2 = 69;

  /** Barium iodide, BaI2·2H2O, at 25 °C. */
  public static final int BAI2_25C = 70;

  /** Barium thiocyanate, Ba(CNS)2·2H2O, at 25 °C. */
  public static final int BA_CNS_2 = 71;

  /** Calcium acetate, Ca(CH3COO)2·H2O, at 25 °C. */
  public static final int CA_ACETATE = 72;

  /** Calcium acetate with sucrose, Ca(CH3COO)2·H2O + C12H22O11, at 25 °C. */
  public static final int CA_ACETATE_SUCROSE = 73;

  /** Calcium bromide, CaBr2, at 25 °C. */
  public static final int CABR2 = 74;

  /** Calcium iodide, CaI2·6H2O, at 25 °C. */
  public static final int CAI2 = 75;

  /** Calcium methanesulfonate, Ca(CH3SO3)2, at 25 °C. */
  public static final int CA_MESYLATE = 76;

  /** Calcium permanganate, Ca(MnO4)2·4H2O, at 25 °C. */
  public static final int CA_MNO4_2 = 77;

  /** Calcium thiocyanate, Ca(CNS)2·3H2O, at 25 °C. */
  public static final int CA_CNS_2 = 78;

  /** Calcium zinc chloride, CaZnCl4, at 25 °C. */
  public static final int CAZNCL4 = 79;

  /** Cerium chloride of technical grade, CeCl3, at 25 °C. */
  public static final int CECL3 = 80;

  /** Chromium chloride, CrCl3, at 25 °C. */
  public static final int CRCL3 = 81;

  /** Cobalt bromide, CoBr2, at 25 °C. */
  public static final int COBR2 = 82;

  /** Cobalt nitrate, Co(NO3)2·6H2O, at 25 °C. */
  public static final int CO_NO3_2 = 83;

  /** Copper bromide, CuBr2, at 25 °C. */
  public static final int CUBR2 = 84;

  /** Copper chloride, CuCl2·2H2O, at 25 °C. */
  public static final int CUCL2 = 85;

  /** Copper nitrate, Cu(NO3)2·6H2O, at 25 °C. */
  public static final int CU_NO3_2 = 86;

  /** Ethanolamine sulfate, (HOC2H4NH3)2SO4, at 25 °C. */
  public static final int ETHANOLAMINE_SO4 = 87;

  /** Iron bromide, FeBr2·6H2O, at 25 °C. */
  public static final int FEBR2 = 88;

  /** Iron chloride, FeCl2·4H2O, at 25 °C. */
  public static final int FECL2 = 89;

  /** Lithium bromide, LiBr·2H2O, at 25 °C. */
  public static final int LIBR = 90;

  /** Lithium iodide, LiI·3H2O, at 25 °C. */
  public static final int LII = 91;

  /** Lithium nitrate, LiNO3·3H2O, at 25 °C. */
  public static final int LINO3 = 92;

  /** Lithium thiocyanate, LiCNS, at 25 °C. */
  public static final int LICNS = 93;

  /** Magnesium bromide, MgBr2·6H2O, at 25 °C. */
  public static final int MGBR2 = 94;

  /** Magnesium iodide, MgI2, at 25 °C. */
  public static final int MGI2 = 95;

  /** Magnesium perchlorate, Mg(ClO4)2·6H2O, at 25 °C. */
  public static final int MG_CLO4_2 = 96;

  /** Magnesium silicofluoride, MgSiF6, at 25 °C. */
  public static final int MGSIF6 = 97;

  /** Magnesium sulfate, MgSO4·7H2O, at 25 °C. */
  public static final int MGSO4 = 98;

  /** Magnesium thiocyanate, Mg(CNS)2, at 25 °C. */
  public static final int MG_CNS_2 = 99;

  /** Manganese bromide, MnBr2·6H2O, at 25 °C. */
  public static final int MNBR2 = 100;

  /** Manganese chloride, MnCl2·4H2O, at 25 °C. */
  public static final int MNCL2 = 101;

  /** Nickel bromide, NiBr2·3H2O, at 25 °C. */
  public static final int NIBR2 = 102;

  /** Nickel chloride, NiCl2·6H2O, at 25 °C. */
  public static final int NICL2 = 103;

  /** Phosphoric acid, H3PO4, at 25 °C. */
  public static final int H3PO4_25C = 104;

  /** Potassium bromide with sucrose, KBr + C12H22O11, at 25 °C. */
  public static final int KBR_SUCROSE = 105;

  /** Potassium bromide with urea, KBr + CO(NH2)2, at 25 °C. */
  public static final int KBR_UREA = 106;

  /** Potassium chlorate, KClO3, at 25 °C. */
  public static final int KCLO3 = 107;

  /** Potassium chloride with potassium chlorate, KCl + KClO3, at 25 °C. */
  public static final int KCL_KCLO3 = 108;

  /** Potassium hydroxide, KOH, at 25 °C. */
  public static final int KOH = 109;

  /** Potassium pyrophosphate, K4P2O7·3H2O, at 25 °C. */
  public static final int K4P2O7 = 110;

  /** Potassium thiosulfate, K2S2O3, at 25 °C. */
  public static final int K2S2O3 = 111;

  /** Sodium acetate with sucrose, CH3COONa + C12H22O11, at 25 °C. */
  public static final int NA_ACETATE_SUCROSE = 112;

  /** Sodium chloride with sucrose, NaCl + C12H22O11, at 25 °C. */
  public static final int NACL_SUCROSE = 113;

  /** Sodium chloride with sodium nitrate, NaCl + NaNO3, at 25 °C. */
  public static final int NACL_NANO3 = 114;

  /** Sodium chloride with sodium sulfate, NaCl + Na2SO4·7H2O, at 25 °C. */
  public static final int NACL_NA2SO4 = 115;

  /** Sodium hydrogen sulfate, NaHSO4, at 25 °C. */
  public static final int NAHSO4_25C = 116;

  /** Sodium dihydrogen phosphate, NaH2PO4, at 25 °C. */
  public static final int NAH2PO4 = 117;

  /** Sodium methanesulfonate, CH3SO3Na, at 25 °C. */
  public static final int NA_MESYLATE = 118;

  /** Strontium bromide, SrBr2·6H2O, at 25 °C. */
  public static final int SRBR2 = 119;

  /** Strontium iodide, SrI2·6H2O, at 25 °C. */
  public static final int SRI2 = 120;

  /** Strontium thiocyanate, Sr(CNS)2·3H2O, at 25 °C. */
  public static final int SR_CNS_2 = 121;

  /** Sucrose, C12H22O11, at 25 °C. */
  public static final int SUCROSE = 122;

  /** Sucrose with urea, C12H22O11 + CO(NH2)2, at 25 °C. */
  public static final int SUCROSE_UREA = 123;

  /** Zinc bromide, ZnBr2, at 25 °C. */
  public static final int ZNBR2 = 124;

  /** Zinc iodide, ZnI2, at 25 °C. */
  public static final int ZNI2 = 125;

  /** Zinc permanganate, Zn(MnO4)2·6H2O, at 25 °C. */
  public static final int ZN_MNO4_2 = 126;

  /** Zinc thiocyanate, Zn(CNS)2, at 25 °C. */
  public static final int ZN_CNS_2 = 127;

  // Table 6 in tenths of a percent: a row for each salt, 10, 15, ... 35 °C across; -1 is a gap.
  private static final short[] BY_TEMPERATURE = {
    790, 795, 795, 780, 775, -1, // NH4CL
    -1, -1, 930, 930, 920, -1, // NH4H2PO4
    750, 700, 655, 625, 595, 550, // NH4NO3
    580, 550, 520, 500, 470, 445, // NH4NO3_NANO3
    705, 680, 651, 615, 580, 550, // NH4NO3_AGNO3
    805, 810, 805, 800, 800, 795, // NH4_2SO4
    380, 350, 325, 295, -1, -1, // CACL2
    975, 995, 950, 970, 950, -1, // CAHPO4
    980, 990, 940, 960, 935, -1, // CAH4_PO4_2
    -1, 560, 555, 505, 470, -1, // CA_NO3_2
    -1, 725, 670, -1, 620, -1, // COCL2
    -1, 455, 390, -1, 445, -1, // CRO3
    570, -1, 550, 550, -1, 530, // GLUCOSE
    135, 130, 125, 120, 115, 115, // LICL
    980, 970, 970, 955, 950, 945, // PB_NO3_2
    665, 620, 580, 550, 525, 495, // PB_NO3_2_NH4NO3
    340, 340, 330, 325, 325, 325, // MGCL2
    580, 560, 550, 530, 520, 505, // MG_NO3_2
    0, 0, 0, 0, 0, -1, // P2O5
    210, -1, 200, 225, 220, -1, // K_ACETATE
    860, -1, 840, 800, 820, -1, // KBR
    470, 440, 440, 430, 430, -1, // K2CO3
    880, 865, 850, 850, 845, 830, // KCL
    -1, -1, 880, -1, 865, -1, // K2CRO4
    -1, -1, 980, 980, 975, 965, // K2CR2O7
    980, 990, 965, 960, 935, -1, // KH2PO4
    -1, -1, -1, 305, 274, -1, // KF
    960, 955, 935, 925, 910, 895, // KNO3
    -1, -1, 485, -1, 470, -1, // KNO2
    985, 990, 980, 975, 965, 960, // K2SO4
    520, 500, 470, 465, 435, 415, // KCNS
    -1, 750, 750, 750, 740, -1, // K_TARTRATE
    875, -1, 870, 870, 870, -1, // KNA_TARTRATE
    -1, 990, 955, 935, 925, 905, // PYROCATECHOL
    -1, 950, 870, 850, 825, 795, // RESORCINOL
    880, 860, 840, 820, 800, 780, // AGNO3
    840, 830, 805, 785, 765, 750, // AGNO3_PB_NO3_2
    -1, -1, 750, 730, 710, -1, // NA_ACETATE
    630, 610, 590, 575, 560, 545, // NABR
    990, -1, 920, 870, 870, -1, // NA2CO3
    765, 760, 760, 755, 755, 755, // NACL
    -1, -1, 700, 715, 710, -1, // NACL_KCL
    -1, -1, -1, -1, 645, -1, // NA2CRO4
    600, 565, 545, 530, 525, 510, // NA2CR2O7
    55, -1, 55, 70, 40, -1, // NAOH
    -1, -1, 380, 380, 360, -1, // NAI
    775, 765, 760, 740, 725, 710, // NANO3
    -1, -1, 655, 640, 630, -1, // NANO2
    -1, -1, 930, 930, -1, 870, // NA2SO4
    -1, 940, 920, 920, 920, -1, // NA_TARTRATE
    815, 800, 800, 760, 733, -1, // UREA
    100, 100, 100, -1, 100, -1, // ZNCL2
    -1, -1, -1, 885, -1, -1, // ZNSO4
  };

  // Tables 7 and 8 in tenths of a percent, in the order of the constants.
  private static final short[] AT_ONE_TEMPERATURE = {
    440, 980, 90, 860, 445, 520, 920, 710, 950, 950, 355, 780, 420, 750, 745, 900, 430, 545, 170,
    130, 165, 115, 725, 375, 175, 200, 455, 425, 415, 490, 625, 670, 350, 125, 390, 600, 70, 180,
    470, 125, 315, 270, 410, 915, 890, 475, 345, 560, 270, 530, 90, 630, 510, 980, 850, 80, 495,
    660, 376, 630, 690, 740, 810, 700, 615, 585, 330, 315, 850, 520, 85, 200, 510, 805
  };

  private TracySalts() {}

  /**
   * Relative humidity over a saturated solution.
   *
   * <p>Salts 1 to 53 are interpolated linearly between neighboring entries; 54 to 66 are known only
   * at 20 °C, and the rest only at 25 °C. Marked as doubtful are CrO3 at 20 °C, potassium acetate
   * and Na2CO3 at 10 °C, NaOH at 10 and 30 °C, ZnCl2 except at 20 °C, Na2SO4, Co(NO3)2, Cu(NO3)2
   * and Mg(ClO4)2. The two entries for NaHSO4, 52 % and 81 %, contradict each other. Source: Tracy
   * et al., Tables 6, 7 and 8, after Winston and Bates (1960).
   *
   * <p>Correction: Printed as NH4HPO4, CaH4(PO4), C0Cl2, Cr2O3, Na2Cr2O7·H2O, 2n(NO3)2, NH4Br2,
   * CaZnCl2 and ZbI2 are the salts taken here as NH4H2PO4, CaH4(PO4)2, CoCl2, CrO3, Na2Cr2O7·2H2O,
   * Zn(NO3)2, NH4Br, CaZnCl4 and ZnI2. KHCO4 and four hydrates of a bare NH4 are no compounds, and
   * are left out.
   *
   * <p>Example: {@code humidity(41, 25)}
   *
   * @param salt one of the constants of TracySalts, 1 to 127
   * @param temperatureC temperature, 10 to 35 °C
   * @return relative humidity, in %; NaN outside the ranges, or where the tables have no entry or a
   *     gap
   */
  public static double humidity(int salt, double temperatureC) {
    if (!(isWhole(salt, 1, 127) && within(temperatureC, 10, 35))) {
      return NaN;
    }
    if (salt > ZNSO4) {
      double tabulatedC = salt <= ZN_NO3_2 ? 20 : 25;
      return temperatureC == tabulatedC ? AT_ONE_TEMPERATURE[salt - BAI2_20C] / 10.0 : NaN;
    }
    double column = column(salt, temperatureC);
    double left = Math.floor(column);
    double colder = cell(salt, left);
    double warmer = cell(salt, column > left ? left + 1 : left);
    return colder + (column - left) * (warmer - colder);
  }

  /** Two entries were measured off their columns: CoCl2 at 18 °C and glucose at 12 °C. */
  private static double column(int salt, double temperatureC) {
    if (salt == COCL2 && temperatureC < 20) {
      return temperatureC >= 18 ? 1 + (temperatureC - 18) / 2 : NaN;
    }
    if (salt == GLUCOSE && temperatureC < 20) {
      return temperatureC == 12 ? 0 : NaN;
    }
    return (temperatureC - 10) / 5;
  }

  private static double cell(int salt, double column) {
    double tenths = BY_TEMPERATURE[(int) (6 * (salt - 1) + column)];
    return tenths < 0 ? NaN : tenths / 10;
  }
}

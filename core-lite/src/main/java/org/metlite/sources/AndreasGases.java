package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.isWhole;
import static org.metlite.internal.Ranges.within;

/** Diffusivities of gases in air from Andreas (2005). */
public final class AndreasGases {
  /** Ammonia, NH3. */
  public static final int AMMONIA = 401;

  /** Bromine, Br2. */
  public static final int BROMINE = 402;

  /** Carbon dioxide, CO2. */
  public static final int CARBON_DIOXIDE = 403;

  /** Carbon monoxide, CO. */
  public static final int CARBON_MONOXIDE = 404;

  /** Hydrogen sulfide, H2S. */
  public static final int HYDROGEN_SULFIDE = 405;

  /** Methane, CH4. */
  public static final int METHANE = 406;

  /** Nitrogen dioxide, NO2. */
  public static final int NITROGEN_DIOXIDE = 407;

  /** Nitric oxide, NO. */
  public static final int NITRIC_OXIDE = 408;

  /** Nitrous oxide, N2O. */
  public static final int NITROUS_OXIDE = 409;

  /** Ozone, O3. */
  public static final int OZONE = 410;

  /** Sulfur hexafluoride, SF6. */
  public static final int SULFUR_HEXAFLUORIDE = 411;

  /** Sulfur dioxide, SO2. */
  public static final int SULFUR_DIOXIDE = 412;

  /** Water vapor, H2O. */
  public static final int WATER_VAPOR = 413;

  /** The column of Reid et al. (1987). */
  public static final int REID = 421;

  /** The column of Massman (1998). */
  public static final int MASSMAN = 422;

  /** The column of Thibodeaux (1979). */
  public static final int THIBODEAUX_1979 = 423;

  /** The column of Thibodeaux (1996). */
  public static final int THIBODEAUX_1996 = 424;

  /** In 1e-5 m²/s, one row a gas; 0 where the table is blank. */
  private static final double[] TABLE = {
    1.88, 1.98, 2.16, 2.8, // NH3
    0.799, 0, 0, 1.00, // Br2
    1.35, 1.38, 1.38, 1.64, // CO2
    1.71, 1.81, 0, 2.03, // CO
    0, 0, 0, 1.66, // H2S
    0, 1.95, 0, 1.6, // CH4
    0, 1.36, 0, 0, // NO2
    0, 1.80, 0, 2.04, // NO
    1.22, 1.44, 0, 1.55, // N2O
    0, 1.44, 0, 0, // O3
    0.795, 0, 0, 0, // SF6
    1.08, 1.09, 0, 1.03, // SO2
    2.15, 2.18, 2.20, 2.56, // H2O
  };

  private AndreasGases() {}

  /**
   * Diffusivity of a gas in air, as tabulated for 1013.25 mb.
   *
   * <p>It holds at the temperature that tableTemperature gives. Source: Andreas (2005), Table A5.
   *
   * <p>Correction: Bromine in the column of Reid et al. is printed as 0.971e-5 m²/s; 0.799e-5,
   * which Fuller's formula gives, is used.
   *
   * <p>Example: {@code tableValue(403, 422)}
   *
   * @param gas one of the gas constants, 401 to 413
   * @param column one of the column constants, 421 to 424
   * @return diffusivity, in m²/s; NaN outside the ranges, or where the table is blank
   */
  public static double tableValue(int gas, int column) {
    if (!(isWhole(gas, 401, 413) && isWhole(column, 421, 424))) {
      return NaN;
    }
    double printed = TABLE[4 * (gas - AMMONIA) + (column - REID)];
    return printed > 0 ? printed * 1e-5 : NaN;
  }

  /**
   * Temperature at which a tabulated diffusivity holds.
   *
   * <p>Source: Andreas (2005), Table A5.
   *
   * <p>Example: {@code tableTemperature(403, 424)}
   *
   * @param gas one of the gas constants, 401 to 413
   * @param column one of the column constants, 421 to 424
   * @return temperature, in K; NaN outside the ranges, or where the table is blank
   */
  public static double tableTemperature(int gas, int column) {
    if (!isPositive(tableValue(gas, column), 1)) {
      return NaN;
    }
    return column == THIBODEAUX_1996 && gas != METHANE && gas != SULFUR_DIOXIDE ? 298.15 : 273.15;
  }

  /**
   * Diffusivity of a tabulated gas in air, scaled with the exponent 1.75.
   *
   * <p>Source: Andreas (2005), eq. A12.4 and Table A5.
   *
   * <p>Example: {@code byReid(403, 422, 293.15, 1000)}
   *
   * @param gas one of the gas constants, 401 to 413
   * @param column one of the column constants, 421 to 424
   * @param temperatureK temperature, 100 to 1000 K
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @return diffusivity, in m²/s; NaN outside the ranges, or where the table is blank
   */
  public static double byReid(int gas, int column, double temperatureK, double pressureMb) {
    return scaleByReid(
        tableValue(gas, column), tableTemperature(gas, column), temperatureK, pressureMb);
  }

  /**
   * Diffusivity of any gas in air, scaled from a known value with the exponent 1.75.
   *
   * <p>Source: Andreas (2005), eq. A12.4.
   *
   * <p>Example: {@code scaleByReid(2.56e-5, 298.15, 273.15, 1013.25)}
   *
   * @param knownM2S diffusivity at 1013.25 mb, above 0 to 0.001 m²/s
   * @param knownK temperature of that diffusivity, 100 to 1000 K
   * @param temperatureK temperature, 100 to 1000 K
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double scaleByReid(
      double knownM2S, double knownK, double temperatureK, double pressureMb) {
    return scale(knownM2S, knownK, 1.75, temperatureK, pressureMb);
  }

  /**
   * Diffusivity of a tabulated gas in air, scaled with the exponent 1.81.
   *
   * <p>Source: Andreas (2005), eq. A12.5 and Table A5.
   *
   * <p>Example: {@code byMassman(403, 422, 293.15, 1000)}
   *
   * @param gas one of the gas constants, 401 to 413
   * @param column one of the column constants, 421 to 424
   * @param temperatureK temperature, 100 to 1000 K
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @return diffusivity, in m²/s; NaN outside the ranges, or where the table is blank
   */
  public static double byMassman(int gas, int column, double temperatureK, double pressureMb) {
    return scaleByMassman(
        tableValue(gas, column), tableTemperature(gas, column), temperatureK, pressureMb);
  }

  /**
   * Diffusivity of any gas in air, scaled from a known value with the exponent 1.81.
   *
   * <p>Source: Andreas (2005), eq. A12.5.
   *
   * <p>Example: {@code scaleByMassman(2.56e-5, 298.15, 273.15, 1013.25)}
   *
   * @param knownM2S diffusivity at 1013.25 mb, above 0 to 0.001 m²/s
   * @param knownK temperature of that diffusivity, 100 to 1000 K
   * @param temperatureK temperature, 100 to 1000 K
   * @param pressureMb barometric pressure, 1 to 2000 mb
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double scaleByMassman(
      double knownM2S, double knownK, double temperatureK, double pressureMb) {
    return scale(knownM2S, knownK, 1.81, temperatureK, pressureMb);
  }

  /**
   * Diffusivity of a gas in air, estimated from its mass and size.
   *
   * <p>Diffusion volumes are 20.7 for NH3, 69.0 for Br2, 26.9 for CO2, 18.0 for CO, 35.9 for N2O,
   * 71.3 for SF6, 41.8 for SO2 and 13.1 for H2O. Source: Fuller et al. (1969), behind the column of
   * Reid et al. in Andreas (2005), Table A5.
   *
   * <p>Example: {@code fuller(44.01, 26.9, 273.15, 1.01325)}
   *
   * @param molarMassGMol molar mass of the gas, 1 to 1000 g/mol
   * @param volume diffusion volume of the gas, 1 to 1000
   * @param temperatureK temperature, 100 to 1000 K
   * @param pressureBar pressure, 0.001 to 2 bar
   * @return diffusivity, in m²/s; NaN outside the ranges
   */
  public static double fuller(
      double molarMassGMol, double volume, double temperatureK, double pressureBar) {
    if (!(within(molarMassGMol, 1, 1000)
        && within(volume, 1, 1000)
        && within(temperatureK, 100, 1000)
        && within(pressureBar, 0.001, 2))) {
      return NaN;
    }
    double pairMass = 2 / (1 / molarMassGMol + 1 / (1000 * Andreas.AIR_MOLAR_MASS));
    double size = Math.pow(volume, 1.0 / 3) + Math.pow(19.7, 1.0 / 3);
    return 1.43e-7
        * Math.pow(temperatureK, 1.75)
        / (pressureBar * Math.sqrt(pairMass) * size * size);
  }

  static double scale(
      double knownM2S, double knownK, double exponent, double kelvin, double pressureMb) {
    if (!(isPositive(knownM2S, 0.001)
        && within(knownK, 100, 1000)
        && within(kelvin, 100, 1000)
        && within(pressureMb, 1, 2000))) {
      return NaN;
    }
    return knownM2S * Math.pow(kelvin / knownK, exponent) * Andreas.STANDARD_PRESSURE / pressureMb;
  }
}

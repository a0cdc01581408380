package org.metlite;

import org.metlite.internal.Scaling;

/** Conversions of pressure. */
public final class PressureUnits {

  /** The conventional millimeter of mercury, of density 13595.1 kg/m³. */
  private static final double MM_HG_HPA = 1.33322387415;

  private PressureUnits() {}

  /**
   * Hectopascals (millibars) from pascals.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code hpaFromPascals(30)}
   *
   * @param pascals pressure, -1e100 to 1e100 Pa
   * @return pressure, in hPa; NaN outside the range
   */
  public static double hpaFromPascals(double pascals) {
    return Scaling.over(pascals, 100);
  }

  /**
   * Pascals from hectopascals (millibars).
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code pascalsFromHpa(30)}
   *
   * @param hpa pressure, -1e100 to 1e100 hPa
   * @return pressure, in Pa; NaN outside the range
   */
  public static double pascalsFromHpa(double hpa) {
    return Scaling.times(hpa, 100);
  }

  /**
   * Hectopascals (millibars) from kilopascals.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code hpaFromKpa(30)}
   *
   * @param kpa pressure, -1e100 to 1e100 kPa
   * @return pressure, in hPa; NaN outside the range
   */
  public static double hpaFromKpa(double kpa) {
    return Scaling.times(kpa, 10);
  }

  /**
   * Kilopascals from hectopascals (millibars).
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code kpaFromHpa(30)}
   *
   * @param hpa pressure, -1e100 to 1e100 hPa
   * @return pressure, in kPa; NaN outside the range
   */
  public static double kpaFromHpa(double hpa) {
    return Scaling.over(hpa, 10);
  }

  /**
   * Hectopascals (millibars) from bars.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code hpaFromBars(30)}
   *
   * @param bars pressure, -1e100 to 1e100 bar
   * @return pressure, in hPa; NaN outside the range
   */
  public static double hpaFromBars(double bars) {
    return Scaling.times(bars, 1000);
  }

  /**
   * Bars from hectopascals (millibars).
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code barsFromHpa(30)}
   *
   * @param hpa pressure, -1e100 to 1e100 hPa
   * @return pressure, in bar; NaN outside the range
   */
  public static double barsFromHpa(double hpa) {
    return Scaling.over(hpa, 1000);
  }

  /**
   * Hectopascals (millibars) from standard atmospheres.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code hpaFromAtmospheres(30)}
   *
   * @param atmospheres pressure, -1e100 to 1e100 atm
   * @return pressure, in hPa; NaN outside the range
   */
  public static double hpaFromAtmospheres(double atmospheres) {
    return Scaling.times(atmospheres, 1013.25);
  }

  /**
   * Standard atmospheres from hectopascals (millibars).
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code atmospheresFromHpa(30)}
   *
   * @param hpa pressure, -1e100 to 1e100 hPa
   * @return pressure, in atm; NaN outside the range
   */
  public static double atmospheresFromHpa(double hpa) {
    return Scaling.over(hpa, 1013.25);
  }

  /**
   * Hectopascals (millibars) from inches of mercury.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code hpaFromInHg(30)}
   *
   * @param inHg pressure, -1e100 to 1e100 inHg
   * @return pressure, in hPa; NaN outside the range
   */
  public static double hpaFromInHg(double inHg) {
    return Scaling.times(inHg, 25.4 * MM_HG_HPA);
  }

  /**
   * Inches of mercury from hectopascals (millibars).
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code inHgFromHpa(30)}
   *
   * @param hpa pressure, -1e100 to 1e100 hPa
   * @return pressure, in inHg; NaN outside the range
   */
  public static double inHgFromHpa(double hpa) {
    return Scaling.over(hpa, 25.4 * MM_HG_HPA);
  }

  /**
   * Hectopascals (millibars) from millimeters of mercury.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code hpaFromMmHg(30)}
   *
   * @param mmHg pressure, -1e100 to 1e100 mmHg
   * @return pressure, in hPa; NaN outside the range
   */
  public static double hpaFromMmHg(double mmHg) {
    return Scaling.times(mmHg, MM_HG_HPA);
  }

  /**
   * Millimeters of mercury from hectopascals (millibars).
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code mmHgFromHpa(30)}
   *
   * @param hpa pressure, -1e100 to 1e100 hPa
   * @return pressure, in mmHg; NaN outside the range
   */
  public static double mmHgFromHpa(double hpa) {
    return Scaling.over(hpa, MM_HG_HPA);
  }

  /**
   * Hectopascals (millibars) from torr.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code hpaFromTorr(30)}
   *
   * @param torr pressure, -1e100 to 1e100 torr
   * @return pressure, in hPa; NaN outside the range
   */
  public static double hpaFromTorr(double torr) {
    return Scaling.times(torr, 1013.25 / 760);
  }

  /**
   * Torr from hectopascals (millibars).
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code torrFromHpa(30)}
   *
   * @param hpa pressure, -1e100 to 1e100 hPa
   * @return pressure, in torr; NaN outside the range
   */
  public static double torrFromHpa(double hpa) {
    return Scaling.over(hpa, 1013.25 / 760);
  }

  /**
   * Hectopascals (millibars) from pounds per square inch.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code hpaFromPsi(30)}
   *
   * @param psi pressure, -1e100 to 1e100 psi
   * @return pressure, in hPa; NaN outside the range
   */
  public static double hpaFromPsi(double psi) {
    return Scaling.times(psi, Scaling.POUND_FORCE_N / (Scaling.INCH_M * Scaling.INCH_M) / 100);
  }

  /**
   * Pounds per square inch from hectopascals (millibars).
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code psiFromHpa(30)}
   *
   * @param hpa pressure, -1e100 to 1e100 hPa
   * @return pressure, in psi; NaN outside the range
   */
  public static double psiFromHpa(double hpa) {
    return Scaling.over(hpa, Scaling.POUND_FORCE_N / (Scaling.INCH_M * Scaling.INCH_M) / 100);
  }

  /**
   * Hectopascals (millibars) from centimeters of water at 4 °C.
   *
   * <p>The density of the water is taken as 999.972 kg/m³. Source: exact definitions.
   *
   * <p>Example: {@code hpaFromCmWater(30)}
   *
   * @param cmWater pressure, -1e100 to 1e100 cmH2O
   * @return pressure, in hPa; NaN outside the range
   */
  public static double hpaFromCmWater(double cmWater) {
    return Scaling.times(cmWater, 0.999972 * Scaling.GRAVITY / 10);
  }

  /**
   * Centimeters of water at 4 °C from hectopascals (millibars).
   *
   * <p>The density of the water is taken as 999.972 kg/m³. Source: exact definitions.
   *
   * <p>Example: {@code cmWaterFromHpa(30)}
   *
   * @param hpa pressure, -1e100 to 1e100 hPa
   * @return pressure, in cmH2O; NaN outside the range
   */
  public static double cmWaterFromHpa(double hpa) {
    return Scaling.over(hpa, 0.999972 * Scaling.GRAVITY / 10);
  }
}

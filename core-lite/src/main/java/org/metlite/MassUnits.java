package org.metlite;

import org.metlite.internal.Scaling;

/** Conversions of mass, volume, density and force. */
public final class MassUnits {
  private static final double CUBIC_FOOT_M3 = 0.028316846592;
  private static final double GALLON_M3 = 0.003785411784;

  private MassUnits() {}

  /**
   * Kilograms from avoirdupois ounces.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code kilogramsFromOunces(10)}
   *
   * @param ounces mass, -1e100 to 1e100 oz
   * @return mass, in kg; NaN outside the range
   */
  public static double kilogramsFromOunces(double ounces) {
    return Scaling.times(ounces, Scaling.POUND_KG / 16);
  }

  /**
   * Avoirdupois ounces from kilograms.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code ouncesFromKilograms(10)}
   *
   * @param kilograms mass, -1e100 to 1e100 kg
   * @return mass, in oz; NaN outside the range
   */
  public static double ouncesFromKilograms(double kilograms) {
    return Scaling.over(kilograms, Scaling.POUND_KG / 16);
  }

  /**
   * Kilograms from pounds.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code kilogramsFromPounds(10)}
   *
   * @param pounds mass, -1e100 to 1e100 lb
   * @return mass, in kg; NaN outside the range
   */
  public static double kilogramsFromPounds(double pounds) {
    return Scaling.times(pounds, Scaling.POUND_KG);
  }

  /**
   * Pounds from kilograms.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code poundsFromKilograms(10)}
   *
   * @param kilograms mass, -1e100 to 1e100 kg
   * @return mass, in lb; NaN outside the range
   */
  public static double poundsFromKilograms(double kilograms) {
    return Scaling.over(kilograms, Scaling.POUND_KG);
  }

  /**
   * Kilograms from short tons.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code kilogramsFromShortTons(10)}
   *
   * @param shortTons mass, -1e100 to 1e100 short ton
   * @return mass, in kg; NaN outside the range
   */
  public static double kilogramsFromShortTons(double shortTons) {
    return Scaling.times(shortTons, 2000 * Scaling.POUND_KG);
  }

  /**
   * Short tons from kilograms.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code shortTonsFromKilograms(10)}
   *
   * @param kilograms mass, -1e100 to 1e100 kg
   * @return mass, in short ton; NaN outside the range
   */
  public static double shortTonsFromKilograms(double kilograms) {
    return Scaling.over(kilograms, 2000 * Scaling.POUND_KG);
  }

  /**
   * Cubic meters from liters.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code cubicMetersFromLiters(10)}
   *
   * @param liters volume, -1e100 to 1e100 L
   * @return volume, in m³; NaN outside the range
   */
  public static double cubicMetersFromLiters(double liters) {
    return Scaling.over(liters, 1000);
  }

  /**
   * Liters from cubic meters.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code litersFromCubicMeters(10)}
   *
   * @param cubicMeters volume, -1e100 to 1e100 m³
   * @return volume, in L; NaN outside the range
   */
  public static double litersFromCubicMeters(double cubicMeters) {
    return Scaling.times(cubicMeters, 1000);
  }

  /**
   * Cubic meters from cubic feet.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code cubicMetersFromCubicFeet(10)}
   *
   * @param cubicFeet volume, -1e100 to 1e100 ft³
   * @return volume, in m³; NaN outside the range
   */
  public static double cubicMetersFromCubicFeet(double cubicFeet) {
    return Scaling.times(cubicFeet, CUBIC_FOOT_M3);
  }

  /**
   * Cubic feet from cubic meters.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code cubicFeetFromCubicMeters(10)}
   *
   * @param cubicMeters volume, -1e100 to 1e100 m³
   * @return volume, in ft³; NaN outside the range
   */
  public static double cubicFeetFromCubicMeters(double cubicMeters) {
    return Scaling.over(cubicMeters, CUBIC_FOOT_M3);
  }

  /**
   * Cubic meters from US gallons.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code cubicMetersFromUsGallons(10)}
   *
   * @param usGallons volume, -1e100 to 1e100 gal
   * @return volume, in m³; NaN outside the range
   */
  public static double cubicMetersFromUsGallons(double usGallons) {
    return Scaling.times(usGallons, GALLON_M3);
  }

  /**
   * US gallons from cubic meters.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code usGallonsFromCubicMeters(10)}
   *
   * @param cubicMeters volume, -1e100 to 1e100 m³
   * @return volume, in gal; NaN outside the range
   */
  public static double usGallonsFromCubicMeters(double cubicMeters) {
    return Scaling.over(cubicMeters, GALLON_M3);
  }

  /**
   * Cubic meters from US liquid quarts.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code cubicMetersFromUsQuarts(10)}
   *
   * @param usQuarts volume, -1e100 to 1e100 qt
   * @return volume, in m³; NaN outside the range
   */
  public static double cubicMetersFromUsQuarts(double usQuarts) {
    return Scaling.times(usQuarts, GALLON_M3 / 4);
  }

  /**
   * US liquid quarts from cubic meters.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code usQuartsFromCubicMeters(10)}
   *
   * @param cubicMeters volume, -1e100 to 1e100 m³
   * @return volume, in qt; NaN outside the range
   */
  public static double usQuartsFromCubicMeters(double cubicMeters) {
    return Scaling.over(cubicMeters, GALLON_M3 / 4);
  }

  /**
   * Cubic meters from US liquid pints.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code cubicMetersFromUsPints(10)}
   *
   * @param usPints volume, -1e100 to 1e100 pt
   * @return volume, in m³; NaN outside the range
   */
  public static double cubicMetersFromUsPints(double usPints) {
    return Scaling.times(usPints, GALLON_M3 / 8);
  }

  /**
   * US liquid pints from cubic meters.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code usPintsFromCubicMeters(10)}
   *
   * @param cubicMeters volume, -1e100 to 1e100 m³
   * @return volume, in pt; NaN outside the range
   */
  public static double usPintsFromCubicMeters(double cubicMeters) {
    return Scaling.over(cubicMeters, GALLON_M3 / 8);
  }

  /**
   * Kilograms per cubic meter from grams per cubic centimeter.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code kgPerM3FromGramsPerCm3(10)}
   *
   * @param gramsPerCm3 density, -1e100 to 1e100 g/cm³
   * @return density, in kg/m³; NaN outside the range
   */
  public static double kgPerM3FromGramsPerCm3(double gramsPerCm3) {
    return Scaling.times(gramsPerCm3, 1000);
  }

  /**
   * Grams per cubic centimeter from kilograms per cubic meter.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code gramsPerCm3FromKgPerM3(10)}
   *
   * @param kgPerM3 density, -1e100 to 1e100 kg/m³
   * @return density, in g/cm³; NaN outside the range
   */
  public static double gramsPerCm3FromKgPerM3(double kgPerM3) {
    return Scaling.over(kgPerM3, 1000);
  }

  /**
   * Kilograms per cubic meter from pounds per cubic foot.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code kgPerM3FromPoundsPerFt3(10)}
   *
   * @param poundsPerFt3 density, -1e100 to 1e100 lb/ft³
   * @return density, in kg/m³; NaN outside the range
   */
  public static double kgPerM3FromPoundsPerFt3(double poundsPerFt3) {
    return Scaling.times(poundsPerFt3, Scaling.POUND_KG / CUBIC_FOOT_M3);
  }

  /**
   * Pounds per cubic foot from kilograms per cubic meter.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code poundsPerFt3FromKgPerM3(10)}
   *
   * @param kgPerM3 density, -1e100 to 1e100 kg/m³
   * @return density, in lb/ft³; NaN outside the range
   */
  public static double poundsPerFt3FromKgPerM3(double kgPerM3) {
    return Scaling.over(kgPerM3, Scaling.POUND_KG / CUBIC_FOOT_M3);
  }

  /**
   * Newtons from dynes.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code newtonsFromDynes(10)}
   *
   * @param dynes force, -1e100 to 1e100 dyn
   * @return force, in N; NaN outside the range
   */
  public static double newtonsFromDynes(double dynes) {
    return Scaling.over(dynes, 1e5);
  }

  /**
   * Dynes from newtons.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code dynesFromNewtons(10)}
   *
   * @param newtons force, -1e100 to 1e100 N
   * @return force, in dyn; NaN outside the range
   */
  public static double dynesFromNewtons(double newtons) {
    return Scaling.times(newtons, 1e5);
  }

  /**
   * Newtons from kilograms-force.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code newtonsFromKilogramsForce(10)}
   *
   * @param kilogramsForce force, -1e100 to 1e100 kgf
   * @return force, in N; NaN outside the range
   */
  public static double newtonsFromKilogramsForce(double kilogramsForce) {
    return Scaling.times(kilogramsForce, Scaling.GRAVITY);
  }

  /**
   * Kilograms-force from newtons.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code kilogramsForceFromNewtons(10)}
   *
   * @param newtons force, -1e100 to 1e100 N
   * @return force, in kgf; NaN outside the range
   */
  public static double kilogramsForceFromNewtons(double newtons) {
    return Scaling.over(newtons, Scaling.GRAVITY);
  }

  /**
   * Newtons from ounces-force.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code newtonsFromOuncesForce(10)}
   *
   * @param ouncesForce force, -1e100 to 1e100 ozf
   * @return force, in N; NaN outside the range
   */
  public static double newtonsFromOuncesForce(double ouncesForce) {
    return Scaling.times(ouncesForce, Scaling.POUND_FORCE_N / 16);
  }

  /**
   * Ounces-force from newtons.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code ouncesForceFromNewtons(10)}
   *
   * @param newtons force, -1e100 to 1e100 N
   * @return force, in ozf; NaN outside the range
   */
  public static double ouncesForceFromNewtons(double newtons) {
    return Scaling.over(newtons, Scaling.POUND_FORCE_N / 16);
  }

  /**
   * Newtons from pounds-force.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code newtonsFromPoundsForce(10)}
   *
   * @param poundsForce force, -1e100 to 1e100 lbf
   * @return force, in N; NaN outside the range
   */
  public static double newtonsFromPoundsForce(double poundsForce) {
    return Scaling.times(poundsForce, Scaling.POUND_FORCE_N);
  }

  /**
   * Pounds-force from newtons.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code poundsForceFromNewtons(10)}
   *
   * @param newtons force, -1e100 to 1e100 N
   * @return force, in lbf; NaN outside the range
   */
  public static double poundsForceFromNewtons(double newtons) {
    return Scaling.over(newtons, Scaling.POUND_FORCE_N);
  }
}

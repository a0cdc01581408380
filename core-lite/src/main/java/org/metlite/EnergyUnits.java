package org.metlite;

import org.metlite.internal.Scaling;

/** Conversions of energy, power and energy flux. */
public final class EnergyUnits {
  private static final double CALORIE_J = 4.184;
  private static final double BTU_J = CALORIE_J * 1000 * Scaling.POUND_KG / 1.8;
  private static final double FOOT_POUND_J = Scaling.FOOT_M * Scaling.POUND_FORCE_N;

  private EnergyUnits() {}

  /**
   * Joules from ergs.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code joulesFromErgs(10)}
   *
   * @param ergs energy, -1e100 to 1e100 erg
   * @return energy, in J; NaN outside the range
   */
  public static double joulesFromErgs(double ergs) {
    return Scaling.over(ergs, 1e7);
  }

  /**
   * Ergs from joules.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code ergsFromJoules(10)}
   *
   * @param joules energy, -1e100 to 1e100 J
   * @return energy, in erg; NaN outside the range
   */
  public static double ergsFromJoules(double joules) {
    return Scaling.times(joules, 1e7);
  }

  /**
   * Joules from watt hours.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code joulesFromWattHours(10)}
   *
   * @param wattHours energy, -1e100 to 1e100 Wh
   * @return energy, in J; NaN outside the range
   */
  public static double joulesFromWattHours(double wattHours) {
    return Scaling.times(wattHours, 3600);
  }

  /**
   * Watt hours from joules.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code wattHoursFromJoules(10)}
   *
   * @param joules energy, -1e100 to 1e100 J
   * @return energy, in Wh; NaN outside the range
   */
  public static double wattHoursFromJoules(double joules) {
    return Scaling.over(joules, 3600);
  }

  /**
   * Joules from kilowatt hours.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code joulesFromKilowattHours(10)}
   *
   * @param kilowattHours energy, -1e100 to 1e100 kWh
   * @return energy, in J; NaN outside the range
   */
  public static double joulesFromKilowattHours(double kilowattHours) {
    return Scaling.times(kilowattHours, 3.6e6);
  }

  /**
   * Kilowatt hours from joules.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code kilowattHoursFromJoules(10)}
   *
   * @param joules energy, -1e100 to 1e100 J
   * @return energy, in kWh; NaN outside the range
   */
  public static double kilowattHoursFromJoules(double joules) {
    return Scaling.over(joules, 3.6e6);
  }

  /**
   * Joules from thermochemical calories.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code joulesFromCalories(10)}
   *
   * @param calories energy, -1e100 to 1e100 cal
   * @return energy, in J; NaN outside the range
   */
  public static double joulesFromCalories(double calories) {
    return Scaling.times(calories, CALORIE_J);
  }

  /**
   * Thermochemical calories from joules.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code caloriesFromJoules(10)}
   *
   * @param joules energy, -1e100 to 1e100 J
   * @return energy, in cal; NaN outside the range
   */
  public static double caloriesFromJoules(double joules) {
    return Scaling.over(joules, CALORIE_J);
  }

  /**
   * Joules from thermochemical BTU.
   *
   * <p>The thermochemical unit, as Andreas and Tracy use; the International Table one is 0.067 %
   * larger. Source: exact definitions.
   *
   * <p>Example: {@code joulesFromBtu(10)}
   *
   * @param btu energy, -1e100 to 1e100 BTU
   * @return energy, in J; NaN outside the range
   */
  public static double joulesFromBtu(double btu) {
    return Scaling.times(btu, BTU_J);
  }

  /**
   * Thermochemical BTU from joules.
   *
   * <p>The thermochemical unit, as Andreas and Tracy use; the International Table one is 0.067 %
   * larger. Source: exact definitions.
   *
   * <p>Example: {@code btuFromJoules(10)}
   *
   * @param joules energy, -1e100 to 1e100 J
   * @return energy, in BTU; NaN outside the range
   */
  public static double btuFromJoules(double joules) {
    return Scaling.over(joules, BTU_J);
  }

  /**
   * Joules from foot-pounds.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code joulesFromFootPounds(10)}
   *
   * @param footPounds energy, -1e100 to 1e100 ft lbf
   * @return energy, in J; NaN outside the range
   */
  public static double joulesFromFootPounds(double footPounds) {
    return Scaling.times(footPounds, FOOT_POUND_J);
  }

  /**
   * Foot-pounds from joules.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code footPoundsFromJoules(10)}
   *
   * @param joules energy, -1e100 to 1e100 J
   * @return energy, in ft lbf; NaN outside the range
   */
  public static double footPoundsFromJoules(double joules) {
    return Scaling.over(joules, FOOT_POUND_J);
  }

  /**
   * Watts from mechanical horsepower.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code wattsFromHorsepower(10)}
   *
   * @param horsepower power, -1e100 to 1e100 hp
   * @return power, in W; NaN outside the range
   */
  public static double wattsFromHorsepower(double horsepower) {
    return Scaling.times(horsepower, 550 * FOOT_POUND_J);
  }

  /**
   * Mechanical horsepower from watts.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code horsepowerFromWatts(10)}
   *
   * @param watts power, -1e100 to 1e100 W
   * @return power, in hp; NaN outside the range
   */
  public static double horsepowerFromWatts(double watts) {
    return Scaling.over(watts, 550 * FOOT_POUND_J);
  }

  /**
   * Watts from thermochemical calories per second.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code wattsFromCaloriesPerSecond(10)}
   *
   * @param caloriesPerSecond power, -1e100 to 1e100 cal/s
   * @return power, in W; NaN outside the range
   */
  public static double wattsFromCaloriesPerSecond(double caloriesPerSecond) {
    return Scaling.times(caloriesPerSecond, CALORIE_J);
  }

  /**
   * Thermochemical calories per second from watts.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code caloriesPerSecondFromWatts(10)}
   *
   * @param watts power, -1e100 to 1e100 W
   * @return power, in cal/s; NaN outside the range
   */
  public static double caloriesPerSecondFromWatts(double watts) {
    return Scaling.over(watts, CALORIE_J);
  }

  /**
   * Watts from thermochemical calories per minute.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code wattsFromCaloriesPerMinute(10)}
   *
   * @param caloriesPerMinute power, -1e100 to 1e100 cal/min
   * @return power, in W; NaN outside the range
   */
  public static double wattsFromCaloriesPerMinute(double caloriesPerMinute) {
    return Scaling.times(caloriesPerMinute, CALORIE_J / 60);
  }

  /**
   * Thermochemical calories per minute from watts.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code caloriesPerMinuteFromWatts(10)}
   *
   * @param watts power, -1e100 to 1e100 W
   * @return power, in cal/min; NaN outside the range
   */
  public static double caloriesPerMinuteFromWatts(double watts) {
    return Scaling.over(watts, CALORIE_J / 60);
  }

  /**
   * Watts from thermochemical kilocalories per hour.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code wattsFromKilocaloriesPerHour(10)}
   *
   * @param kilocaloriesPerHour power, -1e100 to 1e100 kcal/h
   * @return power, in W; NaN outside the range
   */
  public static double wattsFromKilocaloriesPerHour(double kilocaloriesPerHour) {
    return Scaling.times(kilocaloriesPerHour, CALORIE_J / 3.6);
  }

  /**
   * Thermochemical kilocalories per hour from watts.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code kilocaloriesPerHourFromWatts(10)}
   *
   * @param watts power, -1e100 to 1e100 W
   * @return power, in kcal/h; NaN outside the range
   */
  public static double kilocaloriesPerHourFromWatts(double watts) {
    return Scaling.over(watts, CALORIE_J / 3.6);
  }

  /**
   * Watts from thermochemical BTU per second.
   *
   * <p>The thermochemical unit, as Andreas and Tracy use; the International Table one is 0.067 %
   * larger. Source: exact definitions.
   *
   * <p>Example: {@code wattsFromBtuPerSecond(10)}
   *
   * @param btuPerSecond power, -1e100 to 1e100 BTU/s
   * @return power, in W; NaN outside the range
   */
  public static double wattsFromBtuPerSecond(double btuPerSecond) {
    return Scaling.times(btuPerSecond, BTU_J);
  }

  /**
   * Thermochemical BTU per second from watts.
   *
   * <p>The thermochemical unit, as Andreas and Tracy use; the International Table one is 0.067 %
   * larger. Source: exact definitions.
   *
   * <p>Example: {@code btuPerSecondFromWatts(10)}
   *
   * @param watts power, -1e100 to 1e100 W
   * @return power, in BTU/s; NaN outside the range
   */
  public static double btuPerSecondFromWatts(double watts) {
    return Scaling.over(watts, BTU_J);
  }

  /**
   * Watts from thermochemical BTU per hour.
   *
   * <p>The thermochemical unit, as Andreas and Tracy use; the International Table one is 0.067 %
   * larger. Source: exact definitions.
   *
   * <p>Example: {@code wattsFromBtuPerHour(10)}
   *
   * @param btuPerHour power, -1e100 to 1e100 BTU/h
   * @return power, in W; NaN outside the range
   */
  public static double wattsFromBtuPerHour(double btuPerHour) {
    return Scaling.times(btuPerHour, BTU_J / 3600);
  }

  /**
   * Thermochemical BTU per hour from watts.
   *
   * <p>The thermochemical unit, as Andreas and Tracy use; the International Table one is 0.067 %
   * larger. Source: exact definitions.
   *
   * <p>Example: {@code btuPerHourFromWatts(10)}
   *
   * @param watts power, -1e100 to 1e100 W
   * @return power, in BTU/h; NaN outside the range
   */
  public static double btuPerHourFromWatts(double watts) {
    return Scaling.over(watts, BTU_J / 3600);
  }

  /**
   * Watts per square meter from milliwatts per square centimeter.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code wattsPerM2FromMilliwattsPerCm2(10)}
   *
   * @param milliwattsPerCm2 energy flux, -1e100 to 1e100 mW/cm²
   * @return energy flux, in W/m²; NaN outside the range
   */
  public static double wattsPerM2FromMilliwattsPerCm2(double milliwattsPerCm2) {
    return Scaling.times(milliwattsPerCm2, 10);
  }

  /**
   * Milliwatts per square centimeter from watts per square meter.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code milliwattsPerCm2FromWattsPerM2(10)}
   *
   * @param wattsPerM2 energy flux, -1e100 to 1e100 W/m²
   * @return energy flux, in mW/cm²; NaN outside the range
   */
  public static double milliwattsPerCm2FromWattsPerM2(double wattsPerM2) {
    return Scaling.over(wattsPerM2, 10);
  }

  /**
   * Watts per square meter from langleys (cal/cm²) per second.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code wattsPerM2FromLangleysPerSecond(10)}
   *
   * @param langleysPerSecond energy flux, -1e100 to 1e100 ly/s
   * @return energy flux, in W/m²; NaN outside the range
   */
  public static double wattsPerM2FromLangleysPerSecond(double langleysPerSecond) {
    return Scaling.times(langleysPerSecond, 1e4 * CALORIE_J);
  }

  /**
   * Langleys (cal/cm²) per second from watts per square meter.
   *
   * <p>Source: exact definitions.
   *
   * <p>Example: {@code langleysPerSecondFromWattsPerM2(10)}
   *
   * @param wattsPerM2 energy flux, -1e100 to 1e100 W/m²
   * @return energy flux, in ly/s; NaN outside the range
   */
  public static double langleysPerSecondFromWattsPerM2(double wattsPerM2) {
    return Scaling.over(wattsPerM2, 1e4 * CALORIE_J);
  }
}

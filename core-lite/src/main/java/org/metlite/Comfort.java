package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isHumidity;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Vapor;

/** How hot or cold the weather feels. */
public final class Comfort {
  /** That of a dew point of 35 °C, about the highest ever observed. */
  private static final double DAMPEST_HPA = 56.3;

  private Comfort() {}

  /**
   * Heat index of the US National Weather Service: how hot it feels in the shade.
   *
   * <p>Meant for 27 °C and above; below that it stays near the air temperature. The official method
   * steps by up to 1.3 K where its two formulas meet. Source: Rothfusz (1990), with the adjustments
   * of the Weather Prediction Center.
   *
   * <p>Example: {@code heatIndex(32, 70)}
   *
   * @param airC air temperature, 4 to 50 °C
   * @param humidityPct relative humidity over water, 0 to 110 %
   * @return heat index, in °C; NaN outside the ranges, or if the dew point is above 35 °C
   */
  public static double heatIndex(double airC, double humidityPct) {
    if (!(within(airC, 4, 50) && Vapor.pressure(airC, humidityPct) <= DAMPEST_HPA)) {
      return NaN;
    }
    double airF = Units.fahrenheitFromCelsius(airC);
    double mildF = 0.5 * (airF + 61 + 1.2 * (airF - 68) + 0.094 * humidityPct);
    return Units.celsiusFromFahrenheit(mildF + airF < 160 ? mildF : rothfusz(airF, humidityPct));
  }

  /**
   * Wind chill: how cold it feels on bare skin.
   *
   * <p>For the wind at 10 m. The index is not defined in warmer air or in less than 3 mph. Source:
   * the index of Canada and the United States (2001), metric form.
   *
   * <p>Example: {@code windChill(-20, 8)}
   *
   * @param airC air temperature, -100 to 10 °C
   * @param windMs wind speed, 1.34 to 60 m/s
   * @return wind chill, in °C; NaN outside the ranges
   */
  public static double windChill(double airC, double windMs) {
    if (!(within(airC, -100, 10) && within(windMs, 1.34, 60))) {
      return NaN;
    }
    double exposure = Math.pow(Units.kmhFromMetersPerSecond(windMs), 0.16);
    return 13.12 + 0.6215 * airC + (0.3965 * airC - 11.37) * exposure;
  }

  /**
   * Wind chill in US units, as the National Weather Service prints it.
   *
   * <p>Its rounded coefficients put it up to 0.11 K from {@link #windChill}. Source: the index of
   * Canada and the United States (2001), US form.
   *
   * <p>Example: {@code windChillFahrenheit(0, 15)}
   *
   * @param airF air temperature, -148 to 50 °F
   * @param windMph wind speed, 3 to 135 mph
   * @return wind chill, in °F; NaN outside the ranges
   */
  public static double windChillFahrenheit(double airF, double windMph) {
    if (!(within(airF, -148, 50) && within(windMph, 3, 135))) {
      return NaN;
    }
    double exposure = Math.pow(windMph, 0.16);
    return 35.74 + 0.6215 * airF + (0.4275 * airF - 35.75) * exposure;
  }

  /**
   * Humidex: the Canadian index of how hot it feels.
   *
   * <p>Source: Masterton and Richardson (1979).
   *
   * <p>Example: {@code humidex(30, 50)}
   *
   * @param airC air temperature, 10 to 55 °C
   * @param humidityPct relative humidity over water, above 0 to 110 %
   * @return humidex, in °C; NaN outside the ranges, or if the dew point is not -100 to 35 °C
   */
  public static double humidex(double airC, double humidityPct) {
    return humidexFromDewPoint(airC, Humidity.dewPoint(airC, humidityPct));
  }

  /**
   * Humidex from the dew point.
   *
   * <p>Source: Masterton and Richardson (1979).
   *
   * <p>Example: {@code humidexFromDewPoint(30, 15)}
   *
   * @param airC air temperature, 10 to 55 °C
   * @param dewPointC dew point, -100 to 35 °C
   * @return humidex, in °C; NaN outside the ranges, or if the humidity would be above 110 %
   */
  public static double humidexFromDewPoint(double airC, double dewPointC) {
    if (!(within(airC, 10, 55)
        && within(dewPointC, -100, 35)
        && isHumidity(Humidity.relativeHumidityFromDewPoint(airC, dewPointC)))) {
      return NaN;
    }
    double vaporHpa = 6.11 * Math.exp(5417.7530 * (1 / 273.16 - 1 / (dewPointC + ZERO_CELSIUS_K)));
    return airC + 0.5555 * (vaporHpa - 10);
  }

  private static double rothfusz(double airF, double humidityPct) {
    double indexF =
        -42.379
            + airF * (2.04901523 - 0.00683783 * airF)
            + humidityPct * (10.14333127 + airF * (0.00122874 * airF - 0.22475541))
            + humidityPct * humidityPct * (airF * (0.00085282 - 0.00000199 * airF) - 0.05481717);
    if (humidityPct < 13 && within(airF, 80, 112)) {
      return indexF - (13 - humidityPct) / 4 * Math.sqrt((17 - Math.abs(airF - 95)) / 17);
    }
    if (humidityPct > 85 && within(airF, 80, 87)) {
      return indexF + (humidityPct - 85) / 10 * (87 - airF) / 5;
    }
    return indexF;
  }
}

package org.metlite;

import static java.lang.Double.NaN;
import static org.metlite.internal.Physics.ZERO_CELSIUS_K;
import static org.metlite.internal.Ranges.isHumidity;
import static org.metlite.internal.Ranges.isPositive;
import static org.metlite.internal.Ranges.isPressure;
import static org.metlite.internal.Ranges.isTemperature;
import static org.metlite.internal.Ranges.settle;
import static org.metlite.internal.Ranges.within;

import org.metlite.internal.Bulb;
import org.metlite.internal.IceCurve;
import org.metlite.internal.WaterCurve;
import org.metlite.sources.Cooper;

/**
 * Measurement from an aircraft in subsonic flight. Humidity is given as vapor pressure, because the
 * air temperature, and so the relative humidity, is itself a result.
 */
public final class Aircraft {
  private static final double MOLECULE_KG = 0.0180153 / 6.02214076e23;

  private Aircraft() {}

  /**
   * Mach number from static and dynamic pressure.
   *
   * <p>Source: NCAR Research Aviation Facility, Processing Algorithms.
   *
   * <p>Example: {@code machNumber(700, 50, 5)}
   *
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param dynamicHpa pitot pressure less static pressure, 0 to below 1072 hPa
   * @param vaporHpa vapor pressure (0 for dry air), 0 to below 1200 hPa
   * @return Mach number; NaN outside the ranges, or if the vapor pressure reaches the air pressure
   *     or the flow is supersonic
   */
  public static double machNumber(double pressureHpa, double dynamicHpa, double vaporHpa) {
    if (!isPressure(pressureHpa)) {
      return NaN;
    }
    return Cooper.machNumber(pressureHpa, dynamicHpa, vaporHpa);
  }

  /**
   * True airspeed from static and dynamic pressure.
   *
   * <p>The temperature is that of the undisturbed air: see {@link #ambientTemperature}. Source:
   * NCAR Research Aviation Facility, Processing Algorithms.
   *
   * <p>Example: {@code trueAirspeed(5, 700, 50, 5)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param dynamicHpa pitot pressure less static pressure, 0 to below 1072 hPa
   * @param vaporHpa vapor pressure (0 for dry air), 0 to below 1116 hPa
   * @return true airspeed, in m/s; NaN outside the ranges, or if the flow is supersonic, or the
   *     vapor exceeds 110 % humidity or reaches the air pressure
   */
  public static double trueAirspeed(
      double airC, double pressureHpa, double dynamicHpa, double vaporHpa) {
    return Cooper.trueAirspeed(
        kelvin(airC, pressureHpa, vaporHpa), pressureHpa, dynamicHpa, vaporHpa);
  }

  /**
   * Dynamic pressure that a pitot tube reads, with the compression of the air allowed for.
   *
   * <p>Source: inverse of trueAirspeed.
   *
   * <p>Example: {@code dynamicPressure(5, 700, 100, 5)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param airspeedMs true airspeed, 0 to 380 m/s
   * @param vaporHpa vapor pressure (0 for dry air), 0 to below 1116 hPa
   * @return pitot pressure less static pressure, in hPa; NaN outside the ranges, or if the flow is
   *     supersonic, or the vapor exceeds 110 % humidity or reaches the air pressure
   */
  public static double dynamicPressure(
      double airC, double pressureHpa, double airspeedMs, double vaporHpa) {
    if (!within(airspeedMs, 0, 380)) {
      return NaN;
    }
    double specificHeat = Cooper.specificHeat(pressureHpa, vaporHpa);
    double exponent = specificHeat / Cooper.gasConstant(pressureHpa, vaporHpa);
    double warming =
        Cooper.airspeedHeating(airspeedMs, specificHeat) / kelvin(airC, pressureHpa, vaporHpa);
    double machSquared = 2 * (exponent - 1) * warming;
    return machSquared <= 1 ? pressureHpa * (Math.pow(1 + warming, exponent) - 1) : NaN;
  }

  /**
   * Temperature of the undisturbed air, from that of a dry probe in flight.
   *
   * <p>Source: NCAR Research Aviation Facility, Processing Algorithms.
   *
   * <p>Example: {@code ambientTemperature(10, 700, 50, 5, 0.97)}
   *
   * @param recoveryC temperature that the probe reads, -100 to 100 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param dynamicHpa pitot pressure less static pressure, 0 to below 1072 hPa
   * @param vaporHpa vapor pressure (0 for dry air), 0 to below 1116 hPa
   * @param recoveryFactor recovery factor of the probe, 0 to 1
   * @return air temperature, in °C; NaN outside the ranges, or if the flow is supersonic, the vapor
   *     exceeds 110 % humidity or reaches the air pressure, or the result is not -100 to 100 °C
   */
  public static double ambientTemperature(
      double recoveryC,
      double pressureHpa,
      double dynamicHpa,
      double vaporHpa,
      double recoveryFactor) {
    if (!isTemperature(recoveryC)) {
      return NaN;
    }
    double airC =
        celsius(
            Cooper.ambientTemperature(
                recoveryC + ZERO_CELSIUS_K, pressureHpa, dynamicHpa, vaporHpa, recoveryFactor));
    return isPositive(kelvin(airC, pressureHpa, vaporHpa), 400) ? airC : NaN;
  }

  /**
   * Temperature that a dry probe reads in flight.
   *
   * <p>A recovery factor of 1 gives the total temperature. Source: NCAR Research Aviation Facility,
   * Processing Algorithms.
   *
   * <p>Example: {@code recoveryTemperature(5, 700, 50, 5, 0.97)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param dynamicHpa pitot pressure less static pressure, 0 to below 1072 hPa
   * @param vaporHpa vapor pressure (0 for dry air), 0 to below 1116 hPa
   * @param recoveryFactor recovery factor of the probe, 0 to 1
   * @return recovery temperature, in °C; NaN outside the ranges, or if the flow is supersonic, the
   *     vapor exceeds 110 % humidity or reaches the air pressure, or the result is not -100 to 100
   *     °C
   */
  public static double recoveryTemperature(
      double airC, double pressureHpa, double dynamicHpa, double vaporHpa, double recoveryFactor) {
    return celsius(
        Cooper.recoveryTemperature(
            kelvin(airC, pressureHpa, vaporHpa),
            pressureHpa,
            dynamicHpa,
            vaporHpa,
            recoveryFactor));
  }

  /**
   * Temperature that a fully wetted probe reads in flight.
   *
   * <p>The wet bulb of the air at the probe, at the recovery temperature and the pitot pressure,
   * with a liquid film. A probe in cloud reads between this and {@link #recoveryTemperature}.
   * Source: Cooper, Measuring State Parameters of the Atmosphere.
   *
   * <p>Example: {@code wettedProbeTemperature(5, 700, 50, 8.7, 0.97)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param dynamicHpa pitot pressure less static pressure, 0 to below 1072 hPa
   * @param vaporHpa vapor pressure (0 for dry air), 0 to below 1116 hPa
   * @param recoveryFactor recovery factor of the probe, 0.6 to 1
   * @return probe temperature, in °C; NaN outside the ranges, or if the flow is supersonic, the
   *     vapor exceeds 110 % humidity or reaches the air pressure, or the recovery temperature is
   *     not -100 to 100 °C
   */
  public static double wettedProbeTemperature(
      double airC, double pressureHpa, double dynamicHpa, double vaporHpa, double recoveryFactor) {
    if (!within(recoveryFactor, 0.6, 1)) {
      return NaN;
    }
    double recoveryC = recoveryTemperature(airC, pressureHpa, dynamicHpa, vaporHpa, recoveryFactor);
    double pitotHpa = pressureHpa + dynamicHpa;
    return Bulb.wet(recoveryC, vaporHpa * pitotHpa / pressureHpa, pitotHpa);
  }

  /**
   * Recovery factor of a heated temperature probe.
   *
   * <p>A fit for NCAR's probes; prefer your own probe's calibration. Source: NCAR Research Aviation
   * Facility, Processing Algorithms.
   *
   * <p>Example: {@code heatedProbeRecoveryFactor(0.5)}
   *
   * @param mach Mach number, 0.1 to 1
   * @return recovery factor; NaN outside the range
   */
  public static double heatedProbeRecoveryFactor(double mach) {
    return Cooper.heatedRecoveryFactor(mach);
  }

  /**
   * Recovery factor of an unheated temperature probe.
   *
   * <p>A fit for NCAR's probes; prefer your own probe's calibration. Source: NCAR Research Aviation
   * Facility, Processing Algorithms.
   *
   * <p>Example: {@code unheatedProbeRecoveryFactor(0.5)}
   *
   * @param mach Mach number, 0.1 to 1
   * @return recovery factor; NaN outside the range
   */
  public static double unheatedProbeRecoveryFactor(double mach) {
    return Cooper.unheatedRecoveryFactor(mach);
  }

  /**
   * Ambient vapor pressure from a chilled mirror that holds liquid dew.
   *
   * <p>Allows for the housing's pressure and the enhancement factor. Source: Cooper, Measuring
   * State Parameters of the Atmosphere; NCAR Research Aviation Facility, Processing Algorithms.
   *
   * <p>Example: {@code vaporPressureFromDewMirror(10, 800, 820)}
   *
   * @param mirrorC temperature of the mirror, -40 to 56.85 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param housingHpa pressure in the sensor's housing, 1 to 1200 hPa
   * @return vapor pressure, in hPa; NaN outside the ranges, or if the vapor pressure reaches the
   *     housing's pressure
   */
  public static double vaporPressureFromDewMirror(
      double mirrorC, double pressureHpa, double housingHpa) {
    if (!within(mirrorC, -40, 56.85)) {
      return NaN;
    }
    return ambientVapor(WaterCurve.pressure(mirrorC), mirrorC, pressureHpa, housingHpa);
  }

  /**
   * Ambient vapor pressure from a chilled mirror that holds frost.
   *
   * <p>Allows for the housing's pressure and the enhancement factor. Source: Cooper, Measuring
   * State Parameters of the Atmosphere; NCAR Research Aviation Facility, Processing Algorithms.
   *
   * <p>Example: {@code vaporPressureFromFrostMirror(-20, 300, 350)}
   *
   * @param mirrorC temperature of the mirror, -93.15 to 0.01 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param housingHpa pressure in the sensor's housing, 1 to 1200 hPa
   * @return vapor pressure, in hPa; NaN outside the ranges, or if the vapor pressure reaches the
   *     housing's pressure
   */
  public static double vaporPressureFromFrostMirror(
      double mirrorC, double pressureHpa, double housingHpa) {
    return ambientVapor(
        Humidity.saturationVaporPressureOverIce(mirrorC), mirrorC, pressureHpa, housingHpa);
  }

  /**
   * Ambient dew point from a chilled mirror that holds liquid dew.
   *
   * <p>Allows for the housing's pressure and the enhancement factor. Source: Cooper, Measuring
   * State Parameters of the Atmosphere; NCAR Research Aviation Facility, Processing Algorithms.
   *
   * <p>Example: {@code dewPointFromDewMirror(10, 800, 820)}
   *
   * @param mirrorC temperature of the mirror, -40 to 56.85 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param housingHpa pressure in the sensor's housing, 1 to 1200 hPa
   * @return dew point over liquid water, in °C; NaN outside the ranges, or if the vapor pressure
   *     reaches the housing's pressure or the result is not -100 to 100 °C
   */
  public static double dewPointFromDewMirror(
      double mirrorC, double pressureHpa, double housingHpa) {
    return Parcel.dewPointOf(vaporPressureFromDewMirror(mirrorC, pressureHpa, housingHpa));
  }

  /**
   * Ambient dew point from a chilled mirror that holds frost.
   *
   * <p>Allows for the housing's pressure and the enhancement factor. Source: Cooper, Measuring
   * State Parameters of the Atmosphere; NCAR Research Aviation Facility, Processing Algorithms.
   *
   * <p>Example: {@code dewPointFromFrostMirror(-20, 300, 350)}
   *
   * @param mirrorC temperature of the mirror, -93.15 to 0.01 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param housingHpa pressure in the sensor's housing, 1 to 1200 hPa
   * @return dew point over liquid water, in °C; NaN outside the ranges, or if the vapor pressure
   *     reaches the housing's pressure or the result is not -100 to 100 °C
   */
  public static double dewPointFromFrostMirror(
      double mirrorC, double pressureHpa, double housingHpa) {
    return Parcel.dewPointOf(vaporPressureFromFrostMirror(mirrorC, pressureHpa, housingHpa));
  }

  /**
   * Absolute humidity from the light that an absorption hygrometer loses.
   *
   * <p>The coefficient is the cross-section of a molecule divided by its mass, 2.9915e-26 kg.
   * Source: Beer's law, in Cooper, Measuring State Parameters of the Atmosphere.
   *
   * <p>Example: {@code absoluteHumidityFromAbsorption(0.5, 47000, 0.005)}
   *
   * @param transmittance intensity received, as a part of that with no vapor, above 0 to 1
   * @param absorptionM2Kg mass absorption coefficient of the vapor, 1e-6 to 1e9 m²/kg
   * @param pathM length of the light path, 1e-6 to 1e6 m
   * @return absolute humidity, in kg/m³; NaN outside the ranges
   */
  public static double absoluteHumidityFromAbsorption(
      double transmittance, double absorptionM2Kg, double pathM) {
    if (!within(absorptionM2Kg, 1e-6, 1e9)) {
      return NaN;
    }
    return Cooper.absorbingVaporDensity(transmittance, absorptionM2Kg * MOLECULE_KG, pathM);
  }

  /**
   * Error in the height of a pressure surface that a small error in pressure causes.
   *
   * <p>Source: the hydrostatic equation for dry air, in Cooper, Measuring State Parameters of the
   * Atmosphere.
   *
   * <p>Example: {@code heightErrorFromPressureError(-10, 500, 0.5)}
   *
   * @param airC air temperature, -100 to 100 °C
   * @param pressureHpa static air pressure, 1 to 1200 hPa
   * @param errorHpa error in the pressure, -100 to 100 hPa
   * @return height error with the sign of the pressure error, in m; NaN outside the ranges
   */
  public static double heightErrorFromPressureError(
      double airC, double pressureHpa, double errorHpa) {
    if (!(isTemperature(airC) && isPressure(pressureHpa))) {
      return NaN;
    }
    return Cooper.heightError(errorHpa, pressureHpa, airC + ZERO_CELSIUS_K);
  }

  /** NaN unless the air is in the common ranges. */
  private static double kelvin(double airC, double pressureHpa, double vaporHpa) {
    return isPressure(pressureHpa)
            && isHumidity(Humidity.relativeHumidityFromVaporPressure(airC, vaporHpa))
        ? airC + ZERO_CELSIUS_K
        : NaN;
  }

  private static double celsius(double kelvin) {
    return settle(kelvin - ZERO_CELSIUS_K, -100, 100, 1e-9);
  }

  private static double ambientVapor(
      double saturationHpa, double mirrorC, double pressureHpa, double housingHpa) {
    if (!(mirrorC >= -93.15 && isPressure(pressureHpa) && isPressure(housingHpa))) {
      return NaN;
    }
    double vaporHpa = IceCurve.enhancement(mirrorC + ZERO_CELSIUS_K, housingHpa) * saturationHpa;
    return vaporHpa < housingHpa ? vaporHpa * pressureHpa / housingHpa : NaN;
  }
}

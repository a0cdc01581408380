package org.metlite.sample.model;

/** The latest value of each sensor; NaN until it has reported. */
public final class SensorValues {
  public float celsius = Float.NaN;
  public float humidityPct = Float.NaN;
  public float pressureHpa = Float.NaN;

  public void clear() {
    celsius = Float.NaN;
    humidityPct = Float.NaN;
    pressureHpa = Float.NaN;
  }
}

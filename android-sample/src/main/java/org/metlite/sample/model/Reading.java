package org.metlite.sample.model;

/** What was measured, in metric units, and when. The pressure may be NaN. */
public final class Reading {
  public final long millis;
  public final double celsius;
  public final double humidityPct;
  public final double pressureHpa;

  public Reading(long millis, double celsius, double humidityPct, double pressureHpa) {
    this.millis = millis;
    this.celsius = celsius;
    this.humidityPct = humidityPct;
    this.pressureHpa = pressureHpa;
  }
}

package org.metlite.sample.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** What a field allows, as it is shown: rounded inward, so that each limit can be typed. */
public final class Limits {
  private final String low;
  private final String high;

  public Limits(Measure measure, double metricLow, double metricHigh, Display display) {
    int decimals = measure.decimals(display.isUs());
    low = inward(measure.shown(metricLow, display.isUs()), decimals, RoundingMode.CEILING, display);
    high = inward(measure.shown(metricHigh, display.isUs()), decimals, RoundingMode.FLOOR, display);
  }

  /** Null while the entry is empty or good. */
  static Limits brokenBy(Entry entry, Display display) {
    return entry.isEmpty() || !Double.isNaN(entry.value())
        ? null
        : new Limits(entry.measure(), entry.low(), entry.high(), display);
  }

  public String low() {
    return low;
  }

  public String high() {
    return high;
  }

  private static String inward(double limit, int decimals, RoundingMode mode, Display display) {
    BigDecimal rounded =
        BigDecimal.valueOf(limit).setScale(8, RoundingMode.HALF_UP).setScale(decimals, mode);
    return display.format(
        rounded.doubleValue(),
        rounded.signum() == 0 ? 0 : Math.max(0, rounded.stripTrailingZeros().scale()));
  }
}

package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metlite.internal.IceCurve;
import org.metlite.internal.WaterCurve;

/** The fixed-step solvers against bisection, on a grid that holds every edge of the range. */
class InversionTest {
  private static final double KELVIN = 0.001;
  private static final double[] HUMIDITIES = {
    0, 1e-6, 1e-3, 0.05, 0.3, 1, 3, 10, 20, 35, 50, 75, 90, 99, 99.999, 100, 100.001, 105, 110
  };
  private static final double[] PRESSURES = {1, 2, 5, 10, 32, 100, 300, 700, 1013.25, 1200};

  private interface Check {
    void at(double t, double rh);
  }

  @Test
  void dewPoint() {
    everywhere(
        (t, rh) -> {
          double e = Humidity.vaporPressure(t, rh);
          double exact = bisect(w -> WaterCurve.pressure(w) - e, -101, 103);
          double dew = Humidity.dewPoint(t, rh);
          assertSolved(dew, exact >= -100 - 1e-9 ? exact : Double.NaN);
          assertReturns(Humidity.relativeHumidityFromDewPoint(t, dew), dew, rh);
        });
  }

  /** The inverse is a ratio of polynomials, and a pole could hide between the grid's points. */
  @Test
  void theInverseCurveHoldsAtEveryMillikelvin() {
    assertThat(
            IntStream.rangeClosed(-101_000, 103_000)
                .mapToDouble(
                    i -> Math.abs(WaterCurve.temperature(WaterCurve.root(i / 1e3)) - i / 1e3))
                .max()
                .orElseThrow())
        .isLessThan(5e-6);
  }

  @Test
  void frostPoint() {
    everywhere(
        (t, rh) -> {
          double e = Humidity.vaporPressure(t, rh);
          double exact = bisect(w -> IceCurve.pressure(w) - e, -100, 0.01);
          double frost = Humidity.frostPoint(t, rh);
          assertSolved(frost, exact);
          assertReturns(Humidity.relativeHumidityFromFrostPoint(t, frost), frost, rh);
        });
  }

  @Test
  void wetBulb() {
    for (double p : PRESSURES) {
      everywhere(
          (t, rh) -> {
            double exact = bulb(t, rh, p, WaterCurve::pressure, 2501, 4.186, 103);
            double wet = Humidity.wetBulb(t, rh, p);
            assertThat(Double.isNaN(wet)).isEqualTo(Humidity.vaporPressure(t, rh) >= p);
            assertSolved(wet, exact);
            assertReturns(Humidity.relativeHumidityFromWetBulb(t, wet, p), wet, rh);
          });
    }
  }

  @Test
  void iceBulb() {
    for (double p : PRESSURES) {
      everywhere(
          (t, rh) -> {
            double ice = Humidity.iceBulb(t, rh, p);
            assertSolved(ice, bulb(t, rh, p, IceCurve::pressure, 2834.4, 2.1, 0.01));
            assertReturns(Humidity.relativeHumidityFromIceBulb(t, ice, p), ice, rh);
          });
    }
  }

  /** The textbook balance in mixing ratios and kJ, which the library does not use. */
  private static double bulb(
      double t,
      double rh,
      double p,
      DoubleUnaryOperator curve,
      double latent,
      double condensed,
      double highest) {
    double e = Humidity.vaporPressure(t, rh);
    if (e >= p) {
      return Double.NaN;
    }
    double r = 0.621957 * e / (p - e);
    return bisect(
        w -> {
          double es = curve.applyAsDouble(w);
          double rs = 0.621957 * es / (p - es);
          double before = 1.006 * t + r * (latent + 1.86 * t) + (rs - r) * condensed * w;
          return es >= p ? 1 : 1.006 * w + rs * (latent + 1.86 * w) - before;
        },
        -101,
        highest);
  }

  private static void everywhere(Check check) {
    for (double t = -100; t <= 100; t += 1) {
      for (double rh : HUMIDITIES) {
        check.at(t, rh);
      }
    }
  }

  private static void assertSolved(double actual, double exact) {
    if (Double.isNaN(exact)) {
      assertThat(actual).isNaN();
    } else {
      assertThat(actual).isCloseTo(exact, within(KELVIN));
    }
  }

  private static void assertReturns(double returned, double solved, double rh) {
    if (!Double.isNaN(solved)) {
      assertThat(returned).isCloseTo(rh, within(0.002));
    }
  }

  private static double bisect(DoubleUnaryOperator rising, double from, double to) {
    if (rising.applyAsDouble(from) > 0 || rising.applyAsDouble(to) < 0) {
      return Double.NaN;
    }
    double low = from;
    double high = to;
    while (high - low > 1e-10) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return (low + high) / 2;
  }
}

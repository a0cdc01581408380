package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metlite.sources.TracyWetAir.cp;
import static org.metlite.sources.TracyWetAir.denair;
import static org.metlite.sources.TracyWetAir.dryBulbOfDryAir;
import static org.metlite.sources.TracyWetAir.e;
import static org.metlite.sources.TracyWetAir.esat;
import static org.metlite.sources.TracyWetAir.rhFromDewPoint;
import static org.metlite.sources.TracyWetAir.rhFromVaporPressure;
import static org.metlite.sources.TracyWetAir.rhFromWetBulb;
import static org.metlite.sources.TracyWetAir.rw;
import static org.metlite.sources.TracyWetAir.rwFigure;
import static org.metlite.sources.TracyWetAir.tvinc;
import static org.metlite.sources.TracyWetAir.tvincFigure;
import static org.metlite.sources.TracyWetAir.tvir;
import static org.metlite.sources.TracyWetAir.vd;
import static org.metlite.sources.TracyWetAir.vdFigure;
import static org.metlite.sources.TracyWetAir.wtrpot;
import static org.metlite.support.Printed.assertMatches;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TracyWetAirTest {
  /** Expected values are the listing's statements evaluated in Python, with 1864.40 in cp. */
  @Test
  void everyOutputByEveryRoute() {
    assertOutputs(
        25,
        50,
        101325,
        "50 3167.08299 1583.54149 0.0115317358 0.00992785438"
            + " 299.931376 1.78137604 1.17810077 1013.2897 -95374435.4");
    assertOutputs(
        -10,
        80,
        85000,
        "80 259.701853 207.761483 0.00171420088 0.00153207383"
            + " 263.394666 0.244666187 1.12538125 1006.15489 -27099384.1");
    assertOutputs(
        30,
        rhFromDewPoint(30, 12),
        90000,
        "33.0357306 4243.03333 1401.71706 0.0100392862 0.00989319549"
            + " 304.954989 1.8049886 1.02918748 1013.26049 -154954633");
    assertOutputs(
        5,
        rhFromDewPoint(5, -8),
        101325,
        "35.524594 871.921715 309.746649 0.00241784026 0.00191730779"
            + " 278.473515 0.323515258 1.26887968 1006.48489 -132851975");
    assertOutputs(
        35,
        rhFromWetBulb(35, 21, 70000),
        70000,
        "32.427832 5623.65346 1823.6289 0.0128491484 0.0167274322"
            + " 311.231362 3.08136152 0.784336479 1018.98168 -160151615");
    assertOutputs(
        -5,
        rhFromWetBulb(-5, -7, 101325),
        101325,
        "51.1293887 401.464485 205.266337 0.0016620343 0.00126926296"
            + " 268.356602 0.206601881 1.31671582 1005.92962 -83013650");
  }

  @Test
  void figureEquations() {
    assertMatches(vdFigure(26.85, 1384.5), "0.01000000");
    assertMatches(rwFigure(1000, 101006), "0.00625700");
    // With r = 0.622, T (1 + 1) / 1.622 - T.
    assertMatches(tvincFigure(26.85, 0.622), "69.91369");
    assertMatches(wtrpot(25, 98), "-2.780e6");
  }

  @Test
  void aWetBulbLineEndsInDryAir() {
    double dryBulb = dryBulbOfDryAir(10, 101325);
    // 1227.2 Pa over 0.00066 × 1.0115 × 101325 Pa/K.
    assertMatches(dryBulb, "28.14");
    assertThat(rhFromWetBulb(dryBulb - 1e-6, 10, 101325)).isBetween(0.0, 1e-5);
    assertThat(rhFromWetBulb(dryBulb + 1e-6, 10, 101325)).isNaN();
  }

  @Test
  void impossibleStatesGiveNaN() {
    assertThat(
            new double[] {
              rhFromDewPoint(20, 25),
              rhFromWetBulb(90, 90, 50000),
              dryBulbOfDryAir(90, 50000),
              e(20, 111),
              rw(100, 100, 101325),
              denair(100, 100, 101325),
              rwFigure(1000, 1005),
              wtrpot(20, 0),
              wtrpot(20, Double.MIN_VALUE)
            })
        .containsOnly(NaN);
  }

  @Test
  void aSupercooledCloudIsAllowed() {
    assertMatches(rhFromVaporPressure(-10, 286.27), "110.2");
  }

  @Property(seed = "1", tries = 200)
  void saturatedAirIsSaturatedByEveryRoute(@ForAll @DoubleRange(min = -100, max = 99) double db) {
    assertThat(rhFromDewPoint(db, db)).isEqualTo(100);
    assertThat(rhFromWetBulb(db, db, 101325)).isEqualTo(100);
    assertThat(rhFromVaporPressure(db, e(db, 100))).isCloseTo(100, within(1e-12));
  }

  private static void assertOutputs(double db, double rh, double bp, String expected) {
    double[] outputs = {
      rh,
      esat(db),
      e(db, rh),
      vd(db, rh),
      rw(db, rh, bp),
      tvir(db, rh, bp),
      tvinc(db, rh, bp),
      denair(db, rh, bp),
      cp(db, rh, bp),
      wtrpot(db, rh)
    };
    String[] values = expected.split(" ", -1);
    for (int i = 0; i < outputs.length; i++) {
      assertMatches(outputs[i], values[i]);
    }
  }
}

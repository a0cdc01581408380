package org.metlite.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metlite.support.Printed.assertMatches;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metlite.support.WorkedExamples;

class BaderTest {
  /** The report works out the coefficients of its functions; only two answers are their values. */
  @TestFactory
  Stream<DynamicTest> workedAnswers() {
    double molesPerJoule = 18.016e-3 / 8.3144;
    return new WorkedExamples("Bader")
        .answer(
            "coefficient",
            100.0 / 287,
            1.8325e-5 * (296.16 + 120) / Math.pow(296.16, 1.5),
            24.279e-3 / 1.718e-5,
            2.26e-5 * 1000 / Math.pow(273, 1.81),
            2.5003e6 * molesPerJoule / 273,
            2369.28 * molesPerJoule / (2 * 273),
            2.8339e6 * molesPerJoule / 273,
            100 * molesPerJoule)
        .answer("viscosity", Bader.visdyn(0), Bader.visdyn(23.01))
        .tests();
  }

  /** Expected values here and in the next test are the corrected statements evaluated in Python. */
  @Test
  void functionsOf1980() {
    assertMatches(Bader.density(700, -25), "0.982792666");
    assertMatches(Bader.visdyn(-25), "1.58878558e-5");
    assertMatches(Bader.viskin(700, -25), "1.61660301e-5");
    assertMatches(Bader.thcond(-25), "0.0224527179");
    assertMatches(Bader.diffty(700, -25), "2.71340656e-5");
    assertMatches(Bader.vlatnt(-25), "2561799.38");
    assertMatches(Bader.slatnt(-25), "2837937.5");
    assertMatches(Bader.flatnt(-25), "276662.5");
    assertMatches(Bader.shtice(-25), "1921.500");
    assertMatches(Bader.shtwat(-25), "4424.72891");
    assertMatches(Bader.surten(-25), "0.0803881719");
    assertMatches(Bader.surtenNarrow(-15), "0.0781821288");
    assertMatches(Bader.svpwat(-25), "0.806374254");
    assertMatches(Bader.svpice(-25), "0.632226291");
    assertMatches(Bader.sdenwt(-25), "0.000704536989");
    assertMatches(Bader.sdenic(-25), "0.000552382228");
    assertMatches(Bader.shmrwt(700, -25), "0.719858197");
    assertMatches(Bader.shmric(700, -25), "0.565097494");
  }

  @Test
  void functionsOfTheAppendix() {
    assertMatches(BaderOriginal.densty(700, -25), "0.983387097");
    assertMatches(BaderOriginal.visdyn(-25), "1.58799225e-5");
    assertMatches(BaderOriginal.viskin(700, -25), "1.61481908e-5");
    assertMatches(BaderOriginal.thcond(-25), "0.0224415065");
    assertMatches(BaderOriginal.diffty(700, -25), "2.71340656e-5");
    assertMatches(BaderOriginal.vlatnt(-25), "2559532.5");
    assertMatches(BaderOriginal.slatnt(-25), "2840388.25");
    assertMatches(BaderOriginal.flatnt(-25), "274292.5");
    assertMatches(BaderOriginal.shtice(-25), "1920.25");
    assertMatches(BaderOriginal.shtwat(-25), "4426.30844");
    assertMatches(BaderOriginal.surten(-25), "0.0806615");
    assertMatches(BaderOriginal.svpwat(-25), "0.805006843");
    assertMatches(BaderOriginal.svpice(-25), "0.632545033");
    assertMatches(BaderOriginal.sdenwt(-25), "0.000703342269");
    assertMatches(BaderOriginal.sdenic(-25), "0.000552660717");
    assertMatches(BaderOriginal.shmrwt(700, -25), "0.71863609");
    assertMatches(BaderOriginal.shmric(700, -25), "0.562569802");
  }

  @Test
  void waterAt20CelsiusMeetsIapwsAsStated() {
    assertThat(Bader.vlatnt(20)).isCloseTo(2453519, withinPercentage(0.1));
    assertThat(Bader.shtwat(20)).isCloseTo(4184.36, withinPercentage(0.2));
    assertThat(Bader.surten(20)).isCloseTo(0.072736, withinPercentage(0.3));
    assertThat(Bader.surtenNarrow(20)).isCloseTo(0.072736, withinPercentage(0.1));
  }

  @Test
  void twoFunctionsReachBeyondTheirParts() {
    assertThat(Bader.visdyn(50)).isNaN();
    assertThat(Bader.viskin(1000, 50)).isCloseTo(Tracy.viskin(50, 1e5), withinPercentage(0.1));
    assertThat(Bader.svpwat(40)).isNaN();
    assertThat(Bader.shmrwt(1000, 40))
        .isCloseTo(1000 * TracyWetAir.rw(40, 100, 1e5), withinPercentage(1));
  }

  /** The report's tables rest on Goff and Gratch, so its stated accuracy is against them. */
  @Property(seed = "1", tries = 200)
  void saturationIsAsAccurateAsStated(@ForAll @DoubleRange(min = -40, max = 30) double celsius) {
    double goffGratchMb = Tracy.vapprs(celsius) / 100;
    if (celsius > 0) {
      assertThat(Bader.svpwat(celsius)).isCloseTo(goffGratchMb, withinPercentage(0.2));
      assertThat(BaderOriginal.svpwat(celsius)).isCloseTo(goffGratchMb, withinPercentage(1));
    } else {
      assertThat(Bader.svpice(celsius)).isCloseTo(goffGratchMb, withinPercentage(0.1));
      assertThat(BaderOriginal.svpice(celsius)).isCloseTo(goffGratchMb, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "10e-6, 5e-6, 0.024023",
    "20e-6, 10e-6, 0.036550",
    "25e-6, 17.5e-6, 0.223533",
    "30e-6, 15e-6, 0.422153",
    "60e-6, 30e-6, 0.818130",
    "100e-6, 10e-6, 0.650803"
  })
  void collisionEfficiency(double larger, double smaller, String expected) {
    assertMatches(Bader.coleff(larger, smaller), expected);
    assertMatches(Bader.coleff(smaller, larger), expected);
  }

  /** The iteration solves for these two ends, so they hold only if it has converged. */
  @Test
  void collisionEfficiencyConvergesAtEveryRadius() {
    for (int tenths = 100; tenths <= 1360; tenths++) {
      double radius = tenths / 1e7;
      assertThat(Bader.coleff(radius, radius)).isCloseTo(0.125 * 0.125, within(1e-11));
      assertThat(Bader.coleff(radius, 1e-20)).isBetween(0.0, 1e-22);
      assertThat(Bader.coleff(radius, 0)).isZero();
    }
    assertThat(Bader.coleff(9e-6, 5e-6)).isNaN();
  }

  @Property(seed = "1", tries = 200)
  void collisionEfficiencyIsAShare(
      @ForAll @DoubleRange(min = 10, max = 136) double radiusUm,
      @ForAll @DoubleRange(min = 0.01, max = 1) double ratio) {
    assertThat(Bader.coleff(radiusUm / 1e6, ratio * radiusUm / 1e6)).isStrictlyBetween(0.0, 1.0);
  }
}

package org.metlite.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metlite.sources.Tracy.bbemit;
import static org.metlite.sources.Tracy.bbemitFigure;
import static org.metlite.sources.Tracy.densty;
import static org.metlite.sources.Tracy.difvpr;
import static org.metlite.sources.Tracy.emtmax;
import static org.metlite.sources.Tracy.fahrenheit;
import static org.metlite.sources.Tracy.ggroup;
import static org.metlite.sources.Tracy.ggroupFigure;
import static org.metlite.sources.Tracy.htovpr;
import static org.metlite.sources.Tracy.patmos;
import static org.metlite.sources.Tracy.patmosFigure;
import static org.metlite.sources.Tracy.tcoeff;
import static org.metlite.sources.Tracy.tetensIce;
import static org.metlite.sources.Tracy.tetensWater;
import static org.metlite.sources.Tracy.thcond;
import static org.metlite.sources.Tracy.vapprs;
import static org.metlite.sources.Tracy.visdyn;
import static org.metlite.sources.Tracy.viskin;
import static org.metlite.support.Printed.assertMatches;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.metlite.support.Reference;
import org.metlite.support.WorkedExamples;

class TracyTest {
  @TestFactory
  Stream<DynamicTest> derivedRowsOfTable5() {
    return new WorkedExamples("Tracy")
        .answer(
            "table-5",
            densty(25, 101325),
            difvpr(25, 101325),
            visdyn(25),
            viskin(25, 101325),
            htovpr(25),
            thcond(25))
        .tests();
  }

  @Test
  void standardPressure() {
    assertMatches(patmos(1000), "89870.1");
    assertMatches(patmos(3000), "70097.4");
    assertMatches(patmos(11000), "22615");
    assertMatches(patmosFigure(1000), "89870.3");
    assertMatches(patmosFigure(3000), "70098.0");
  }

  @Test
  void theGrashofGroupHasTrueGravity() {
    assertMatches(ggroup(20, 101325), "1.468e8");
    assertThat(ggroupFigure(20, 101325) / ggroup(20, 101325))
        .isCloseTo(980618.0 / 980616, within(1e-14));
    assertMatches(tcoeff(-23.15), "0.004000000");
  }

  @Test
  void blackBodyAt1000Kelvin() {
    assertMatches(bbemit(726.85), "56703.67");
    assertMatches(bbemitFigure(726.85), "56703.20");
    assertMatches(emtmax(726.85), "2.897000e-6");
  }

  @Test
  void fahrenheitFixedPoints() {
    assertMatches(fahrenheit(-40), "-40.000");
    assertMatches(fahrenheit(100), "212.000");
  }

  @Test
  void goffGratchTurnsToIceAtZero() {
    assertMatches(vapprs(100), "101324.600");
    assertMatches(vapprs(0), "610.7100");
    assertMatches(vapprs(-10), "259.70");
    assertThat(vapprs(1e-9)).isCloseTo(610.78, within(0.005));
  }

  @Test
  void tetensCheckValues() {
    assertMatches(tetensWater(0), "610.661");
    assertMatches(tetensWater(20), "2337.64");
    assertMatches(tetensIce(-20), "102.771");
    assertMatches(100 * (tetensIce(-20) / vapprs(-20) - 1), "-0.4");
    assertMatches(100 * (tetensIce(-40) / vapprs(-40) - 1), "-1.7");
  }

  @Property(seed = "1", tries = 200)
  void theCurvesOverWaterAgree(@ForAll @DoubleRange(min = 0.01, max = 50) double celsius) {
    assertThat(tetensWater(celsius)).isCloseTo(vapprs(celsius), withinPercentage(0.1));
    assertThat(vapprs(celsius)).isCloseTo(100 * Reference.water(celsius), withinPercentage(0.15));
  }
}

package org.metlite.sources;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metlite.support.Printed.assertMatches;
import static org.metlite.support.Printed.matches;
import static org.metlite.support.Printed.number;
import static org.metlite.support.Printed.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class TracyTablesTest {
  @Test
  void table6() {
    List<CSVRecord> rows = table("tracy-saturated-salts");
    List<String> salts = rows.stream().map(row -> row.get(0)).distinct().toList();
    assertThat(salts).hasSize(TracySalts.ZNSO4);
    assertThat(rows)
        .hasSize(239)
        .allMatch(
            row ->
                TracySalts.humidity(salts.indexOf(row.get(0)) + 1, number(row, 1))
                    == number(row, 2));
  }

  @Test
  void table6HasNothingInItsBlanks() {
    long known =
        IntStream.rangeClosed(1, TracySalts.ZNSO4)
            .mapToLong(
                salt ->
                    IntStream.rangeClosed(2, 7)
                        .filter(step -> !Double.isNaN(TracySalts.humidity(salt, 5 * step)))
                        .count())
            .sum();
    // Two of the printed entries lie between the columns.
    assertThat(known).isEqualTo(239 - 2);
  }

  @Test
  void tables7And8() {
    List<CSVRecord> rows =
        Stream.of("tracy-saturated-salts-20c", "tracy-saturated-salts-25c")
            .flatMap(name -> table(name).stream())
            .filter(row -> !row.get(0).matches("NH4·.*|KHCO4"))
            .toList();
    assertThat(rows).hasSize(17 + 62 - 5);
    int salt = TracySalts.BAI2_20C;
    for (CSVRecord row : rows) {
      assertThat(TracySalts.humidity(salt, number(row, 1)))
          .as(row.get(0))
          .isEqualTo(number(row, 2));
      assertThat(TracySalts.humidity(salt, 22.5)).isNaN();
      salt++;
    }
  }

  @Test
  void saltsAreInterpolatedButNotAcrossGaps() {
    assertMatches(TracySalts.humidity(TracySalts.NH4NO3, 11), "74.000");
    assertMatches(TracySalts.humidity(TracySalts.COCL2, 19), "69.750");
    assertThat(
            new double[] {
              TracySalts.humidity(TracySalts.KBR, 12),
              TracySalts.humidity(TracySalts.KBR, 19),
              TracySalts.humidity(TracySalts.NH4CL, 30.1),
              TracySalts.humidity(TracySalts.COCL2, 17),
              TracySalts.humidity(TracySalts.GLUCOSE, 13),
              TracySalts.humidity(TracyDrying.KOH, 25)
            })
        .containsOnly(NaN);
  }

  @Test
  void table9() {
    List<String> exchanged = new ArrayList<>();
    int agent = TracyDrying.P2O5;
    for (CSVRecord row : table("tracy-drying-agents")) {
      // CaCl2 has a span, and a constant for each end.
      String[] masses = row.get(1).replace("<", "").split("(?<!e)-", -1);
      String[] humidities = row.get(2).split("-", -1);
      for (int end = 0; end < masses.length; end++, agent++) {
        if (TracyDrying.residualWater(agent) != Double.parseDouble(masses[end])) {
          exchanged.add(row.get(0) + " " + TracyDrying.residualWater(agent));
        }
        if (humidities[end].equals("<0.1")) {
          assertThat(TracyDrying.humidity(agent)).isBetween(0.0, 0.1);
        } else {
          assertMatches(TracyDrying.humidity(agent), humidities[end]);
        }
      }
    }
    assertThat(agent - 1).isEqualTo(TracyDrying.CUSO4);
    assertThat(exchanged).containsExactly("P4O5 2.0E-5", "Mg(ClO4)2·3H2O 0.002");
    assertMatches(TracyDrying.humidityFromWater(10), "39.80");
  }

  @Test
  void table10() {
    assertThat(repairs("tracy-nacl-water-potential", 189, TracySolutions::naclWaterPotential))
        .containsExactly(
            "0.20 0 -836",
            "0.70 35 -3328",
            "0.90 30 -4237",
            "1.60 40 -8097",
            "1.70 30 -8330",
            "1.80 35 -9040");
  }

  @Test
  void table11() {
    assertThat(repairs("tracy-kcl-water-potential", 180, TracySolutions::kclWaterPotential))
        .containsExactly(
            "0.10 0 -421",
            "0.20 10 -859",
            "0.55 20 -2406",
            "0.80 20 -3492",
            "0.95 10 -3977",
            "1.00 40 -4702");
  }

  @Test
  void theMiddleOfACellIsTheMeanOfItsCorners() {
    assertMatches(TracySolutions.naclWaterPotential(0.075, 2.5), "-321.500");
    assertMatches(TracySolutions.naclWaterPotential(1.95, 37.5), "-9972.500");
    assertMatches(TracySolutions.kclWaterPotential(0.525, 27.5), "-2360.500");
  }

  @Property(seed = "1", tries = 200)
  void potentialFallsWithSaltAndWarmth(
      @ForAll @DoubleRange(min = 0.05, max = 0.99) double molality,
      @ForAll @DoubleRange(min = 0, max = 39) double celsius) {
    for (DoubleBinaryOperator potential :
        List.<DoubleBinaryOperator>of(
            TracySolutions::kclWaterPotential,
            (half, t) -> TracySolutions.naclWaterPotential(2 * half, t))) {
      assertThat(potential.applyAsDouble(molality, celsius))
          .isGreaterThan(potential.applyAsDouble(molality + 0.01, celsius))
          .isGreaterThan(potential.applyAsDouble(molality, celsius + 1));
    }
  }

  @Test
  void table12() {
    List<CSVRecord> rows = table("tracy-molal-solutions");
    List<String> mismatches = new ArrayList<>();
    for (CSVRecord row : rows) {
      int salt = row.get(0).equals("NaCl") ? TracySalts.NACL : TracySalts.KCL;
      double molality = number(row, 1);
      double[] masses = {
        TracySolutions.totalMass(salt, molality),
        TracySolutions.stockMass(salt, molality),
        TracySolutions.waterMass(molality)
      };
      for (int i = 0; i < masses.length; i++) {
        if (!matches(masses[i], row.get(2 + i))) {
          mismatches.add(row.get(2 + i));
        }
      }
    }
    assertThat(rows).hasSize(26);
    assertThat(mismatches).containsExactly("390.9099", "1116.8853");
    assertThat(TracySolutions.totalMass(TracySalts.KNO3, 1)).isNaN();
  }

  /** Molality, temperature and value of each cell that differs from the print. */
  private static List<String> repairs(String name, int cells, DoubleBinaryOperator potential) {
    List<CSVRecord> rows = table(name);
    assertThat(rows).hasSize(cells);
    List<String> repairs = new ArrayList<>();
    for (CSVRecord row : rows) {
      double value = potential.applyAsDouble(number(row, 0), number(row, 1));
      if (!matches(value, row.get(2))) {
        repairs.add(row.get(0) + " " + row.get(1) + " " + Math.round(value));
      }
    }
    return repairs;
  }
}

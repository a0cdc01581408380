package org.metlite.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metlite.support.Printed.assertMatches;
import static org.metlite.support.Printed.matches;
import static org.metlite.support.Printed.number;
import static org.metlite.support.Printed.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AndreasTablesTest {
  @Test
  void tableA1() {
    assertThat(table("andreas-a1"))
        .hasSize(238)
        .allMatch(
            row -> {
              double air = number(row, 0);
              double dew = air - number(row, 1);
              return matches(Andreas.humidityFromDewOrFrostPoint(air, dew, 1000), row.get(2));
            });
  }

  @Test
  void tableA2() {
    assertThat(table("andreas-a2"))
        .hasSize(267)
        .allMatch(
            row -> {
              double air = number(row, 0);
              double wet = air - number(row, 1);
              return matches(Andreas.psychrometerApproximate(air, wet, 1000), row.get(2));
            });
  }

  @Test
  void tableA3() {
    assertThat(table("andreas-a3"))
        .hasSize(63)
        .filteredOn(
            row ->
                !matches(
                    AndreasHeat.seawaterSpecificHeat(number(row, 0), number(row, 1)), row.get(2)))
        .extracting(row -> row.get(0) + " °C, " + row.get(1) + " psu")
        .containsExactly("15 °C, 0 psu", "25 °C, 20 psu");
    assertMatches(AndreasHeat.seawaterSpecificHeat(15, 0), "4185.486");
    assertMatches(AndreasHeat.seawaterSpecificHeat(25, 20), "4072.549");
  }

  @Test
  void tableA4() {
    List<CSVRecord> rows = table("andreas-a4");
    List<String> misses = new ArrayList<>();
    for (CSVRecord row : rows) {
      double airC = number(row, 0);
      double[] computed = {
        1e5 * AndreasTransport.kinematicViscosityFit(airC),
        1e5 * AndreasTransport.thermalDiffusivity(airC, 1000),
        1e5 * AndreasTransport.vaporDiffusivity(airC + 273.15, 1000),
        AndreasTransport.prandtl(airC),
        AndreasTransport.schmidt(airC)
      };
      for (int i = 0; i < computed.length; i++) {
        if (!matches(computed[i], row.get(i + 1))) {
          misses.add(
              String.format(
                  Locale.ROOT, "%s °C: %s, %.5f", row.get(0), row.get(i + 1), computed[i]));
        }
      }
    }
    assertThat(rows).hasSize(17);
    assertThat(misses).containsExactly("-35 °C: 1.446, 1.44651", "10 °C: 2.012, 2.01254");
  }

  @Test
  void tableA5() throws ReflectiveOperationException {
    List<String> misses = new ArrayList<>();
    for (CSVRecord row : table("andreas-a5")) {
      int gas = gasConstant(row.get(0));
      int column = gasConstant(row.get(2).replaceAll(" et al. 1987| 1998", ""));
      assertMatches(AndreasGases.tableTemperature(gas, column), row.get(3));
      if (!matches(1e5 * AndreasGases.tableValue(gas, column), row.get(4))) {
        misses.add(row.get(0) + ", " + row.get(2));
      }
    }
    assertThat(misses).containsExactly("Bromine, Reid et al. 1987");
    assertThat(
            IntStream.range(0, 52)
                .mapToDouble(cell -> AndreasGases.tableValue(401 + cell / 4, 421 + cell % 4))
                .filter(Double::isFinite))
        .hasSize(31);
  }

  @ParameterizedTest
  @CsvSource({
    "Bromine, 159.808, 69.0",
    "Carbon dioxide, 44.010, 26.9",
    "Carbon monoxide, 28.010, 18.0",
    "Nitrous oxide, 44.013, 35.9",
    "Sulfur hexafluoride, 146.055, 71.3",
    "Sulfur dioxide, 64.064, 41.8",
    "Water vapor, 18.015, 13.1"
  })
  void fullerGivesTheColumnOfReid(String name, double molarMass, double volume)
      throws ReflectiveOperationException {
    double tabulated = AndreasGases.tableValue(gasConstant(name), AndreasGases.REID);
    assertMatches(
        AndreasGases.fuller(molarMass, volume, 273.15, 1.01325),
        String.format(Locale.ROOT, "%.2e", tabulated));
  }

  @Test
  void fullerRoundsAmmoniaTheOtherWay() {
    assertMatches(AndreasGases.fuller(17.031, 20.7, 273.15, 1.01325), "1.885e-5");
  }

  @Test
  void beaufortLimitsAreCutToATenth() {
    assertThat(table("andreas-b1").subList(0, 12))
        .allMatch(
            row ->
                matches(
                    Math.floor(10 * AndreasScales.beaufortSpeed(number(row, 0) + 0.5)) / 10,
                    row.get("wind_m_per_s_high")));
  }

  @Test
  void fujitaLimitsAreRounded() {
    List<CSVRecord> rows = table("andreas-b3");
    for (int fujita = 0; fujita <= 6; fujita++) {
      double speed = AndreasScales.fujitaSpeed(fujita);
      // F6 is printed as more than the upper limit of F5.
      int above = fujita == 6 ? 1 : 0;
      assertMatches(speed - above, rows.get(fujita).get("wind_m_per_s_low"));
      assertMatches(speed / 0.44704 - above, rows.get(fujita).get("wind_mph_low"));
    }
  }

  @Test
  void constants() {
    assertThat(table("andreas-constants"))
        .extracting(row -> number(row, 1))
        .containsExactly(
            Andreas.AIR_MOLECULE_DIAMETER,
            Andreas.WATER_MOLECULE_DIAMETER,
            Andreas.BOLTZMANN_CONSTANT,
            Andreas.AIR_MOLAR_MASS,
            Andreas.WATER_MOLAR_MASS,
            Andreas.STANDARD_PRESSURE,
            Andreas.GAS_CONSTANT,
            Andreas.STANDARD_TEMPERATURE,
            Andreas.CONDENSATION_COEFFICIENT,
            Andreas.THERMAL_ACCOMMODATION,
            Andreas.THERMAL_JUMP_LENGTH,
            Andreas.VAPOR_JUMP_LENGTH,
            Andreas.STANDARD_DRY_AIR_DENSITY);
  }

  private static int gasConstant(String name) throws ReflectiveOperationException {
    return AndreasGases.class
        .getField(name.toUpperCase(Locale.ROOT).replace(' ', '_'))
        .getInt(null);
  }
}

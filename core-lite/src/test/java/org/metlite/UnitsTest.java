package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metlite.support.Printed.assertMatches;
import static org.metlite.support.Printed.matches;
import static org.metlite.support.Printed.table;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  @Test
  void andreasTableC1() {
    double km = Units.metersFromKilometers(1);
    double pascal = PressureUnits.hpaFromPascals(1);
    double[] factors = {
      Units.milesFromMeters(km),
      Units.nauticalMilesFromMeters(km),
      Units.feetFromMeters(km),
      Units.yardsFromMeters(km),
      MassUnits.poundsFromKilograms(1),
      MassUnits.ouncesFromKilograms(1),
      MassUnits.gramsPerCm3FromKgPerM3(1),
      Units.kmhFromMetersPerSecond(1),
      Units.mphFromMetersPerSecond(1),
      Units.knotsFromMetersPerSecond(1),
      MassUnits.dynesFromNewtons(1),
      MassUnits.poundsForceFromNewtons(1),
      pascal,
      pascal,
      PressureUnits.atmospheresFromHpa(pascal),
      PressureUnits.mmHgFromHpa(pascal),
      PressureUnits.torrFromHpa(pascal),
      PressureUnits.psiFromHpa(pascal),
      EnergyUnits.ergsFromJoules(1),
      EnergyUnits.kilowattHoursFromJoules(1),
      EnergyUnits.caloriesFromJoules(1),
      EnergyUnits.btuFromJoules(1),
      EnergyUnits.footPoundsFromJoules(1),
      EnergyUnits.caloriesPerSecondFromWatts(1),
      EnergyUnits.horsepowerFromWatts(1),
      EnergyUnits.btuPerHourFromWatts(1),
      EnergyUnits.milliwattsPerCm2FromWattsPerM2(1),
      EnergyUnits.langleysPerSecondFromWattsPerM2(1),
      EnergyUnits.langleysPerSecondFromWattsPerM2(1)
    };
    // The print has 9.485e-4 BTU, rounded from a rounded 9.4845e-4.
    assertTable(
        "andreas-c1",
        factors,
        Map.of("0.53995", "0.5399568", "35.28", "35.27396", "0.7375", "0.7375621"));
  }

  @Test
  void tracyTable4() {
    double[] factors = {
      MassUnits.newtonsFromDynes(1),
      MassUnits.newtonsFromKilogramsForce(1),
      MassUnits.newtonsFromOuncesForce(1),
      MassUnits.newtonsFromPoundsForce(1),
      EnergyUnits.joulesFromBtu(1),
      EnergyUnits.joulesFromCalories(1),
      EnergyUnits.joulesFromWattHours(1),
      PressureUnits.hpaFromBars(100),
      PressureUnits.hpaFromCmWater(100),
      PressureUnits.hpaFromMmHg(100),
      PressureUnits.hpaFromPsi(100),
      PressureUnits.hpaFromAtmospheres(100),
      PressureUnits.hpaFromTorr(100),
      EnergyUnits.wattsFromBtuPerSecond(1),
      EnergyUnits.wattsFromCaloriesPerSecond(1),
      EnergyUnits.wattsFromCaloriesPerMinute(1),
      EnergyUnits.wattsFromKilocaloriesPerHour(1),
      MassUnits.cubicMetersFromCubicFeet(1),
      MassUnits.cubicMetersFromUsGallons(1),
      MassUnits.cubicMetersFromLiters(1),
      MassUnits.cubicMetersFromUsPints(1),
      MassUnits.cubicMetersFromUsQuarts(1),
      Units.metersFromFeet(1),
      Units.metersFromInches(1),
      Units.metersFromMiles(1),
      Units.metersFromNauticalMiles(1),
      Units.metersFromYards(1),
      MassUnits.kilogramsFromOunces(1),
      MassUnits.kilogramsFromPounds(1),
      MassUnits.kilogramsFromShortTons(1)
    };
    assertTable(
        "tracy-conversion-factors",
        factors,
        Map.of("1e5", "1.000000e-5", "8.604207e-1", "1.162222", "2.8316592", "2.8316846592e-2"));
  }

  /** From NIST Special Publication 811. */
  @Test
  void unitsBeyondThePublications() {
    assertMatches(PressureUnits.hpaFromInHg(1), "33.86389");
    assertMatches(PressureUnits.hpaFromKpa(1), "10.000000");
    assertMatches(MassUnits.kgPerM3FromPoundsPerFt3(1), "16.01846");
    assertMatches(Units.metersPerSecondFromFeetPerSecond(1), "0.3048000");
  }

  @ParameterizedTest
  @CsvSource({"-40, -40", "32, 0", "68, 20", "212, 100"})
  void temperatures(double fahrenheit, double celsius) {
    assertThat(Units.celsiusFromFahrenheit(fahrenheit)).isEqualTo(celsius);
    assertThat(Units.fahrenheitFromCelsius(celsius)).isEqualTo(fahrenheit);
  }

  @Test
  void differencesHaveNoOffsetAndTemperaturesAFloor() {
    assertThat(Units.fahrenheitDifferenceFromKelvinDifference(1)).isEqualTo(1.8);
    assertThat(Units.kelvinFromCelsius(Units.celsiusFromFahrenheit(-459.67)))
        .isCloseTo(0, within(1e-12));
    assertThat(Units.celsiusFromKelvin(-1)).isNaN();
  }

  @Property(seed = "1", tries = 20)
  void everyConversionHasItsInverse(@ForAll @DoubleRange(min = 1, max = 1000) double value)
      throws ReflectiveOperationException {
    for (Class<?> type :
        List.of(Units.class, PressureUnits.class, MassUnits.class, EnergyUnits.class)) {
      for (Method there : type.getDeclaredMethods()) {
        String[] units = there.getName().split("From");
        String name =
            units[1].substring(0, 1).toLowerCase(Locale.ROOT)
                + units[1].substring(1)
                + "From"
                + units[0].substring(0, 1).toUpperCase(Locale.ROOT)
                + units[0].substring(1);
        double back =
            (double) type.getMethod(name, double.class).invoke(null, there.invoke(null, value));
        assertThat(back).as(name).isCloseTo(value, withinPercentage(1e-10));
      }
    }
  }

  /** Exactly the listed cells fail to match, and those match their corrections. */
  private static void assertTable(String name, double[] factors, Map<String, String> corrections) {
    List<CSVRecord> rows = table(name);
    assertThat(rows).hasSameSizeAs(factors);
    List<String> misprints = new ArrayList<>();
    for (int i = 0; i < factors.length; i++) {
      String printed = rows.get(i).get("factor");
      if (!matches(factors[i], printed)) {
        misprints.add(printed);
        assertMatches(factors[i], corrections.getOrDefault(printed, printed));
      }
    }
    assertThat(misprints).containsExactlyInAnyOrderElementsOf(corrections.keySet());
  }
}

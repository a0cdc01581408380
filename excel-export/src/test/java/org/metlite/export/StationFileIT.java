package org.metlite.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.metlite.Air;
import org.metlite.Humidity;

/** The library against the columns that a real station derived for itself. */
@org.junit.jupiter.api.Tag("field-files")
class StationFileIT {
  @Test
  void agreesWithTheJenaRoofStationInEveryRow() throws IOException {
    Path file = Path.of(System.getProperty("metlite.fieldFiles"), "jena-mpi-roof.csv");
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(file, ISO_8859_1, format)) {
      assertThat(parser.getRecords())
          .hasSize(144)
          .allSatisfy(
              row -> {
                ToDoubleFunction<String> column = name -> Double.parseDouble(row.get(name));
                double air = column.applyAsDouble("T (degC)");
                double humidity = column.applyAsDouble("rh (%)");
                assertThat(Humidity.dewPoint(air, humidity))
                    .isCloseTo(column.applyAsDouble("Tdew (degC)"), within(0.05));
                assertThat(1000 * Air.airDensity(air, humidity, column.applyAsDouble("p (mbar)")))
                    .isCloseTo(column.applyAsDouble("rho (g/m**3)"), withinPercentage(0.1));
              });
    }
  }
}

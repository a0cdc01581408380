package org.metlite.export.tables;

import static org.metlite.export.tables.Terms.call;
import static org.metlite.export.tables.Terms.over;

import java.util.List;
import java.util.stream.Stream;
import org.metlite.Air;
import org.metlite.Humidity;

/** What the calculators and the command line derive from the weather, in the order shown. */
public final class Quantities {
  public static final List<Quantity> MOIST_AIR =
      Stream.concat(
              HumidityMeasure.ALL.stream().map(HumidityMeasure::quantity),
              Stream.of(
                  new Quantity(
                      "saturation_vapor_pressure_hPa",
                      "Saturation vapor pressure",
                      "hPa",
                      3,
                      "over water",
                      w -> call(Humidity::saturationVaporPressure, w.air())),
                  new Quantity(
                      "air_density_kg_m3",
                      "Air density",
                      "kg/m³",
                      4,
                      "",
                      w -> call(Air::airDensity, w.air(), w.humidity(), w.pressure())),
                  new Quantity(
                      "virtual_temperature_C",
                      "Virtual temperature",
                      "°C",
                      2,
                      "",
                      w -> call(Air::virtualTemperature, w.air(), w.humidity(), w.pressure())),
                  new Quantity(
                      "enthalpy_kJ_kg",
                      "Enthalpy",
                      "kJ/kg",
                      2,
                      "of dry air",
                      w -> over(call(Air::enthalpy, w.air(), w.humidity(), w.pressure()), 1000))))
          .toList();

  private Quantities() {}
}

package org.metlite.export.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.metlite.export.catalog.Numbers;
import org.metlite.export.common.Spelling;
import org.metlite.export.common.UserException;
import org.metlite.export.quantities.Dimension;
import org.metlite.export.quantities.Unit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Converts a number from one unit to another. */
@Command(
    name = "convert",
    description = "Convert a number from one unit to another.",
    modelTransformer = ConvertCommand.UnitsInHelp.class)
final class ConvertCommand implements Runnable {
  /** As many as survive the rounding of a conversion there and on. */
  private static final int DIGITS = 13;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "NUMBER", description = "The value.")
  private String number;

  @Parameters(index = "1", paramLabel = "FROM", description = "Its unit.")
  private String from;

  @Parameters(index = "2", paramLabel = "TO", description = "The unit you want.")
  private String to;

  @Option(names = "--difference", description = "The temperature is a difference: 1 K is 1.8 °F.")
  private boolean difference;

  @Override
  public void run() {
    Unit source = unit(from);
    Unit target = unit(to);
    Dimension dimension = source.dimension();
    if (dimension != target.dimension()) {
      throw new UserException(
          from
              + " measures "
              + dimension.label()
              + ", and "
              + to
              + " "
              + target.dimension().label()
              + ". Convert to one of "
              + Unit.symbols(dimension.units())
              + ".");
    }
    double value = TypedNumber.parse(number, "NUMBER", any -> true);
    double result = target.fromBase(source.toBase(value));
    if (!Double.isFinite(result)
        || (dimension == Dimension.TEMPERATURE
            && Double.isNaN(source.convert(value, Unit.KELVIN)))) {
      throw new UserException(
          number
              + " "
              + from
              + (dimension == Dimension.TEMPERATURE && value < 0
                  ? " is below absolute zero. For a difference of temperatures add --difference."
                  : " is too large. Give a number within 1e100."));
    }
    // An offset leaves its rounding in the decimals, however small the result.
    double shown = dimension == Dimension.TEMPERATURE ? Math.rint(result * 1e10) / 1e10 : result;
    spec.commandLine().getOut().println(Numbers.brief(shown, DIGITS));
  }

  private Unit unit(String typed) {
    List<String> names =
        Stream.of(Unit.values()).flatMap(unit -> unit.spellings().stream()).toList();
    Unit unit =
        Unit.find(typed)
            .orElseThrow(
                () ->
                    new UserException(
                        "there is no unit '"
                            + typed
                            + "'. Did you mean "
                            + Spelling.nearest(typed, names)
                            + "? 'metlite convert --help' lists them."));
    if (difference && unit.dimension() == Dimension.TEMPERATURE) {
      return unit == Unit.FAHRENHEIT ? Unit.FAHRENHEIT_DIFFERENCE : Unit.KELVIN_DIFFERENCE;
    }
    return unit;
  }

  static final class UnitsInHelp implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      List<String> lines =
          new ArrayList<>(List.of("", "Units (calorie and BTU are thermochemical):"));
      for (Dimension dimension : Dimension.values()) {
        lines.add("  " + dimension.label() + ": " + Unit.symbols(dimension.units()));
      }
      lines.addAll(List.of("", "Example: metlite convert 30 knots m/s"));
      command.usageMessage().footer(lines.toArray(String[]::new));
      return command;
    }
  }
}

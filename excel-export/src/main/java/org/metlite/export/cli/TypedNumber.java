package org.metlite.export.cli;

import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.metlite.export.catalog.Parameter;
import org.metlite.export.common.UserException;

/** Reads a number as people type it, with a decimal point or a decimal comma. */
final class TypedNumber {
  static final String PATTERN = "[-+−]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?";

  private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private TypedNumber() {}

  /** The value of an argument, which must lie in its range. */
  static double of(String text, Parameter parameter) {
    double value = parse(text, parameter.name(), parameter::accepts);
    if (!parameter.accepts(value)) {
      throw outOfRange(text, parameter);
    }
    return value;
  }

  static UserException outOfRange(String text, Parameter parameter) {
    return new UserException(
        parameter.name()
            + " = "
            + text
            + " is out of range. Give the "
            + parameter.description()
            + (parameter.whole() ? " as a whole number: " : ": ")
            + parameter.limits()
            + ".");
  }

  /** Refuses 1,013 where both 1.013 and 1013 would be {@code plausible}. */
  static double parse(String text, String name, DoublePredicate plausible) {
    if (!text.matches(PATTERN)) {
      throw new UserException(
          name + " = '" + text + "' is not a number. Write it like 1013.25 or 1013,25.");
    }
    String plain = text.replace('−', '-');
    double value = Double.parseDouble(plain.replace(',', '.'));
    if (MAY_BE_THOUSANDS.matcher(plain).matches()
        && plausible.test(Double.parseDouble(plain.replace(",", "")))) {
      throw new UserException(
          name
              + " = "
              + text
              + " can be read two ways. Write "
              + plain.replace(",", "")
              + " or "
              + plain.replace(',', '.')
              + ".");
    }
    return value;
  }
}

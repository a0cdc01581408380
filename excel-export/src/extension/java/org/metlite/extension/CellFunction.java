package org.metlite.extension;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.regex.Pattern;

/** A function of core-lite on what cells hold. NaN shows as an error. */
final class CellFunction {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(;\\d+)?(E[-+]\\d+)?");

  private final Method method;
  private final Class<?>[] types;

  /** Takes the class and the method, as in {@code org.metlite.Humidity#dewPoint}. */
  CellFunction(String target) throws ClassNotFoundException {
    String[] parts = target.split("#", -1);
    method =
        Arrays.stream(Class.forName(parts[0]).getMethods())
            .filter(candidate -> candidate.getName().equals(parts[1]))
            .findFirst()
            .orElseThrow(ClassNotFoundException::new);
    types = method.getParameterTypes();
  }

  /** Each argument is a number as Calc spells it, with this decimal mark; or else it is refused. */
  double call(Object[] arguments, char decimalMark) throws ReflectiveOperationException {
    Object[] numbers = new Object[types.length];
    for (int i = 0; i < numbers.length; i++) {
      String text = String.valueOf(arguments[i]);
      if (!NUMBER.matcher(text.replace(decimalMark, ';')).matches() || text.indexOf(';') >= 0) {
        return Double.NaN;
      }
      double number = Double.parseDouble(text.replace(decimalMark, '.'));
      if (types[i] == int.class && number != (int) number) {
        return Double.NaN;
      }
      numbers[i] = types[i] == int.class ? (Object) (int) number : (Object) number;
    }
    return (double) method.invoke(null, numbers);
  }
}

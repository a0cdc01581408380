package org.metlite.export.support;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metlite.export.formula.Lambda;

/** The limits and naming rules that Excel documents, and that POI does not check. */
public final class ExcelRules {
  private static final Set<String> SINCE_2007 =
      Set.of(
          "IF", "IFERROR", "NA", "PI", "ABS", "SQRT", "EXP", "LN", "LOG10", "INT", "SIN", "COS",
          "ATAN", "ATAN2", "TANH", "INDEX");
  private static final Set<String> ACROSS_ELEMENTS =
      Set.of("AND", "OR", "NOT", "MIN", "MAX", "ISNUMBER", "MATCH", "CHOOSE");
  private static final Set<String> NEWER =
      Set.of("_xlfn.LAMBDA", "_xlfn.LET", "_xlfn.MAP", "_xlfn.REDUCE", "_xlfn.SEQUENCE");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[^\"]*\"|\\{[^}]*}|\\d[\\d.]*(?:E[-+]?\\d+)?|[$A-Za-z_][$\\w.]*\\(?|[(),]");
  private static final String REFERENCE = "(?i)\\$?[A-Z]{1,3}\\$?\\d+|R\\d*(C\\d*)?|C\\d*";

  private ExcelRules() {}

  private record Open(String function, List<String> arguments) {}

  public static List<String> inCell(String formula) {
    return breaches(
        formula, name -> SINCE_2007.contains(name) || ACROSS_ELEMENTS.contains(name), false);
  }

  public static List<String> inLambda(Lambda lambda, Set<String> defined) {
    List<String> breaches =
        breaches(
            lambda.formula(),
            name -> SINCE_2007.contains(name) || NEWER.contains(name) || defined.contains(name),
            true);
    if (!lambda.name().matches("[A-Z][\\w.]{0,254}") || lambda.name().matches(REFERENCE)) {
      breaches.add("name");
    }
    if (lambda.comment().length() > 255) {
      breaches.add("comment");
    }
    return breaches;
  }

  private static List<String> breaches(String formula, Predicate<String> callable, boolean lambda) {
    List<String> breaches = new ArrayList<>();
    BiConsumer<Boolean, String> require =
        (holds, rule) -> {
          if (!holds) {
            breaches.add(rule);
          }
        };
    require.accept(formula.length() <= 8192, "length");
    Deque<Open> open = new ArrayDeque<>(List.of(new Open("", new ArrayList<>(List.of("")))));
    for (String token : TOKEN.matcher(formula).results().map(match -> match.group()).toList()) {
      List<String> arguments = open.element().arguments();
      if (token.endsWith("(")) {
        String function = token.substring(0, token.length() - 1);
        require.accept(function.isEmpty() || callable.test(function), "function " + function);
        open.push(new Open(function, new ArrayList<>(List.of(""))));
        require.accept(open.stream().filter(o -> !o.function().isEmpty()).count() <= 64, "nesting");
      } else if (token.equals(")")) {
        boolean let = open.pop().function().equals("_xlfn.LET");
        require.accept(arguments.size() <= (let ? 253 : 254), "arguments");
        require.accept(!let || declaresEachOnce(arguments), "variable declared twice");
      } else if (token.equals(",")) {
        arguments.add("");
      } else {
        arguments.set(arguments.size() - 1, token);
        require.accept(isOperand(token, lambda), "operand " + token);
      }
    }
    require.accept(open.size() == 1, "brackets");
    return breaches;
  }

  private static boolean declaresEachOnce(List<String> arguments) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return IntStream.range(0, arguments.size() / 2).allMatch(i -> names.add(arguments.get(2 * i)));
  }

  private static boolean isOperand(String token, boolean lambda) {
    if (token.startsWith("_xlpm.")) {
      String name = token.substring("_xlpm.".length());
      return lambda && name.matches("[A-Za-z_]\\w*") && !name.matches(REFERENCE);
    } else if (token.startsWith("\"")) {
      return token.length() - 2 <= 255;
    } else if (Character.isDigit(token.charAt(0))) {
      return new BigDecimal(token).precision() <= 15;
    }
    return token.startsWith("{") || token.equals("FALSE") || (!lambda && token.matches(REFERENCE));
  }
}

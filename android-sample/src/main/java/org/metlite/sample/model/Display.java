package org.metlite.sample.model;

import static java.lang.Double.NaN;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** The user's units and language: how numbers are written and read. */
public final class Display {
  private final Locale locale;
  private boolean us;

  public Display(Locale locale, boolean us) {
    this.locale = locale;
    this.us = us;
  }

  public boolean isUs() {
    return us;
  }

  public void setUs(boolean newUs) {
    us = newUs;
  }

  public String format(Measure measure, double metric) {
    return format(measure.shown(metric, us), measure.decimals(us));
  }

  /** Empty for NaN. */
  public String format(double value, int decimals) {
    return Double.isNaN(value)
        ? ""
        : String.format(
            locale,
            "%." + decimals + "f",
            BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** Takes a point or a comma, unless it may be there to group thousands. NaN for no number. */
  public double parse(String typed) {
    StringBuilder plain = new StringBuilder();
    for (char c : typed.trim().toCharArray()) {
      plain.append(Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c);
    }
    char decimal = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    String text = plain.toString().replace('−', '-').replace(decimal, ';');
    if (text.matches("-?[1-9]\\d{0,2}[.,]\\d{3}")
        || !text.matches("-?(\\d+[.,;]?\\d*|[.,;]\\d+)")) {
      return NaN;
    }
    return Double.parseDouble(text.replace(',', '.').replace(';', '.'));
  }
}

package org.metlite.export.tables;

import static org.metlite.export.quantities.Terms.constant;
import static org.metlite.export.quantities.Terms.when;

import java.util.List;
import org.metlite.export.catalog.Expr;
import org.metlite.export.catalog.Expr.Address;
import org.metlite.export.catalog.Parameter;
import org.metlite.export.quantities.Terms;
import org.metlite.export.tables.Content.Input;
import org.metlite.export.tables.Content.Label;
import org.metlite.export.tables.Content.Position;

/** A calculator: lines of label, value, unit and remark. */
final class Form {
  private static final int VALUE = 1;

  private final Page page;

  Form(Page.Heading heading) {
    page = new Page(heading, Page.widths(30, 26, 12, 28));
    page.endHeader();
  }

  /** Adds an editable condition above a table: a label, the cell, and its unit and range. */
  static Address condition(Page page, String label, double value, Parameter parameter) {
    int span = page.widths().get(1) < 9 ? 2 : 1;
    int row =
        page.row(
            Entry.text(label, Look.PROSE),
            Entry.of(Input.of(value, parameter), Look.INPUT).spanning(span),
            Entry.text(parameter.unit() + " (" + parameter.range().text() + ")", Look.PROSE)
                .spanning(page.widths().size() - 1 - span));
    return Address.fixed(row, VALUE);
  }

  Page page() {
    return page;
  }

  void section(String title) {
    page.line(title, Look.SECTION);
  }

  Address input(String label, double value, Parameter parameter) {
    return line(
        label,
        Entry.of(Input.of(value, parameter), Look.INPUT),
        Entry.words(parameter.unit()),
        Entry.words(parameter.range().text()));
  }

  /** Adds a drop-down, and returns the position of the chosen option, counted from zero. */
  Address choice(String label, List<String> options, String selected) {
    Entry dropdown = page.dropdown(options, selected);
    return page.hide(
        new Position(line(label, dropdown, Entry.words(""), Entry.words("pick from the list"))));
  }

  Address output(String label, Expr value, String format, String unit, String remark) {
    return line(
        label, Entry.formula(value, format, Entry.NONE), Entry.words(unit), Entry.words(remark));
  }

  /** Adds a warning that shows only while the value is missing. */
  void warnUnless(Expr value, String warning) {
    Label label = new Label(when(Terms.isNumber(value), constant(0)), List.of(""), warning);
    page.row(Entry.of(label, Look.PROSE).spanning(page.widths().size()));
  }

  Address line(String label, Entry value, Entry unit, Entry remark) {
    return Address.fixed(page.row(Entry.words(label), value, unit, remark), VALUE);
  }
}

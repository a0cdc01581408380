package org.metlite.export.tables;

import static org.metlite.export.quantities.Terms.constant;

import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.metlite.export.page.Entry;
import org.metlite.export.page.Page;
import org.metlite.export.quantities.Unit;

/** The two printed tables of conversion factors, from the exact definitions. */
final class ConversionTables {
  private ConversionTables() {}

  static Page andreas() {
    return page("Andreas C1", "Andreas (2005), Table C1", "andreas-c1");
  }

  static Page tracy() {
    return page("Tracy 4", "Tracy et al., Table 4", "tracy-4");
  }

  private static Page page(String name, String source, String rows) {
    Page page =
        Sheets.page(
            name,
            "Conversion factors",
            "Calorie and BTU are thermochemical.",
            source,
            Page.widths(20, 14, 24, 14));
    Sheets.heads(page, "Quantity", "One", "equals", "of");
    for (CSVRecord row : Sheets.data(rows).stream().skip(1).toList()) {
      Unit from = Unit.find(row.get(0)).orElseThrow();
      Unit to = Unit.find(row.get(1)).orElseThrow();
      Entry factor =
          Entry.formula(
              from.convert(constant(1), to),
              Entry.significant(from.convert(1.0, to), Integer.parseInt(row.get(2))),
              "");
      page.tableRow(
          List.of(
              Entry.words(from.dimension().label()),
              Entry.words(row.get(0)),
              row.get(3).isEmpty()
                  ? factor
                  : factor.corrected(
                      row.get(0) + " to " + row.get(1) + ": printed as " + row.get(3) + "."),
              Entry.words(row.get(1))));
    }
    page.listCorrections();
    return page;
  }
}

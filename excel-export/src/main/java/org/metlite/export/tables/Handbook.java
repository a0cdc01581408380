package org.metlite.export.tables;

import java.util.ArrayList;
import java.util.List;
import org.metlite.export.formula.NameStyle;

/** The sheets of the full workbook, in order. */
public final class Handbook {
  private Handbook() {}

  public static List<Page> pages(NameStyle names) {
    List<Page> pages =
        new ArrayList<>(
            List.of(
                MoistAirCalculator.page(),
                FunctionsPage.page(names),
                AndreasTables.a1(),
                AndreasTables.a2()));
    pages.add(0, StartPage.page(pages, names));
    return pages;
  }
}

package org.metlite.export.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.metlite.export.formula.NameStyle;
import org.metlite.export.page.Page;

/** The sheets of the full workbook, in order. */
public final class Handbook {
  private Handbook() {}

  public static List<Page> pages(NameStyle names) {
    List<Page> pages =
        new ArrayList<>(
            List.of(
                MoistAirCalculator.page(),
                Calculators.seawater(),
                Calculators.wind(),
                Calculators.barometer(),
                Calculators.parcel(),
                Calculators.aircraft(),
                UnitConverter.page(),
                ReadingsPage.page(),
                AndreasTables.a1(),
                AndreasTables.a2(),
                AndreasProperties.a3(),
                AndreasProperties.a4(),
                AndreasProperties.a5()));
    pages.addAll(WindSheets.pages());
    pages.addAll(List.of(ConversionTables.andreas(), AndreasProperties.constants()));
    Stream.of(
            AndreasFigures.pages(),
            TracyTables.pages(),
            TracyFigures.pages(),
            StullTables.pages(),
            StullFigures.pages(),
            BaderTables.pages(),
            CooperTables.pages(),
            SaturationComparison.pages())
        .forEach(pages::addAll);
    pages.add(FunctionsPage.page(names));
    pages.add(0, StartPage.page(pages, names));
    return pages;
  }
}

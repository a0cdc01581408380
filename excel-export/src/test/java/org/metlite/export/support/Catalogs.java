package org.metlite.export.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.metlite.export.catalog.Catalog;
import org.metlite.export.catalog.source.CatalogBuilder;

/** The catalogs that formulas are checked on. */
public final class Catalogs {
  private Catalogs() {}

  /** Functions that use each construct in which Java and spreadsheets differ. */
  public static Catalog quirks() throws IOException {
    return new Catalog(CatalogBuilder.read(Path.of("src/test/java/org/metlite/export/quirks")));
  }

  public static Stream<Catalog> both() throws IOException {
    return Stream.of(Catalog.get(), quirks());
  }
}

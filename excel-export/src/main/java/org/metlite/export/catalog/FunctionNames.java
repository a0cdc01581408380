package org.metlite.export.catalog;

import java.util.List;
import org.metlite.export.common.Spelling;
import org.metlite.export.common.UserException;

/** Finds the function that a user named. */
public final class FunctionNames {
  private FunctionNames() {}

  public static MetFunction find(String name) {
    return Catalog.get()
        .find(name)
        .orElseThrow(() -> unknown("there is no function '" + name + "'.", name));
  }

  /** No names at all stand for every function. */
  public static List<MetFunction> theseOrAll(List<String> names) {
    return names.isEmpty()
        ? Catalog.get().functions()
        : names.stream().map(String::strip).map(FunctionNames::find).toList();
  }

  public static UserException unknown(String problem, String typed) {
    List<String> names = Catalog.get().functions().stream().map(MetFunction::name).toList();
    String bare = typed.replaceFirst("(?i)^MET[._]", "").replace("_", "");
    return new UserException(
        problem
            + " Did you mean "
            + Spelling.nearest(bare, names)
            + "? 'metlite functions' lists them all.");
  }
}

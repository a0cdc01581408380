package org.metlite.export.cli;

import java.util.List;
import org.metlite.export.catalog.Catalog;
import org.metlite.export.catalog.MetFunction;
import org.metlite.export.common.Spelling;
import org.metlite.export.common.UserException;

/** Finds the function that a user named. */
final class FunctionNames {
  private FunctionNames() {}

  static MetFunction find(String name) {
    return Catalog.get()
        .find(name)
        .orElseThrow(() -> unknown("there is no function '" + name + "'.", name));
  }

  static UserException unknown(String problem, String typed) {
    List<String> names = Catalog.get().functions().stream().map(MetFunction::name).toList();
    String bare = typed.replaceFirst("(?i)^MET[._]", "").replace("_", "");
    return new UserException(
        problem
            + " Did you mean "
            + Spelling.nearest(bare, names)
            + "? 'metlite functions' lists them all.");
  }
}

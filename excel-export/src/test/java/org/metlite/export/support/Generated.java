package org.metlite.export.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files in the repository that are derived from the code, and must not go stale. */
public final class Generated {
  private Generated() {}

  /** Rewrites the file instead when run with {@code -Dmetlite.update}. */
  public static void check(String pathFromRoot, String expected) throws IOException {
    Path file = Path.of("..", pathFromRoot);
    if (Boolean.getBoolean("metlite.update")) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, expected);
    }
    assertThat(Files.exists(file) && Files.readString(file).equals(expected))
        .as("%s is up to date; if not, run: mvn verify -Dmetlite.update", pathFromRoot)
        .isTrue();
  }
}

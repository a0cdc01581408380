package org.metlite.export.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands of the manual that go through LibreOffice. */
class ManualIT {
  static List<String> commands() throws IOException {
    return Examples.commands(true);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandsWriteAPdf(String command, @TempDir Path folder) throws IOException {
    new Examples(folder).run(command).succeeded();
    assertThat(folder).isDirectoryContaining("glob:**.pdf");
  }
}

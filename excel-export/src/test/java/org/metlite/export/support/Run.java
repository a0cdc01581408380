package org.metlite.export.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.metlite.export.cli.Main;

/** What one command line printed, and its exit code. */
public record Run(int code, String out, String err) {
  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(code, out.toString(), err.toString());
  }

  public static Run line(String words) {
    return of((Object[]) words.split(" "));
  }

  /** Runs a command that must succeed in writing a file. */
  public static Path write(Path file, Object... arguments) {
    of(Stream.concat(Arrays.stream(arguments), Stream.of("-o", file)).toArray()).succeeded();
    return file;
  }

  /** Returns the standard output. */
  public String succeeded() {
    assertThat(code).as(err).isZero();
    return out;
  }

  public void refused(String... phrases) {
    assertThat(err).startsWith("metlite: ").contains(phrases).doesNotContain("Exception", "\tat ");
    assertThat(code).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}

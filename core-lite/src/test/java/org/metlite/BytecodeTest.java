package org.metlite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metlite.support.BytecodeRules;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

class BytecodeTest {
  @Test
  void theLibraryKeepsEveryRule() throws IOException {
    List<ClassNode> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("target/classes"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        if (!file.endsWith("package-info.class")) {
          classes.add(node(new ClassReader(Files.readAllBytes(file))));
        }
      }
    }
    assertThat(classes)
        .anyMatch(type -> type.name.equals("org/metlite/Humidity"))
        .allMatch(type -> type.version == Opcodes.V1_8 && (type.access & Opcodes.ACC_FINAL) != 0);
    assertThat(BytecodeRules.breaches(classes)).isEmpty();
  }

  @Test
  void eachKindOfBreachIsFound() throws IOException {
    ClassNode offender = node(new ClassReader(Offender.class.getName()));
    assertThat(BytecodeRules.breaches(List.of(offender)))
        .map(breach -> breach.replaceAll(" in .*Offender\\.(\\w+).*", " $1"))
        .contains(
            "mutable state counter",
            "mutable state overwrites",
            "allocation allocates",
            "throw fails",
            "call out boxes",
            "call out readsClock",
            "recursion recurses");
  }

  private static ClassNode node(ClassReader reader) {
    ClassNode node = new ClassNode();
    reader.accept(node, 0);
    return node;
  }

  private static final class Offender {
    private static final double[] TABLE = {1};
    private static int counter;

    static void overwrites() {
      TABLE[0] = counter;
    }

    static double[] allocates() {
      return new double[1];
    }

    static void fails(Error error) {
      throw error;
    }

    static Double boxes(double value) {
      return value;
    }

    static double readsClock() {
      return System.nanoTime();
    }

    static double recurses(double value) {
      return recurses(value);
    }
  }
}

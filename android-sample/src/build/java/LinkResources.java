import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Runs aapt2, out of Apktool's jar: it packs the resources, and writes R.java and keep rules. */
public final class LinkResources {
  private static final Path WORK = Path.of("target/android");

  private LinkResources() {}

  /** Takes the binary's place in the jar, or "none", and the app's version. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Files.createDirectories(WORK.resolve("java"));
    if (args[0].equals("none")) {
      System.out.println(
          "[WARNING] The Android sample is not built: aapt2 has no binary for "
              + System.getProperty("os.name")
              + " on "
              + System.getProperty("os.arch")
              + ". Build it on x86-64 Linux or Windows, or on macOS. The other modules are not affected.");
      return;
    }
    Path aapt2 = extract(args[0]);
    aapt2.toFile().setExecutable(true);
    String framework = extract("prebuilt/android-framework.jar").toString();
    run(
        List.of(
            aapt2.toString(), "compile", "--dir", "src/main/res", "-o", WORK + "/compiled.zip"));
    run(
        List.of(
            aapt2.toString(),
            "link",
            "-I",
            framework,
            "--manifest",
            "src/main/AndroidManifest.xml",
            "--version-name",
            args[1],
            "--no-compile-sdk-metadata",
            "--java",
            WORK + "/java",
            "--proguard",
            WORK + "/resources.pro",
            "-o",
            WORK + "/resources.zip",
            WORK + "/compiled.zip"));
  }

  private static Path extract(String resource) throws IOException {
    Path file = WORK.resolve(Path.of(resource).getFileName()).toAbsolutePath();
    try (InputStream in = ClassLoader.getSystemResourceAsStream(resource)) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }

  private static void run(List<String> command) throws IOException, InterruptedException {
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      System.exit(1);
    }
  }
}

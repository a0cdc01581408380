package org.metlite.benchmarks;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Functions}, compiled and interpreted, and prints the ratios as a Markdown table. */
public final class Speed {
  private static final Row MAGNUS = new Row("magnus", "Magnus, one `exp`", false);
  private static final Row MAGNUS_DEW =
      new Row("magnusDewPoint", "Magnus dew point, one `log`", true);
  private static final List<Row> ROWS =
      List.of(
          MAGNUS,
          new Row("saturation", "`saturationVaporPressure`", false),
          new Row("saturationArray", "`saturationVaporPressures`, an element", false),
          new Row("hvacSaturation", "hvac-engine saturation pressure", false),
          new Row("wetBulb", "`wetBulb`", false),
          new Row("wetBulbArray", "`wetBulbs`, an element", false),
          new Row("hvacWetBulb", "hvac-engine wet bulb", false),
          new Row("density", "`airDensity`", false),
          new Row("densityArray", "`airDensities`, an element", false),
          new Row("moistAdiabat", "`moistAdiabatTemperature`, 1000 to 200 hPa", false),
          MAGNUS_DEW,
          new Row("dewPoint", "`dewPoint`", true),
          new Row("dewPointArray", "`dewPoints`, an element", true),
          new Row("solDewPoint", "Sol dew point (Magnus, in `float`)", true),
          new Row("hvacDewPoint", "hvac-engine dew point", true));

  private record Row(String method, String label, boolean isDewPoint) {
    double nanoseconds(Map<String, RunResult> results) {
      return results.get(method).getPrimaryResult().getScore();
    }

    double ratio(Map<String, RunResult> results) {
      return nanoseconds(results) / (isDewPoint ? MAGNUS_DEW : MAGNUS).nanoseconds(results);
    }
  }

  private Speed() {}

  public static void main(String[] args) throws RunnerException {
    System.err.println("Timing compiled code, then the interpreter: about five minutes.");
    Map<String, RunResult> compiled =
        run(new OptionsBuilder().measurementIterations(5).addProfiler(GCProfiler.class));
    Map<String, RunResult> interpreted =
        run(
            new OptionsBuilder()
                .forks(1)
                .warmupIterations(0)
                .measurementIterations(3)
                .jvmArgsAppend("-Xint"));
    System.out.println(
        "| Function | ns | × Magnus | Bytes a call | ns, `-Xint` | × Magnus, `-Xint` |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    for (Row row : ROWS) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.2f | %.0f | %.0f | %.1f |%n",
          row.label(),
          row.nanoseconds(compiled),
          row.ratio(compiled),
          compiled.get(row.method()).getSecondaryResults().get("gc.alloc.rate.norm").getScore(),
          row.nanoseconds(interpreted),
          row.ratio(interpreted));
    }
  }

  private static Map<String, RunResult> run(ChainedOptionsBuilder options) throws RunnerException {
    options
        .include(Functions.class.getName())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .measurementTime(TimeValue.milliseconds(300))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    return new Runner(options.build())
        .run().stream().collect(toMap(run -> run.getPrimaryResult().getLabel(), run -> run));
  }
}

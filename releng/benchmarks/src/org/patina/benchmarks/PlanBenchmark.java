package org.patina.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The command {@code patina plan} from table to table, from a cold start and in 600 MB of heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class PlanBenchmark {
  private static final LocalDate TODAY = LocalDate.of(2026, 1, 1);
  private static final List<String> STATES = List.of("New", "Good", "Good", "Worn", "Poor");

  /** A graph in continuous time, and graded wear in steps. */
  @Param({"pump", "carbonation"})
  public String example = "";

  /** So many assets, with so many sets of parameters. */
  @Param({"250000/1", "1000000/1", "100000/1000"})
  public String size = "";

  private Path table = Path.of("");
  private Path output = Path.of("");

  @Setup
  public void writeRegister() throws IOException {
    table = Files.createTempFile("assets", ".csv");
    output = Files.createTempFile("plan", ".csv");
    int assets = Integer.parseInt(size.substring(0, size.indexOf('/')));
    int sets = Integer.parseInt(size.substring(size.indexOf('/') + 1));
    boolean slow = example.equals("carbonation");
    var dice = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(table)) {
      out.write("asset,condition,date,installed," + (slow ? "damage" : "breakdown") + "\n");
      for (int row = 0; row < assets; row++) {
        String condition =
            slow
                ? Double.toString(dice.nextInt(600) / 10.0)
                : STATES.get(dice.nextInt(STATES.size()));
        LocalDate date = TODAY.minusDays(dice.nextInt(slow ? 3650 : 800));
        LocalDate installed = date.minusDays(dice.nextInt(slow ? 15_000 : 1500));
        double value = (slow ? 50_000 : 8000) * (1 + row % sets / 400.0);
        out.write("A" + row + "," + condition + "," + date + "," + installed + "," + value + "\n");
      }
    }
  }

  @TearDown
  public void deleteFiles() throws IOException {
    Files.delete(table);
    Files.delete(output);
  }

  @Benchmark
  public long plan() throws IOException, InterruptedException {
    Path model = Path.of(System.getProperty("patina.root"), "examples", example + ".patina");
    Process command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmx600m",
                "-cp",
                System.getProperty("java.class.path"),
                "org.patina.cli.Main",
                "plan",
                model.toString(),
                "--assets",
                table.toString(),
                "--today",
                TODAY.toString(),
                "--format",
                "csv",
                "-o",
                output.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    // A few assets are so unlikely to have lasted that they are listed, which is exit code 1.
    if (command.waitFor() > 1 || Files.size(output) < Files.size(table)) {
      throw new IllegalStateException("The plan of " + example + " was not written");
    }
    return Files.size(output);
  }
}

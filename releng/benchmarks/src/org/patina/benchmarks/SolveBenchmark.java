package org.patina.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.openjdk.jmh.annotations.Warmup;
import org.patina.study.PatinaModel;
import org.patina.study.Result;

/**
 * One study of an example, or one strategy in it, from the checked model to the ranked results.
 * Nothing is reused.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 14, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SolveBenchmark {
  @Param({
    "bearing/When",
    "pump/Compare",
    "pump/Compare/run_to_failure",
    "pump/Compare/age_replacement",
    "pump/Compare/periodic_inspection",
    "pump/Compare/sequential_inspection",
    "pump/Compare/continuous_monitoring",
    "crane/Lifecycle",
    "carbonation/Discounted",
    "carbonation/Undiscounted",
    "carbonation/HiddenFailure",
    "carbonation/CostlyClosure",
    "carbonation/PartlyHidden",
    "valve/Renewal",
    "gearbox/FreeSamples",
    "gearbox/BestInterval",
    "dike/Cheapest",
    "dike/CheapMending",
    "dike/MostAvailable",
    "five-states/Monthly"
  })
  public String study = "";

  private PatinaModel model = PatinaModel.read("");

  @Setup
  public void load() throws IOException {
    String example = study.substring(0, study.indexOf('/')) + ".patina";
    Path root = Path.of(System.getProperty("patina.root"));
    Path own = root.resolve("releng/benchmarks/models").resolve(example);
    Path file = Files.exists(own) ? own : root.resolve("examples").resolve(example);
    model = PatinaModel.read(Files.readString(file));
  }

  @Benchmark
  public Result solve() {
    String[] names = study.split("/", -1);
    return (names.length > 2 ? model.solveWith(names[1], names[2]) : model.solve(names[1]).best())
        .orElseThrow();
  }
}

package org.patina.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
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
import org.patina.records.FitResult;

/** One whole fit to simulated records that have been read. Nothing is reused. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class FitBenchmark {
  @Param({"visits", "hidden", "ageing", "lives"})
  public String records = "";

  private @Nullable FitCase loaded;

  @Setup
  public void load() throws IOException {
    Path folder = Path.of(System.getProperty("patina.root"), "releng/benchmarks/target/fit");
    loaded = new FitCase(records, Files.createDirectories(folder));
  }

  @Benchmark
  public FitResult fit() {
    return Objects.requireNonNull(loaded).fit();
  }
}

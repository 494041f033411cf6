package org.patina.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.GroupPolicy;
import org.patina.simulation.Effort;
import org.patina.simulation.Simulated;
import org.patina.simulation.SystemSimulator;
import org.patina.study.PatinaModel;
import org.patina.study.Result;

/** Events a second on one core, for a conveyor with 500 rollers. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SystemSimulationBenchmark {
  private static final int EVENTS = 5_000_000;

  /** The precision is out of reach, so that the budget ends the run. */
  private static final Effort EFFORT = new Effort(1, 1e-9, EVENTS, 1);

  private final SystemSimulator simulator;

  public SystemSimulationBenchmark() {
    Path file = Path.of(System.getProperty("patina.root"), "examples", "conveyor.patina");
    try {
      var best =
          (Result.SystemSubject)
              PatinaModel.read(Files.readString(file))
                  .solve("Together")
                  .best()
                  .orElseThrow()
                  .priced();
      List<Assembly.Part> parts = new ArrayList<>(best.assembly().parts());
      parts.set(0, new Assembly.Part("Rollers", parts.get(0).blueprint(), 500));
      simulator =
          new SystemSimulator(
              new Assembly("Long", parts, best.assembly().setupCost()),
              new GroupPolicy(
                  IntStream.range(0, parts.size())
                      .mapToObj(at -> onFailure(at, parts.get(at)))
                      .toList()),
              best.objective());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static GroupPolicy.Rule onFailure(int place, Assembly.Part part) {
    int failed = part.blueprint().wearing().conditions() - 1;
    return new GroupPolicy.Rule(
        place, List.of(failed), false, List.of(), Optional.of(part.blueprint().remedies().get(0)));
  }

  @Benchmark
  @OperationsPerInvocation(EVENTS)
  public Simulated events() {
    return simulator.run(EFFORT, share -> {});
  }
}

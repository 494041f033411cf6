package org.patina.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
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
import org.patina.simulation.Effort;
import org.patina.simulation.Simulated;
import org.patina.simulation.Simulator;
import org.patina.study.PatinaModel;
import org.patina.study.Result;

/** Events a second on one core, for the pump's best policy. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SimulationBenchmark {
  private static final int EVENTS = 5_000_000;

  /** The precision is out of reach, so that the budget ends the run. */
  private static final Effort EFFORT = new Effort(1, 1e-9, EVENTS, 1);

  private final Simulator simulator;

  public SimulationBenchmark() {
    Path file = Path.of(System.getProperty("patina.root"), "examples", "pump.patina");
    try {
      Result.Subject best =
          PatinaModel.read(Files.readString(file)).solve("Compare").best().orElseThrow().subject();
      simulator = new Simulator(best.blueprint(), best.policy(), best.objective());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Benchmark
  @OperationsPerInvocation(EVENTS)
  public Simulated events() {
    return simulator.run(EFFORT, share -> {});
  }
}

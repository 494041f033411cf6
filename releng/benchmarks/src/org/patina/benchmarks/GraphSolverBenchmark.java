package org.patina.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.patina.engine.component.Component;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Options;
import org.patina.solver.inspection.ContinuousMonitoring;
import org.patina.study.PatinaModel;
import org.patina.study.Result;

/**
 * A monitored graph of 10,000 states, from its arrows to the least cost: by Patina, which also
 * works out every indicator, and by plain value iteration. Either fails if they disagree.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
public class GraphSolverBenchmark {
  /** Results closer than this share are a tie for Patina. */
  private static final double ACCURACY = Solver.TIE;

  private final SparseGraph graph = new SparseGraph(Integer.getInteger("patina.states", 10_000));
  private final Result known =
      PatinaModel.read(graph.text("continuous_monitoring")).solve("S").best().orElseThrow();

  @Benchmark
  @Warmup(iterations = 20)
  @Measurement(iterations = 10)
  public double patina() {
    var question =
        new Enquiry(Component.of(known.subject().blueprint()), known.priced().objective());
    return agreed(
        Solver.solve(new ContinuousMonitoring(), question, Options.NONE).evaluation().value());
  }

  /** One shot takes minutes, so it needs no warming up. The property above makes it shorter. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public double valueIteration() {
    return agreed(new ValueIteration(graph).solve(ACCURACY));
  }

  private double agreed(double value) {
    if (!(Math.abs(value - known.value()) <= ACCURACY * known.value())) {
      throw new IllegalStateException(value + " is not " + known.value());
    }
    return value;
  }
}

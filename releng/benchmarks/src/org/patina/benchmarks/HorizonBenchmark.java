package org.patina.benchmarks;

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

/** A roller of four states over ever longer horizons. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class HorizonBenchmark {
  private static final String ROLLER =
      """
      component Roller {
        step 1
        state Good
        state Worn { running cost 10 }
        state Rough { running cost 40 }
        failed state Stuck
        Good -> Worn probability 0.15
        Worn -> Rough probability 0.25
        Worn -> Stuck probability 0.04
        Rough -> Stuck probability 0.3
        inspect Look { cost 15 }
        replace Swap { cost if failed then 900 else 200 }
      }
      """;

  @Param({"100", "1000", "10000"})
  public int steps;

  @Param({"continuous_monitoring", "sequential_inspection"})
  public String strategy = "";

  private PatinaModel model = PatinaModel.read("");

  @Setup
  public void load() {
    model =
        PatinaModel.read(
            ROLLER
                + "study S of Roller { minimize total cost over "
                + steps
                + " strategy "
                + strategy
                + " }");
  }

  @Benchmark
  public Result solve() {
    return model.solve("S").best().orElseThrow();
  }
}

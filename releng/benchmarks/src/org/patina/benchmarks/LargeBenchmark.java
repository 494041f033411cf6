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

/**
 * Large models, from the text to the result. Each shot is the first of a new JVM, whose heap is too
 * small for the process to reach 1 GB.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 3, jvmArgsAppend = "-Xmx768m")
public class LargeBenchmark {
  /** Both laws reach the failure at about 200 steps, so every interval is a real candidate. */
  private static final String WEAR =
      """
      time unit month
      component Deck {
        step 1
        wear %s
        fails at 100
        levels %d
        running cost 25
        failure { cost 100000 }
        inspect Survey { cost 200 }
        replace Renew { cost 10000 }
      }
      study S of Deck {
        minimize discounted cost at 0.5%% per month
        strategy sequential_inspection(longest = 200)
      }
      """;

  @Param({"normal/2000", "gamma/2000", "monitored/1000", "monitored/10000", "inspected/200"})
  public String model = "";

  private String text = "";

  static String text(String model) {
    int size = Integer.parseInt(model.substring(model.indexOf('/') + 1));
    return switch (model.substring(0, model.indexOf('/'))) {
      case "normal" -> WEAR.formatted("normal(mean = 0.5 * age, sd = 1.2 * sqrt(age))", size);
      case "gamma" -> WEAR.formatted("gamma(shape = 0.2 * age, scale = 2.5)", size);
      case "monitored" -> new SparseGraph(size).text("continuous_monitoring");
      case "inspected" -> new SparseGraph(size).text("sequential_inspection");
      default -> throw new IllegalArgumentException(model);
    };
  }

  @Setup
  public void write() {
    text = text(model);
    // Setting up the language is start-up, and would hide how the time grows with the size.
    PatinaModel.read(text("monitored/10"));
  }

  @Benchmark
  public Result solve() {
    return PatinaModel.read(text).solve("S").best().orElseThrow();
  }
}

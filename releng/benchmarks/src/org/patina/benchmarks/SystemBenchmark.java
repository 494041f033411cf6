package org.patina.benchmarks;

import java.util.Locale;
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

/** Grouped maintenance of parts with five states, from a cold start and within 1 GB. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 3, jvmArgsAppend = "-Xmx1g")
public class SystemBenchmark {
  /** Different parts, units of each, and how many times slower than usual they wear. */
  @Param({"8/1/1", "8/1/1000", "1/40/1", "100/1/1", "100/1/1000"})
  public String shape = "";

  private PatinaModel model = PatinaModel.read("");

  @Setup
  public void load() {
    String[] numbers = shape.split("/", -1);
    model =
        PatinaModel.read(
            text(
                Integer.parseInt(numbers[0]),
                Integer.parseInt(numbers[1]),
                Double.parseDouble(numbers[2])));
  }

  private static String text(int parts, int units, double slowness) {
    var text = new StringBuilder("model \"Line\"\ntime unit month\n");
    var system = new StringBuilder("system Line {\n");
    for (int part = 0; part < parts; part++) {
      double pace = (0.04 + 0.1 * (part * 0.618 % 1)) / slowness;
      double cost = 100 + 300 * (part * 0.414 % 1);
      text.append(
          String.format(
              Locale.ROOT,
              """
          component C%d {
            step 1
            state Good
            state Used { running cost %.9f }
            state Worn { running cost %.9f }
            state Rough { running cost %.9f }
            failed state Broken
            Good -> Used probability %.9f
            Used -> Worn probability %.9f
            Worn -> Rough probability %.9f
            Used -> Broken probability %.9f
            Worn -> Broken probability %.9f
            Rough -> Broken probability %.9f
            replace Swap { cost if failed then %.0f else %.0f }
          }
          """,
              part,
              2 / slowness,
              8 / slowness,
              20 / slowness,
              pace,
              1.2 * pace,
              1.5 * pace,
              0.03 * pace,
              0.15 * pace,
              1.5 * pace,
              3 * cost,
              cost));
      system.append("  part P" + part + ": " + units + " of C" + part + "\n");
    }
    return text
        + system.toString()
        + "  setup cost 600\n}\nstudy Together of Line {\n  minimize average cost\n  strategy grouped_maintenance\n}\n";
  }

  @Benchmark
  public Result solve() {
    return model.solve("Together").best().orElseThrow();
  }
}

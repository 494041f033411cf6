package org.patina.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.Random;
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
import org.patina.diagram.Diagram;
import org.patina.diagram.Look;
import org.patina.diagram.Positions;
import org.patina.diagram.scene.Scene;
import org.patina.lang.Language;

/** The picture of 200 states with 400 transitions: one frame of a drag, and arranging them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class DiagramBenchmark {
  private static final int STATES = 200;
  private static final int TRANSITIONS = 400;

  /** Where the transitions beside the chain lead: to the failure, past one state, or anywhere. */
  @Param({"fan", "skip", "random"})
  public String shape = "";

  private Diagram diagram = diagram("");
  private Positions positions = Positions.NONE;

  @Setup
  public void load() {
    var dice = new Random(1);
    var lines = new StringBuilder("replace Renew\n");
    int last = STATES - 1;
    for (int state = 0; state < last; state++) {
      lines.append("state S" + state + " { running cost " + state + " }\n");
      lines.append("S" + state + " -> S" + (state + 1) + " rate 0.01\n");
    }
    lines.append("failed state S" + last + "\n");
    for (int extra = 0; extra < TRANSITIONS - last; extra++) {
      int source = extra % last;
      int target =
          switch (shape) {
            case "fan" -> last;
            case "skip" -> Math.min(last, source + 2);
            default -> dice.nextInt(STATES);
          };
      lines.append("S" + source + " -> S" + target + " rate 0.002\n");
    }
    diagram = diagram(lines.toString());
    positions = diagram.arranged();
  }

  @Benchmark
  public Scene scene() {
    return diagram.scene(positions);
  }

  @Benchmark
  public Positions arrange() {
    return diagram.arranged();
  }

  private static Diagram diagram(String lines) {
    return Diagram.of(
        Language.parse("component C {" + lines + "}"),
        "C",
        List.of(),
        Optional.empty(),
        new Look(false, true));
  }
}

package org.patina.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures the work that has a target, and prints each figure beside it. */
public final class SpeedTable {
  private static final List<String> PUMP_STRATEGIES =
      List.of(
          "run_to_failure",
          "age_replacement",
          "periodic_inspection",
          "sequential_inspection",
          "continuous_monitoring");
  private static final String LARGE = "\\.(Large|GraphSolver)Benchmark\\.";

  private SpeedTable() {}

  /**
   * Takes the parts to run, which the script {@code run} describes. Exits with 1 if a target is
   * missed.
   */
  public static void main(String[] parts) throws InterruptedException, RunnerException {
    var process = new WholeProcess(Path.of(System.getProperty("patina.root")));
    List<Finding> findings = new ArrayList<>();
    for (String part : parts) {
      System.err.println("Measuring: " + part);
      switch (part) {
        case "start" -> findings.addAll(process.start());
        case "warm" -> findings.addAll(warm());
        case "large" -> findings.addAll(large());
        case "sweep" -> findings.addAll(process.sweep());
        case "others" -> new Runner(new OptionsBuilder().exclude(LARGE).build()).run();
        default -> throw new IllegalArgumentException(part);
      }
    }
    if (!findings.isEmpty()) {
      System.out.print("\n" + Finding.table(findings));
    }
    System.exit(findings.stream().allMatch(Finding::met) ? 0 : 1);
  }

  private static List<Finding> warm() throws RunnerException {
    String[] studies =
        Stream.concat(
                Stream.of("bearing/When"), PUMP_STRATEGIES.stream().map(it -> "pump/Compare/" + it))
            .toArray(String[]::new);
    Scores scores =
        Scores.of(
            new OptionsBuilder()
                .include("\\.SolveBenchmark\\.solve$")
                .param("study", studies)
                .warmupIterations(8)
                .measurementIterations(2));
    List<Finding> findings = new ArrayList<>();
    findings.add(Finding.atMost("Warm: the bearing", 1, scores.get("bearing/When"), " ms"));
    for (String strategy : PUMP_STRATEGIES) {
      findings.add(
          Finding.atMost(
              "Warm: the pump, " + strategy, 5, scores.get("pump/Compare/" + strategy), " ms"));
    }
    return findings;
  }

  /** The limit of 1 GB is kept by the heap that {@code LargeBenchmark} allows itself. */
  private static List<Finding> large() throws RunnerException {
    Scores scores = Scores.of(new OptionsBuilder().include(LARGE));
    double large = scores.get("monitored/10000");
    double small = scores.get("monitored/1000");
    double ours = scores.get("patina");
    double plain = scores.get("valueIteration");
    return List.of(
        Finding.atMost(
            "2,000 levels of normal wear, in 1 GB", 10, scores.get("normal/2000") / 1000, " s"),
        Finding.atMost(
            "2,000 levels of gamma wear, in 1 GB", 10, scores.get("gamma/2000") / 1000, " s"),
        Finding.atMost("10,000 monitored states, in 1 GB", 10, large / 1000, " s"),
        Finding.atMost("10,000 states / 1,000", 15, large / small, " times").being(large, small),
        Finding.atLeast("Value iteration / the solver alone", 20, plain / ours, " times")
            .being(plain, ours),
        Finding.atMost("200 inspected states", 2, scores.get("inspected/200") / 1000, " s"));
  }

  /** JMH's means in milliseconds, by the value of a benchmark's parameter or else by its method. */
  private record Scores(Map<String, Double> byName) {
    static Scores of(ChainedOptionsBuilder options) throws RunnerException {
      var log = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL);
      Collection<RunResult> results =
          new Runner(options.timeUnit(TimeUnit.MILLISECONDS).build(), log).run();
      return new Scores(
          results.stream()
              .collect(
                  Collectors.toMap(
                      it -> name(it.getParams()), it -> it.getPrimaryResult().getScore())));
    }

    private static String name(BenchmarkParams run) {
      return run.getParamsKeys().stream()
          .findFirst()
          .map(run::getParam)
          .orElse(run.getBenchmark().replaceFirst(".*\\.", ""));
    }

    /** NaN for a benchmark that failed. */
    double get(String name) {
      return byName.getOrDefault(name, Double.NaN);
    }
  }
}

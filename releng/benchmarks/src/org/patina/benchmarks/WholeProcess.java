package org.patina.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Times {@code ./patina} as a user does: from the start of the script to the end of Java. */
final class WholeProcess {
  private static final List<String> EXAMPLES =
      List.of("pump", "crane", "carbonation", "valve", "gearbox", "bearing");
  private static final int START_ROUNDS = 5;
  private static final int HELLOS_A_ROUND = 5;
  private static final int SWEEP_ROUNDS = 3;

  private final Path root;

  WholeProcess(Path root) {
    this.root = root;
  }

  /** The yardstick: Java with no options, and nothing on its class path but this class's folder. */
  static final class Hello {
    private Hello() {}

    public static void main(String[] arguments) {
      System.out.println("Hello, world");
    }
  }

  List<Finding> start() throws InterruptedException {
    List<List<String>> commands = new ArrayList<>();
    for (String example : EXAMPLES) {
      commands.add(patina("check", example));
      commands.add(patina("solve", example));
    }
    int firstHello = commands.size();
    commands.addAll(Collections.nCopies(HELLOS_A_ROUND, hello()));
    double[] times = medians(commands, START_ROUNDS);
    double hello = median(Arrays.copyOfRange(times, firstHello, times.length));

    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.atMost("check pump / hello world", 10, times[0] / hello, " times")
            .being(times[0], hello));
    for (int i = 0; i < EXAMPLES.size(); i++) {
      double check = times[2 * i];
      double solve = times[2 * i + 1];
      findings.add(
          Finding.atMost("solve / check, " + EXAMPLES.get(i), 1.5, solve / check, " times")
              .being(solve, check));
    }
    return findings;
  }

  List<Finding> sweep() throws InterruptedException {
    List<String> sweep =
        patina(
            "sweep",
            "pump",
            "--grid",
            "--vary",
            "breakdown=8000..30000:40",
            "--vary",
            "check_cost=20..200:25");
    double[] times = medians(List.of(onCores("0,1", sweep), onCores("0", sweep)), SWEEP_ROUNDS);
    return List.of(
        Finding.atMost("Sweep of 1,000 points, two cores", 5, times[0] / 1000, " s"),
        Finding.atLeast("The same, one core / two", 1.7, times[1] / times[0], " times")
            .being(times[1], times[0]));
  }

  private List<String> patina(String command, String example, String... options) {
    String model = root.resolve("examples/" + example + ".patina").toString();
    return Stream.concat(
            Stream.of(root.resolve("patina").toString(), command, model), Stream.of(options))
        .toList();
  }

  private static List<String> hello() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    URI folder =
        URI.create(Hello.class.getProtectionDomain().getCodeSource().getLocation().toString());
    return List.of(java, "-cp", Path.of(folder).toString(), Hello.class.getName());
  }

  private static List<String> onCores(String cores, List<String> command) {
    return Stream.concat(Stream.of("taskset", "--cpu-list", cores), command.stream()).toList();
  }

  /** In milliseconds. The commands take turns, so that a busy moment is shared among them. */
  private static double[] medians(List<List<String>> commands, int rounds)
      throws InterruptedException {
    double[][] times = new double[commands.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < commands.size(); i++) {
        times[i][round] = time(commands.get(i));
      }
    }
    return Stream.of(times).mapToDouble(WholeProcess::median).toArray();
  }

  private static double median(double[] times) {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    // NaN sorts last, and one failure spoils the figure.
    return Double.isNaN(sorted[sorted.length - 1]) ? Double.NaN : sorted[sorted.length / 2];
  }

  /** NaN, having said why, if the command fails. */
  private static double time(List<String> command) throws InterruptedException {
    var builder = new ProcessBuilder(command).redirectOutput(Redirect.DISCARD);
    String fault;
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      byte[] errors = process.getErrorStream().readAllBytes();
      if (process.waitFor() == 0) {
        return (System.nanoTime() - start) / 1e6;
      }
      fault = new String(errors, StandardCharsets.UTF_8);
    } catch (IOException e) {
      fault = e.toString();
    }
    System.err.println(String.join(" ", command) + " failed: " + fault);
    return Double.NaN;
  }
}

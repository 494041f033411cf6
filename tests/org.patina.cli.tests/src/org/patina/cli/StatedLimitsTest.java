package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Input just past a limit in the docs is refused. The parser's own are in its LimitsTest. */
class StatedLimitsTest {
  private static final String ACTIONS =
      "inspect Look { cost 1 }\nreplace Swap { cost if failed then 50 else 10 }\n";
  private static final String PLAN = "plan --today 2026-01-01 ";
  private static final String HEADER = "asset,component,condition,date\n";
  private static final String ROW = "A,Pump,Good,2025-01-01";

  @TempDir Path folder;

  private static String each(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }

  private static String graph(int working, String more) {
    return "component C {\nstep 1\n"
        + each(working, i -> "state S" + i + "\n")
        + "failed state S%d\n".formatted(working)
        + each(working, i -> "S%d -> S%d probability 0.1\n".formatted(i, i + 1))
        + ACTIONS
        + more
        + "}\n";
  }

  private static String wear(int levels) {
    return "component C {\nstep 1\nwear normal(mean = age, sd = sqrt(age))\nfails at 10\nlevels %d\n%s}\n"
        .formatted(levels, ACTIONS);
  }

  private static String system(int units, String lines) {
    return graph(2, "")
        + "system Y { part A: %d of C }\n".formatted(units)
        + study(lines).replace("of C", "of Y");
  }

  private static String study(String lines) {
    return "study T of C {\nminimize average cost\n" + lines + "\n}\n";
  }

  private static String strategy(String name) {
    return study("strategy " + name);
  }

  private static Arguments past(String named, String command, String model) {
    return Arguments.of(named, command, model);
  }

  static Stream<Arguments> models() {
    String small = "param a = 1\nparam b = 1\n" + graph(2, "");
    String signals = "inspect Listen {\nsignals Lo, Hi\n%s}\n";
    return Stream.of(
        past("at most 50000", "check", wear(50_001)),
        past("at most 10,000 units", "check", system(10_001, "")),
        past("500 working states", "solve", graph(501, "") + strategy("sequential_inspection")),
        past("2000 levels", "solve", wear(2001) + strategy("periodic_inspection")),
        past("5000 levels", "solve", wear(5001) + strategy("continuous_monitoring")),
        past("400 `levels`", "solve", wear(401) + strategy("thresholds")),
        past(
            "1000 combinations",
            "solve",
            small
                + study(
                    "choose a from [%s76]\nchoose b from [%s12]"
                        .formatted(each(76, i -> i + ", "), each(12, i -> i + ", ")))),
        past(
            "up to a million", "solve", system(1413, "strategy grouped_maintenance(exact = true)")),
        past(
            "to 100,000",
            "solve",
            small
                + strategy("sequential_inspection")
                    .replace("average cost", "total cost over 100001")),
        past(
            "over 20000 cases",
            "solve",
            graph(2, "repair Fix {\nto S0\nat most 6666 times\n}\n")
                + strategy("continuous_monitoring")),
        past(
            "over 30 working states",
            "solve",
            graph(31, signals.formatted(each(31, i -> "S" + i + " reads [0.7, 0.3]\n")))
                + strategy("belief_replacement(every = 1)")),
        past(
            "too many steps",
            "solve",
            small + study("policy P {\nevery 200001: Swap\non failure: Swap\notherwise: wait\n}")),
        past("at most 2000", "forecast --until 2001 --every 1", small + study("")),
        past("at most 501", "forecast", graph(501, "") + strategy("run_to_failure")),
        past("20000 points", "sweep --vary a=1..2:20001", small + study("")),
        past("2 to 200", "front --points 201", small + study("")),
        past("up to 500 states", "diagram -o OUT", graph(500, "")),
        past(
            "501 parts",
            "diagram --system Y -o OUT",
            small + "system Y {\n" + each(501, i -> "part A" + i + ": C\n") + "}\n"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void models(String named, String command, String model) throws IOException {
    assertRefused(run(command, Files.writeString(folder.resolve("m.patina"), model)), named);
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        past("1 to 100", "--years 101", HEADER + ROW),
        past("1 to 10,000", "--top 10001", HEADER + ROW),
        past("32,767 characters", "", HEADER + "x".repeat(32_767) + ROW),
        past("16,384 cells", "", HEADER + ROW + ",x".repeat(16_381)),
        past("a million characters", "", HEADER + ROW + ("," + "x".repeat(30_000)).repeat(40)),
        past("has no columns", "", "note\n".repeat(100) + HEADER + ROW));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void tables(String named, String options, String table) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), table);
    assertRefused(run(PLAN + options, Run.example("fleet/waterworks"), "--assets", file), named);
  }

  /** The files are holes, which take no room. */
  @ParameterizedTest
  @CsvSource({
    "check, m.patina, 16777217, 16 MB",
    "import, m.xmi, 134217729, 128 MB",
    "import, t.csv, 2000000001, 2 GB"
  })
  void sizes(String command, String name, long bytes, String named) throws IOException {
    try (var file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(bytes);
    }
    assertRefused(run(command, folder.resolve(name)), "larger than " + named);
  }

  private Run run(String command, Object... files) {
    Stream<Object> words =
        Stream.of(command.split(" ")).map(it -> it.equals("OUT") ? folder.resolve("o.svg") : it);
    return Run.of(Stream.concat(words, Stream.of(files)).toArray());
  }

  private static void assertRefused(Run run, String named) {
    assertThat(run.err() + run.out()).contains(named);
    assertThat(run.exit()).isIn(Exit.BAD_INPUT, Exit.WRONG_CALL);
  }
}

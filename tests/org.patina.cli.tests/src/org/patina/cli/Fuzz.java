package org.patina.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.patina.cli.FuzzCases.Kind;
import org.patina.cli.FuzzTrial.Verdict;

/** The long run that {@code tests/fuzz} starts. */
final class Fuzz {
  private static final Duration ALLOWANCE = Duration.ofMillis(500);
  private static final List<Kind> TURNS =
      List.of(
          Kind.MODEL,
          Kind.CSV,
          Kind.MODEL,
          Kind.XLSX,
          Kind.MODEL,
          Kind.CSV,
          Kind.MODEL,
          Kind.LAYOUT);

  private Fuzz() {}

  /** Takes the seconds of processor time, the first seed, and the folder for failing inputs. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Duration time = Duration.ofSeconds(Long.parseLong(arguments[0]));
    long first = Long.parseLong(arguments[1]);
    Path failures = Path.of(arguments[2]);
    Path scratch = Files.createTempDirectory("patina-fuzz");
    var cases = new FuzzCases();
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    long seed = first;
    // A thread that hangs would use up the time of every later case.
    for (;
        FuzzTrial.processorTime().compareTo(time) < 0 && !counts.containsKey(Verdict.HANG);
        seed++) {
      FuzzCases.Case spoilt = cases.of(TURNS.get(Math.floorMod(seed, TURNS.size())), seed);
      FuzzTrial trial = FuzzTrial.of(spoilt, scratch, ALLOWANCE);
      counts.merge(trial.verdict(), 1, Integer::sum);
      if (trial.verdict().fails() || trial.verdict() == Verdict.LONG) {
        Path kept =
            failures.resolve(trial.verdict().fails() ? "failed" : "long").resolve("" + seed);
        FuzzTrial.write(spoilt, kept);
        Files.writeString(
            kept.resolve("seen.txt"), "patina " + spoilt.command() + "\n" + trial.seen());
        if (trial.verdict().fails()) {
          System.out.println(trial.verdict() + " " + kept + ": patina " + spoilt.command());
        }
      }
      empty(scratch);
    }
    Files.delete(scratch);
    System.out.println("Seeds " + first + " to " + (seed - 1) + ": " + counts);
    System.exit(counts.keySet().stream().anyMatch(Verdict::fails) ? 1 : 0);
  }

  private static void empty(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
  }
}

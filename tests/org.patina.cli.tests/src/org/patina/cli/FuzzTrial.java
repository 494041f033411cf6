package org.patina.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs one spoilt case, and judges what the user would see. */
record FuzzTrial(Verdict verdict, String seen) {
  /** How a case ended. */
  enum Verdict {
    ANSWERED,
    REFUSED,
    /** It used up its allowance, and stopped when it was cancelled. */
    LONG,
    FAULT,
    /** Its thread is still running. */
    HANG;

    boolean fails() {
      return this == FAULT || this == HANG;
    }
  }

  /** For work that has no reason to be long, and for long work to notice that it is cancelled. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final List<String> QUICK = List.of("check", "format", "diagram", "import");

  private static final long STACK_BYTES = 64L * 1024 * 1024;

  private static final Pattern LEAK =
      Pattern.compile("\\bNaN\\b|Infinity|\\w(Exception|Error)\\b|\\tat \\w+\\.|bug in Patina");

  /** Writes the case's files into an empty folder, and runs it there. */
  static FuzzTrial of(FuzzCases.Case spoilt, Path folder, Duration allowance)
      throws IOException, InterruptedException {
    write(spoilt, folder);
    List<String> call =
        Stream.of(spoilt.command().split(" "))
            .map(it -> it.matches("\\w+\\.[a-z]+") ? folder.resolve(it).toString() : it)
            .toList();
    var work = new FutureTask<>(() -> judged(spoilt, call, folder));
    var thread = new Thread(null, work, "patina-fuzz", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    boolean searches = !QUICK.contains(call.get(0));
    boolean cancelled = searches && !ends(thread, allowance);
    if (cancelled) {
      thread.interrupt();
    }
    if (!ends(thread, PATIENCE)) {
      return new FuzzTrial(Verdict.HANG, lines(thread.getStackTrace()));
    }
    try {
      FuzzTrial trial = work.get();
      boolean stopped = !trial.verdict.fails() || trial.seen.contains("CancellationException");
      return cancelled && stopped ? new FuzzTrial(Verdict.LONG, trial.seen) : trial;
    } catch (ExecutionException crash) {
      Throwable cause = crash.getCause();
      return new FuzzTrial(
          cancelled && cause instanceof IOException ? Verdict.LONG : Verdict.FAULT,
          cause + "\n" + lines(cause.getStackTrace()));
    }
  }

  static void write(FuzzCases.Case spoilt, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, byte[]> file : spoilt.files().entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private static FuzzTrial judged(FuzzCases.Case spoilt, List<String> call, Path folder)
      throws IOException {
    Run run = Run.of(call.toArray());
    String seen = run.err() + run.out();
    Path picture = folder.resolve("out.svg");
    String drawn = Files.exists(picture) ? Files.readString(picture) : "";
    // A message may quote the input.
    String input =
        spoilt.files().values().stream()
            .map(bytes -> new String(bytes, UTF_8).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining());
    List<String> leaks =
        LEAK.matcher(seen + drawn)
            .results()
            .map(MatchResult::group)
            .filter(it -> !input.contains(it.toLowerCase(Locale.ROOT)))
            .distinct()
            .toList();
    if (run.exit() == Exit.BUG || !leaks.isEmpty()) {
      return fault("Exit " + run.exit() + ", with " + leaks, seen);
    }
    if (run.exit() != Exit.OK) {
      return seen.isBlank()
          ? fault("No reason is given", "")
          : new FuzzTrial(Verdict.REFUSED, seen);
    }
    Path model = folder.resolve(call.get(0).equals("import") ? "out.patina" : "m.patina");
    Run after =
        call.get(0).equals("format")
            ? Run.of("format", "--check", model)
            : call.contains("--write") || call.get(0).equals("import")
                ? Run.of("check", model)
                : run;
    return after.exit() == Exit.OK
        ? new FuzzTrial(Verdict.ANSWERED, seen)
        : fault("The model that was written does not pass", after.err() + after.out());
  }

  private static FuzzTrial fault(String what, String seen) {
    return new FuzzTrial(Verdict.FAULT, what + ":\n" + seen);
  }

  /** Counts processor time, so that a busy machine fails nothing; a deadlock uses none. */
  private static boolean ends(Thread thread, Duration allowed) throws InterruptedException {
    Duration end = processorTime().plus(allowed);
    for (int waits = 0; waits < 6000 && processorTime().compareTo(end) < 0; waits++) {
      thread.join(50);
      if (!thread.isAlive()) {
        return true;
      }
    }
    return false;
  }

  static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static String lines(StackTraceElement[] stack) {
    return Stream.of(stack).limit(40).map(String::valueOf).collect(Collectors.joining("\n"));
  }
}

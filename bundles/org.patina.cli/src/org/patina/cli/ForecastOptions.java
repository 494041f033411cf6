package org.patina.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.study.ForecastQuestion;
import org.patina.study.ForecastTime;
import picocli.CommandLine.Option;

/** The periods and the start of a forecast, as they are given on the command line. */
final class ForecastOptions {
  @Option(
      names = "--until",
      paramLabel = "TIME",
      description =
          "How far ahead, as in 3650 or 10years (default: about three lives, or the horizon).")
  private @Nullable String until;

  @Option(
      names = "--every",
      paramLabel = "TIME",
      description = "The length of a period, as in 30 or month (default: a round one).")
  private @Nullable String every;

  @Option(
      names = "--state",
      paramLabel = "NAME",
      description = "Start from this state, just found, so that its rule fires now.")
  private @Nullable String state;

  @Option(names = "--level", paramLabel = "N", description = "Start from this level of wear.")
  private @Nullable Integer level;

  @Option(
      names = "--measure",
      paramLabel = "X",
      description = "Start from this measure of wear, on the model's scale.")
  private @Nullable Double measure;

  @Option(names = "--age", paramLabel = "TIME", description = "The component's age now.")
  private @Nullable String age;

  @Option(
      names = "--ago",
      paramLabel = "TIME",
      description = "The condition was found this long ago, and no failure has shown since.")
  private @Nullable String ago;

  ForecastQuestion question(Function<String, RuntimeException> wrong) {
    if (Stream.of(state, level, measure).filter(Objects::nonNull).count() > 1) {
      throw wrong.apply("Give only one of --state, --level and --measure.");
    }
    if (measure != null && !(Math.abs(measure) < 1e30)) {
      throw wrong.apply("--measure takes a plain number, as in 7.5.");
    }
    return new ForecastQuestion(
        time("--until", until, true, wrong),
        time("--every", every, true, wrong),
        Optional.ofNullable(state),
        level == null ? OptionalInt.empty() : OptionalInt.of(level),
        measure == null ? OptionalDouble.empty() : OptionalDouble.of(measure),
        time("--age", age, false, wrong),
        time("--ago", ago, false, wrong));
  }

  private static Optional<ForecastTime> time(
      String option,
      @Nullable String text,
      boolean lasts,
      Function<String, RuntimeException> wrong) {
    return Optional.ofNullable(text)
        .map(
            it ->
                ForecastTime.parse(it)
                    .filter(time -> !lasts || time.amount() > 1e-30)
                    .orElseThrow(
                        () ->
                            wrong.apply(
                                option
                                    + " takes a time "
                                    + (lasts ? "above 0" : "of 0 or more")
                                    + ", as in 90, 10years or \"18 months\".")));
  }
}

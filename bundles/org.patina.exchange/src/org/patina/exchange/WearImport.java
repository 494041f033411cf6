package org.patina.exchange;

import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.fit.Histories;

/** Writes repeated measurements as wear, with starting values that match their mean and spread. */
final class WearImport {
  /** If more steps than this go back, the column may as well be an index with repairs. */
  private static final double PLAINLY_ONE_WAY = 0.1;

  private final Histories visits;
  private final ImportOptions options;
  private final Draft draft;

  /** The later visit of each two that follow each other. */
  private final int[] steps;

  /** 1 for a measure that rises, and -1 for one that falls. */
  private final double direction;

  WearImport(Histories visits, ImportOptions options, Draft draft) {
    this.visits = visits;
    this.options = options;
    this.draft = draft;
    steps =
        IntStream.range(0, visits.count())
            .flatMap(at -> IntStream.range(visits.start(at) + 1, visits.start(at + 1)))
            .toArray();
    direction = IntStream.of(steps).mapToDouble(at -> Math.signum(change(at))).sum() < 0 ? -1 : 1;
  }

  private double change(int visit) {
    return visits.finding(visit) - visits.finding(visit - 1);
  }

  private double gap(int visit) {
    return visits.age(visit) - visits.age(visit - 1);
  }

  void write(DataBlock block, boolean aged, int zeros) {
    long back = IntStream.of(steps).filter(at -> direction * change(at) < 0).count();
    boolean asked =
        options.content() != null || options.failsAt() != null || options.splitAtRepairs();
    if (!asked && back > PLAINLY_ONE_WAY * steps.length) {
      throw new Refusal(
          "The condition is a number that "
              + (direction > 0 ? "rises" : "falls")
              + " in most steps, and goes back in "
              + back
              + " of "
              + steps.length
              + ". Add --cuts to cut it into states, as in --cuts 85,70,60, or --as wear if it is a measurement."
              + (zeros > 0 ? " If its " + zeros + " zeros mean no value, add --missing 0." : ""));
    }
    boolean gamma = back == 0 || options.splitAtRepairs();
    int[] used = IntStream.of(steps).filter(at -> !gamma || direction * change(at) >= 0).toArray();
    double time = IntStream.of(used).mapToDouble(this::gap).sum();
    double pace = direction * IntStream.of(used).mapToDouble(this::change).sum() / time;
    if (!(pace > 0)) {
      throw new Refusal(
          "The measure does not wear on the whole. If it is set back by repairs, add --split-at-repairs.");
    }
    double variance =
        IntStream.of(used)
                .mapToDouble(at -> Math.pow(direction * change(at) - pace * gap(at), 2))
                .sum()
            / time;
    variance = Math.max(variance, 1e-6 * pace * pace * time / used.length);
    draft.note(
        "Read as wear that "
            + (direction > 0 ? "rises" : "falls")
            + ". --as states or --cuts would make states of it.");
    if (gamma) {
      draft.guess("pace", pace * pace / variance, "");
      draft.guess("jump", variance / pace, "");
      draft.line("wear gamma(shape = pace * age, scale = jump)");
    } else {
      draft.note(
          back
              + " steps go back, so the wear is normal. If they are repairs, import again with --split-at-repairs.");
      draft.guess("drift", pace, "");
      draft.guess("spread", Math.sqrt(variance), "");
      draft.line(
          "step "
              + Numerals.significant(
                  IntStream.of(steps).mapToDouble(this::gap).sorted().toArray()[steps.length / 2],
                  1));
      draft.line("wear normal(mean = drift * age, sd = spread * sqrt(age))");
      draft.task("Set `step` to the time between two decisions.");
    }
    if (options.splitAtRepairs()) {
      block.add("split at repairs");
    }
    scale(aged, pace);
  }

  private void scale(boolean aged, double pace) {
    double[] worn =
        IntStream.range(0, visits.visits())
            .mapToDouble(at -> direction * visits.finding(at))
            .sorted()
            .toArray();
    double[] whenNew =
        IntStream.range(0, visits.visits())
            .filter(at -> aged && visits.age(at) == 0)
            .mapToDouble(visits::finding)
            .sorted()
            .toArray();
    double start;
    if (whenNew.length > 0) {
      start = whenNew[whenNew.length / 2];
    } else {
      double back =
          IntStream.range(0, visits.count())
              .map(visits::start)
              .mapToDouble(at -> visits.finding(at) - direction * pace * visits.age(at))
              .average()
              .orElseThrow();
      boolean nearZero =
          direction > 0 && worn[0] >= 0 && (aged ? back : worn[0]) < 0.2 * worn[worn.length - 1];
      start = nearZero ? 0 : aged ? Numerals.rounded(back, 4) : direction * worn[0];
      draft.task(
          "No row is of age 0, so the measure when new is guessed as "
              + Numerals.brief(start)
              + ". Give the true one as `starts at`.");
    }
    if (start != 0) {
      draft.line("starts at " + Numerals.significant(start, 12));
    }
    Double given = options.failsAt();
    double end = given != null ? given : direction * worn[worn.length - 1];
    if ((end - start) * direction <= 0) {
      throw new Refusal(
          "The measure "
              + (direction > 0 ? "rises" : "falls")
              + " from "
              + Numerals.brief(start)
              + ", so it cannot fail at "
              + Numerals.brief(end)
              + ". Give --fails-at a value beyond that.");
    }
    draft.line(
        "fails at "
            + Numerals.significant(end, 12)
            + (given == null ? " // only the worst value in the table" : ""));
    if (given == null) {
      draft.note(
          "Records do not show where the asset fails. Until --fails-at says so, it is at the worst value seen.");
      draft.task("Put the true limit after `fails at`.");
    }
  }
}

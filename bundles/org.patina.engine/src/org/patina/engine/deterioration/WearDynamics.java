package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Keys;
import org.patina.engine.chain.Spread;

/** The dynamics of {@link NormalWear}. */
final class WearDynamics implements Dynamics {
  /** Steps kept in memory before all tracks are dropped. */
  private static final int MOST_KEPT = 1_000_000;

  /** After this many time constants of discounting, nothing weighs anything. */
  private static final double FORGOTTEN = 37;

  /** The age is 0 unless the running cost depends on it. */
  private record Start(int grade, double age) {

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Start it && grade == it.grade && Double.compare(age, it.age) == 0;
    }

    @Override
    public int hashCode() {
      return 31 * grade + Keys.of(age);
    }
  }

  /** With fewer grades, listing them is as quick as summing over blocks. */
  private static final int FEWEST_TO_PREVIEW = 100;

  private final NormalWear wear;
  private final Discount discount;
  private final double length;
  private final boolean sameRunningCost;
  private final Map<Start, Track> heeded = new HashMap<>();
  private final Map<Start, Track> unheeded = new HashMap<>();
  private final @Nullable NormalSums runningCosts;
  private final TimeScale timeScale;
  private int kept;

  WearDynamics(NormalWear wear, Discount discount) {
    this.wear = wear;
    this.discount = discount;
    length = wear.steps().length();
    sameRunningCost =
        !wear.ages()
            && IntStream.range(0, wear.grades())
                    .mapToDouble(grade -> wear.runningCostAt(grade, 0))
                    .distinct()
                    .count()
                == 1;
    runningCosts =
        sameRunningCost || wear.ages() || wear.grades() < FEWEST_TO_PREVIEW
            ? null
            : new NormalSums(
                IntStream.range(0, wear.grades())
                    .mapToDouble(grade -> wear.runningCostAt(grade, 0))
                    .toArray(),
                wear.grades());
    Track fromNew = track(0, 0, true);
    int last = fromNew.lastStep();
    double life = IntStream.range(0, last).mapToDouble(fromNew.curve::survival).sum();
    timeScale = new TimeScale(length, life * length, last * length, List.of());
  }

  @Override
  public Passage run(int condition, double age, double time) {
    return withRest(track(condition, age, true).passage(wear.steps().whole(time)), age, time);
  }

  @Override
  public Passage runUnheeded(int condition, double age, double time) {
    if (condition == wear.grades()) {
      return History.failedFor(time, wear, discount);
    }
    return withRest(track(condition, age, false).passage(wear.steps().whole(time)), age, time);
  }

  /** Adds what is left of {@code time} after its whole steps, in which nothing wears. */
  private Passage withRest(Passage whole, double age, double time) {
    double rest = wear.steps().rest(time);
    if (rest == 0) {
      return whole;
    }
    Exposure exposure = whole.exposure();
    for (int entry = 0; entry < whole.unseen().size(); entry++) {
      int grade = whole.unseen().node(entry);
      Condition reached = wear.conditions().get(grade);
      if (!reached.failed()) {
        reached =
            new Condition.Working(reached.name(), wear.runningCostAt(grade, age + time - rest));
      }
      exposure =
          exposure.plus(
              Exposure.in(reached, discount.over(rest), rest), whole.unseen().weight(entry));
    }
    return new Passage(whole.unseen().times(discount.at(rest)), whole.shown(), exposure);
  }

  @Override
  public Passage runToFailure(int condition, double age) {
    Track track = track(condition, age, true);
    return track.history(track.lastStep()).toTheEnd(wear, discount);
  }

  @Override
  public Passage runToChange(int condition) {
    return run(condition, 0, length);
  }

  @Override
  public Optional<Preview> preview(Preview.Worths worths) {
    return wear.ages() || wear.grades() < FEWEST_TO_PREVIEW
        ? Optional.empty()
        : Optional.of(new InBlocks(worths));
  }

  @Override
  public List<Fate> fates() {
    return History.fates(wear, discount);
  }

  @Override
  public TimeScale timeScale() {
    return timeScale;
  }

  private Track track(int grade, double age, boolean isHeeded) {
    if (kept > MOST_KEPT) {
      heeded.clear();
      unheeded.clear();
      kept = 0;
    }
    return (isHeeded ? heeded : unheeded)
        .computeIfAbsent(
            new Start(grade, wear.ages() ? age : 0),
            start ->
                new Track(
                    new WearCurve(wear, grade),
                    start.age(),
                    isHeeded ? wear.failure() : wear.failure().unheeded()));
  }

  /** Weighs the grades a block at a time. */
  private final class InBlocks implements Preview {
    private final Worths worths;
    private final NormalSums working;

    InBlocks(Worths worths) {
      this.worths = worths;
      working = new NormalSums(worths.unseen(), wear.grades());
    }

    @Override
    public double worth(int condition, double time) {
      double steps = wear.steps().whole(time);
      if (!wear.steps().fit(time) || steps > WearCurve.MOST_STEPS) {
        return Double.NaN;
      }
      Track track = track(condition, 0, true);
      History past = track.history((int) steps);
      int failed = wear.grades();
      double unseen =
          track.curve.weigh((int) steps, working) + past.hidden() * worths.unseen()[failed];
      return worths.of(past.exposure())
          + past.shown() * worths.shown()[failed]
          + discount.at(past.time()) * unseen;
    }

    @Override
    public double leaving(int condition, double time) {
      int steps = (int) wear.steps().whole(time);
      return 1 - discount.at(time) * track(condition, 0, true).curve.staying(steps);
    }
  }

  /** The histories that follow one grade, step by step. */
  private final class Track {
    private final WearCurve curve;
    private final double startAge;
    private final Condition.Failed failure;
    private final List<History> histories = new ArrayList<>(List.of(History.START));

    Track(WearCurve curve, double startAge, Condition.Failed failure) {
      this.startAge = startAge;
      this.curve = curve;
      this.failure = failure;
    }

    int lastStep() {
      if (!curve.isEndless()) {
        return curve.lastStep();
      }
      double steps = Math.ceil(FORGOTTEN / (discount.force() * length));
      if (steps > WearCurve.MOST_STEPS) {
        throw new Refusal(
            "More than 1 in 10,000 components still work after a million steps, so there is no"
                + " long run to average over. Let the mean wear outgrow its spread, use a longer"
                + " `step`, or minimize discounted cost.");
      }
      return (int) steps;
    }

    Passage passage(double steps) {
      if (steps > WearCurve.MOST_STEPS) {
        throw new Refusal("A wait of over a million steps is too long. Use a longer `step`.");
      }
      return history((int) steps).passage(curve.grades((int) steps), wear.grades(), discount);
    }

    History history(int step) {
      while (histories.size() <= step) {
        histories.add(next(histories.size() - 1));
        kept++;
      }
      return histories.get(step);
    }

    private History next(int step) {
      History past = histories.get(step);
      double failing = curve.failingIn(step + 1);
      boolean early = wear.steps().failedFromStart();
      double working = curve.survival(early ? step + 1 : step);
      double failed = past.hidden() + (early ? failing : 0);
      double span = discount.over(length);
      Exposure during =
          new Exposure(
              working * span,
              working == 0 ? 0 : working * length * meanRunningCost(step),
              failed * span,
              failed * length * failure.runningCost());
      double time = (step + 1) * length;
      double showing = failure.noticed() * failing + failure.noticedLater() * past.hidden();
      return new History(
          time,
          past.hidden() * (1 - failure.noticedLater()) + (1 - failure.noticed()) * failing,
          past.shown() + discount.at(time) * showing,
          past.exposure().plus(during, discount.at(past.time())));
    }

    private double meanRunningCost(int step) {
      if (sameRunningCost) {
        return wear.runningCostAt(0, 0);
      }
      if (runningCosts != null) {
        return curve.weigh(step, runningCosts) / curve.survival(step);
      }
      Spread grades = curve.grades(step);
      double cost = 0;
      for (int entry = 0; entry < grades.size(); entry++) {
        cost +=
            grades.weight(entry) * wear.runningCostAt(grades.node(entry), startAge + step * length);
      }
      return cost / grades.total();
    }
  }
}

package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Cancelling;

/**
 * What becomes of a component on an {@link AgeingGraph} from one state and age, kept as it goes.
 */
final class AgeingCourse {
  /** A chance below this, with the time that it may yet add, counts as none. */
  private static final double GONE = 1e-14;

  private static final int MOST_STEPS = 1_000_000;
  private static final int MOST_STRIDES = 100_000;
  private static final int MOST_FIGURES = 10_000_000;
  private static final double OLDEST = 1e30;

  private final AgeingGraph graph;
  private final AgeingFlow flow;
  private final AgeingSteps stepper;
  private final Steps steps;
  private final double startAge;
  private final int mostMilestones;

  /** In order of time: one for each step, or else for each stride. */
  private final List<AgeingFlow.Reached> milestones = new ArrayList<>();

  AgeingCourse(
      AgeingGraph graph, Discount discount, Heed heed, AgeingFlow flow, int state, double age) {
    this.graph = graph;
    this.flow = flow;
    steps = graph.steps();
    startAge = age;
    stepper = new AgeingSteps(graph, discount, heed, flow, age);
    mostMilestones =
        Math.min(steps.exist() ? MOST_STEPS : MOST_STRIDES, MOST_FIGURES / (2 * graph.size() + 16));
    milestones.add(new AgeingFlow.Reached(0, new OpenPassage(graph.size(), state)));
  }

  /** Follows a new component to the end of its life, once roughly and once with care. */
  static TimeScale timeScale(AgeingGraph graph) {
    var method = new Collocation(graph, Discount.NONE);
    DoubleFunction<TimeScale> follow =
        resolution -> {
          var flow = new AgeingFlow(method, Heed.END_OF_LIFE, 0, resolution);
          return new AgeingCourse(graph, Discount.NONE, Heed.END_OF_LIFE, flow, 0, 0).scale();
        };
    return follow.apply(
        graph.steps().exist() ? graph.steps().length() : resolution(follow.apply(1e-3)));
  }

  static double resolution(TimeScale scale) {
    return scale.life() / 16;
  }

  int size() {
    return milestones.size();
  }

  OpenPassage after(double time) {
    double whole = steps.exist() ? steps.whole(time) * steps.length() : time;
    while (last().time() < whole && !isOver(true)) {
      if (!extend(whole)) {
        throw steps.exist() ? tooManySteps() : AgeingFlow.tooWild(startAge + last().time());
      }
    }
    if (last().time() < whole) {
      OpenPassage over = last().soFar().copy();
      Arrays.fill(over.unseen, 0);
      return over;
    }
    if (steps.exist()) {
      OpenPassage soFar = milestones.get((int) steps.whole(time)).soFar();
      return steps.fit(time) ? soFar : stepper.part(soFar, whole, steps.rest(time));
    }
    int found =
        Collections.binarySearch(
            milestones,
            new AgeingFlow.Reached(time, last().soFar()),
            Comparator.comparingDouble(AgeingFlow.Reached::time));
    AgeingFlow.Reached before = milestones.get(found < 0 ? -found - 2 : found);
    return flow.across(before.soFar(), before.time(), time);
  }

  /** Goes on until nothing works any more, nor, if {@code hiddenToo}, is failed unnoticed. */
  Optional<OpenPassage> atTheEnd(boolean hiddenToo) {
    while (!isOver(hiddenToo)) {
      if (last().time() > OLDEST || !extend(Double.POSITIVE_INFINITY)) {
        return Optional.empty();
      }
    }
    return Optional.of(last().soFar());
  }

  private TimeScale scale() {
    boolean ends = atTheEnd(false).isPresent();
    double failing = failed(last());
    // Where some never fail, the times at which the others do are all that there is to go by.
    DoubleUnaryOperator quantile = share -> timeBy(share * failing);
    double life = ends ? last().soFar().uptime() : quantile.applyAsDouble(0.5);
    if (life == 0) {
      life = steps.exist() ? steps.length() : 1;
    }
    double longest =
        ends
            ? last().time()
            : Math.max(40 * life, Math.min(1e4 * life, quantile.applyAsDouble(1 - 1e-9)));
    List<Double> landmarks =
        DoubleStream.of(1e-6, 1e-3, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999)
            .map(quantile)
            .filter(time -> time > 0)
            .distinct()
            .boxed()
            .toList();
    return new TimeScale(steps.exist() ? steps.length() : 1e-7 * life, life, longest, landmarks);
  }

  /** The first milestone by which a chance has failed. */
  private double timeBy(double chance) {
    int at = 0;
    while (at < milestones.size() - 1 && failed(milestones.get(at)) < chance) {
      at++;
    }
    return milestones.get(at).time();
  }

  private static double failed(AgeingFlow.Reached reached) {
    double failed = 0;
    for (double shown : reached.soFar().shown) {
      failed += shown;
    }
    return failed;
  }

  private boolean extend(double until) {
    Cancelling.check();
    if (milestones.size() >= mostMilestones) {
      return false;
    }
    AgeingFlow.Reached from = last();
    milestones.add(
        steps.exist()
            ? new AgeingFlow.Reached(
                milestones.size() * steps.length(), stepper.whole(from.soFar(), from.time()))
            : flow.toward(from, until));
    dropSpent();
    return true;
  }

  /** Lets the last survivors go, so that no formula is asked about ages beyond them. */
  private void dropSpent() {
    OpenPassage soFar = last().soFar();
    if (isOver(false)) {
      graph.wearOrder().forEach(state -> soFar.unseen[state] = 0);
    }
  }

  private boolean isOver(boolean hiddenToo) {
    OpenPassage soFar = last().soFar();
    double left = 0;
    for (int state = 0; state < soFar.unseen.length; state++) {
      left += hiddenToo || !graph.isFailed(state) ? Math.abs(soFar.unseen[state]) : 0;
    }
    return left == 0
        || (left < GONE && left * last().time() < 100 * GONE * (soFar.uptime() + soFar.spent[2]));
  }

  private AgeingFlow.Reached last() {
    return milestones.get(milestones.size() - 1);
  }

  private Refusal tooManySteps() {
    return new Refusal(
        "A run of over " + mostMilestones + " steps is too long to follow. Use a longer `step`.");
  }
}

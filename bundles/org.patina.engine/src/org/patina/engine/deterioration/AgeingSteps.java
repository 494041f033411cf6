package org.patina.engine.deterioration;

import java.util.Arrays;

/** What a step, or the start of one, does to a component on an {@link AgeingGraph}. */
final class AgeingSteps {
  private final AgeingGraph graph;
  private final Discount discount;
  private final Heed heed;
  private final AgeingFlow flow;
  private final double startAge;

  AgeingSteps(AgeingGraph graph, Discount discount, Heed heed, AgeingFlow flow, double startAge) {
    this.graph = graph;
    this.discount = discount;
    this.heed = heed;
    this.flow = flow;
    this.startAge = startAge;
  }

  /** The step that begins {@code time} after the start. */
  OpenPassage whole(OpenPassage before, double time) {
    double length = graph.steps().length();
    boolean early = graph.steps().failedFromStart();
    OpenPassage during = early ? before : part(before, time, length);
    OpenPassage after = during.copy();
    Arrays.fill(after.unseen, 0);
    for (int state = 0; state < graph.size(); state++) {
      double weight = during.unseen[state];
      if (weight <= 0) {
        continue;
      }
      if (graph.conditions().get(state) instanceof Condition.Failed failed) {
        // A failure gets its first chance to show later in the step after its own.
        double shows =
            heed == Heed.FAILURES
                ? before.unseen[state] * discount.at(length) * failed.noticedLater()
                : 0;
        after.shown[state] += shows;
        after.unseen[state] += weight * (early ? discount.at(length) : 1) - shows;
        if (early) {
          pay(after, state, time, length, weight);
        }
      } else {
        move(after, state, time, weight);
      }
    }
    return after;
  }

  /** A stretch in which no step ends. */
  OpenPassage part(OpenPassage before, double time, double length) {
    if (!graph.prepaid()) {
      return flow.across(before, time, time + length);
    }
    OpenPassage after = before.copy();
    for (int state = 0; state < graph.size(); state++) {
      pay(after, state, time, length, before.unseen[state]);
      after.unseen[state] *= discount.at(length);
    }
    return after;
  }

  private void move(OpenPassage after, int state, double time, double weight) {
    double[] chances;
    try {
      chances = graph.probabilitiesAt(state, startAge + time);
    } catch (RuntimeException noValue) {
      if (weight > Collocation.MATTERS) {
        throw noValue;
      }
      return;
    }
    double length = graph.steps().length();
    boolean early = graph.steps().failedFromStart();
    double atEnd = early ? weight * discount.at(length) : weight;
    double staying = 1;
    double surviving = 1;
    for (int arrow = 0; arrow < chances.length; arrow++) {
      int to = graph.probabilitiesFrom(state).get(arrow).to();
      double ending = heed.endsIn(graph.conditions().get(to));
      after.shown[to] += atEnd * chances[arrow] * ending;
      after.unseen[to] += atEnd * chances[arrow] * (1 - ending);
      staying -= chances[arrow];
      if (early && graph.isFailed(to)) {
        pay(after, to, time, length, weight * chances[arrow]);
        surviving -= chances[arrow];
      }
    }
    // A row written to sum to 1 may miss it by a rounding error, which is no way to stay.
    after.unseen[state] += staying > 1e-15 ? atEnd * staying : 0;
    if (early) {
      pay(after, state, time, length, weight * surviving);
    }
  }

  private void pay(OpenPassage soFar, int state, double time, double length, double weight) {
    if (weight <= 0) {
      return;
    }
    double cost = 0;
    try {
      cost = heed == Heed.END_OF_LIFE ? 0 : graph.runningCostAt(state, startAge + time);
    } catch (RuntimeException noValue) {
      if (weight > Collocation.MATTERS) {
        throw noValue;
      }
    }
    soFar.spend(graph.isFailed(state), weight * discount.over(length), weight * length * cost);
  }
}

package org.patina.engine.level;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;

/** The wear of a new component that is left alone. One thread at a time may use it. */
public final class WearOutlook {
  private static final int HALVINGS = 24;

  private final Growth growth;
  private final Steps steps;
  private final double span;

  /** A new component of normal wear in levels stands in the middle of the first. */
  private final double start;

  private final List<Double> survivalByStep = new ArrayList<>(List.of(1.0));

  public WearOutlook(Blueprint blueprint) {
    var wear = (Wearing.Wear) blueprint.wearing();
    growth = new Growth(blueprint);
    steps = blueprint.steps();
    span = wear.scale().span();
    start = wear.isGraded() ? span / wear.scale().levels() / 2 : 0;
  }

  /** The mean wear since new, as if failure did not end it. */
  public double mean(double age) {
    return start + added(age).mean();
  }

  /** The wear that a share stays below. Wear is never seen to go back. */
  public double quantile(double age, double share) {
    Increment added = added(age);
    double low = 0;
    double high = span;
    for (int doubled = 0; added.tail(high, false) < share && doubled < HALVINGS; doubled++) {
      high *= 2;
    }
    for (int halved = 0; halved < HALVINGS; halved++) {
      double middle = (low + high) / 2;
      if (added.tail(middle, false) < share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return start + low;
  }

  /** About the age at which the mean wear reaches the failure level. */
  public double crossingAge() {
    return growth.crossingAge();
  }

  /** The chance of still working. It never rises, though the spread of normal wear may grow. */
  public double survival(double age) {
    if (growth.isGamma() || !steps.exist()) {
      return below(steps.floor(age));
    }
    int step = (int) Math.min(Growth.MOST_STEPS, steps.whole(age));
    for (int next = survivalByStep.size(); next <= step; next++) {
      survivalByStep.add(Math.min(survivalByStep.get(next - 1), below(next * steps.length())));
    }
    return survivalByStep.get(step);
  }

  /** The age by which all count as failed; absent if too many never fail. */
  public OptionalDouble end() {
    OptionalDouble end = growth.timeToFall(this::below, Growth.EXTINCT);
    return end.isEmpty() && steps.exist() ? growth.timeToFall(this::below, Growth.CUT_OFF) : end;
  }

  private double below(double age) {
    return added(age).tail(span - start, false);
  }

  private Increment added(double age) {
    return growth.over(age, start, 0);
  }
}

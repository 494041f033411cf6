package org.patina.engine.propagation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;

/** Which ages are told apart. An age that is sure stays exact, and a random one goes to a grid. */
final class Ages {
  /** So many exact ages to a cell are kept, where intervals of many lengths would breed more. */
  private static final int MOST_IN_CELL = 4;

  /** The share of a random age that goes to the middle of a cell. */
  record Place(double age, double half, double share) {}

  private final Steps steps;
  private final double width;
  private final boolean wearsWithAge;
  private final double lastAge;
  private final NavigableSet<Double> marks = new TreeSet<>(List.of(0.0, Double.POSITIVE_INFINITY));
  private final NavigableSet<Double> known = new TreeSet<>();
  private final Map<Double, Integer> crowds = new HashMap<>();

  /** No cell straddles one of the {@code jumps}, such as the end of a warranty. */
  Ages(Wearout wearout, Policy policy, Resolution resolution, List<Double> jumps) {
    marks.addAll(jumps);
    steps = wearout.blueprint.steps();
    wearsWithAge =
        wearout.ages() || wearout.endCostAges() || wearout.blueprint.dependsOn(Factor.AGE);
    lastAge = policy.lastAge();
    policy.timers().forEach(timer -> marks.add(timer.age()));
    double interval = Double.POSITIVE_INFINITY;
    for (Policy.Rule rule : policy.rules().stream().flatMap(List::stream).toList()) {
      marks.add(rule.fromAge());
      if (rule.decision() instanceof Decision.Inspect inspect && inspect.after() > 0) {
        interval = Math.min(interval, inspect.after());
      }
    }
    known.addAll(marks.headSet(Double.POSITIVE_INFINITY));
    // Cells that fit the step or the interval are carried onto cells, with no further rounding.
    double unit = steps.exist() ? steps.length() : interval;
    double coarsest = resolution.at(0).tick();
    double fitted =
        Double.isInfinite(unit)
            ? coarsest
            : Math.scalb(unit, Math.getExponent(1.5 * coarsest / unit));
    width = Math.scalb(fitted, -resolution.level());
  }

  /** Whether the age has a say in the wear or the costs, and not only in the policy. */
  boolean countInRuns() {
    return wearsWithAge;
  }

  double width() {
    return width;
  }

  /** Whether nothing tells this age from any later one. */
  boolean isPastCaring(double age) {
    return !wearsWithAge && (lastAge == 0 || age > lastAge * (1 + Planner.SAME));
  }

  /** The age that stands for all those past caring. */
  double latest() {
    return 2 * lastAge;
  }

  /**
   * A sure age, as it was first met; NaN if there is no room for it and it is not {@code wanted}.
   */
  double exact(double age, boolean wanted) {
    Double near = known.ceiling(age * (1 - Planner.SAME));
    if (near != null && near <= age * (1 + Planner.SAME)) {
      return near;
    }
    if (!wanted && crowds.merge(cellEnd(age), 1, Integer::sum) > MOST_IN_CELL) {
      return Double.NaN;
    }
    known.add(age);
    return age;
  }

  boolean isWholeSteps(double time) {
    return steps.exist() && steps.fit(time);
  }

  /** The end of the cell that holds an age. No cell straddles an age that the policy names. */
  double cellEnd(double age) {
    double inside = nudged(age);
    return Math.min(
        Objects.requireNonNull(marks.higher(inside)), (Math.floor(inside / width) + 1) * width);
  }

  /**
   * Shares an age between two cells so that its mean is kept, but not across an age of the policy.
   */
  List<Place> places(double age) {
    double inside = nudged(age);
    Place own = cell(inside);
    double beside = own.age() + Math.copySign(own.half() + 1e-6 * width, age - own.age());
    if (Math.abs(age - own.age()) <= 1e-6 * width
        || !Objects.equals(marks.floor(beside), marks.floor(inside))) {
      return List.of(own);
    }
    Place other = cell(beside);
    double share = (age - own.age()) / (other.age() - own.age());
    return List.of(
        new Place(own.age(), own.half(), 1 - share), new Place(other.age(), other.half(), share));
  }

  private Place cell(double age) {
    double grid = Math.floor(age / width) * width;
    double from = Math.max(Objects.requireNonNull(marks.floor(age)), grid);
    double to = Math.min(Objects.requireNonNull(marks.higher(age)), grid + width);
    return new Place(exact((from + to) / 2, true), (to - from) / 2, 1);
  }

  /** An age on an edge belongs to the later cell, even after a rounding error. */
  private double nudged(double age) {
    return age * (1 + Planner.SAME) + Planner.SAME * width;
  }
}

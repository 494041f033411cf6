package org.patina.engine.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Deterioration;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.law.Law;

/** Measured wear laid on {@link Cells}, each of which is a condition. */
final class WearGrid implements Deterioration {
  /** Some seconds of work on one grid. */
  private static final long MOST_EFFORT = 150_000_000;

  private final Blueprint blueprint;
  private final Scale scale;
  private final Growth growth;
  private final Cells cells;
  private final double limit;
  private final Optional<double[]> ruleEdges;
  private final double[] rates;
  private final List<Condition> conditions = new ArrayList<>();
  private long effort;

  /**
   * Lays the wear on cells.
   *
   * @param ruleEdges the wear at which the rules change, if the grid is for pricing one policy
   */
  WearGrid(
      Blueprint blueprint, Growth growth, Cells cells, double limit, Optional<double[]> ruleEdges) {
    this.blueprint = blueprint;
    this.growth = growth;
    this.cells = cells;
    this.limit = limit;
    this.ruleEdges = ruleEdges;
    scale = ((Wearing.Wear) blueprint.wearing()).scale();
    rates = workOutRates(0);
    for (int place = 0; place < rates.length; place++) {
      conditions.add(
          place < cells.working()
              ? new Condition.Working(name(place), rates[place])
              : new Condition.Failed(
                  "failed", rates[place], blueprint.noticed(), blueprint.noticedLater()));
    }
  }

  @Override
  public List<Condition> conditions() {
    return conditions;
  }

  @Override
  public Steps steps() {
    return blueprint.steps();
  }

  @Override
  public List<Integer> wearOrder() {
    return IntStream.range(0, cells.working()).boxed().toList();
  }

  @Override
  public boolean mayStayFailed(int condition) {
    return blueprint.noticed() < 1 && blueprint.noticedLater() == 0;
  }

  @Override
  public boolean ages() {
    return growth.ages() || ratesAge();
  }

  @Override
  public boolean prepaid() {
    return steps().exist();
  }

  @Override
  public double level(int condition) {
    return scale.measureOf(cells.middle(condition));
  }

  @Override
  public Map<Integer, Double> landing(Law measure) {
    if (measure instanceof Law.Uniform sure && sure.low() == sure.high()) {
      return landingAt(scale.wearOf(sure.low()));
    }
    Map<Integer, Double> chances = new HashMap<>();
    double before = 0;
    for (int place = 0; place < cells.working() && before < 1; place++) {
      double edge = scale.measureOf(cells.high(place));
      double upTo =
          place == cells.working() - 1
              ? 1
              : scale.rises() ? measure.cdf(edge) : measure.survival(edge);
      if (upTo > before) {
        chances.put(place, upTo - before);
        before = upTo;
      }
    }
    return chances;
  }

  /** Shares a sure level between two cells so as to keep its mean, unless a rule parts them. */
  private Map<Integer, Double> landingAt(double wear) {
    if (wear <= 0) {
      return Map.of(0, 1.0);
    }
    int cell = cells.holding(wear + Layout.SAME * cells.span());
    int other = wear < cells.middle(cell) ? cell - 1 : cell + 1;
    double between = cells.low(Math.max(cell, other));
    if (other == cells.working()
        || ruleEdges.map(edges -> Arrays.binarySearch(edges, between) >= 0).orElse(false)) {
      return Map.of(cell, 1.0);
    }
    double share = (wear - cells.middle(cell)) / (cells.middle(other) - cells.middle(cell));
    return Map.of(cell, 1 - share, other, share);
  }

  @Override
  public Dynamics dynamics(Discount discount) {
    return new GridDynamics(this, discount);
  }

  Blueprint blueprint() {
    return blueprint;
  }

  Growth growth() {
    return growth;
  }

  Cells cells() {
    return cells;
  }

  boolean ratesAge() {
    Costs costs = blueprint.costs();
    return costs.running().dependsOn(Factor.AGE) || costs.failedRunning().dependsOn(Factor.AGE);
  }

  boolean runningCostVaries() {
    return blueprint.costs().running().dependsOn(Factor.LEVEL);
  }

  boolean failedCostVaries() {
    Figure cost = blueprint.costs().failedRunning();
    return cost.dependsOn(Factor.AGE) || (cost.dependsOn(Factor.LEVEL) && cells.failed() > 1);
  }

  /** The cost per time unit in each place. */
  double[] rates(double age) {
    return ratesAge() ? workOutRates(age) : rates;
  }

  /** Books work, so that pricing a policy on too fine a grid ends soon. */
  void spend(long amount) {
    effort += amount;
    if (effort > MOST_EFFORT && ruleEdges.isPresent()) {
      throw new Refusal(
          "Following the wear through so many steps would take too long. Use a longer `step`.");
    }
  }

  /** Refuses to price a policy under which the wear of a failed component leaves the grid. */
  void requireWithinReach(int start, double age, double[] failed, double weight) {
    // From the far points, or at a great age, the grid is soon left, but hardly any get there.
    boolean usual = start < cells.working() && age <= 4 * growth.crossingAge();
    if (usual
        && ruleEdges.isPresent()
        && failed.length > 1
        && weight * failed[failed.length - 1] > 1e-7) {
      throw new Refusal(
          "A failure can stay unnoticed until the wear is over a hundred times the level at which"
              + " it `fails at`, and a cost or duration depends on that `level`. Find failures"
              + " sooner.");
    }
  }

  private double[] workOutRates(double age) {
    double[] perPlace = new double[cells.working() + cells.failed()];
    for (int place = 0; place < perPlace.length; place++) {
      boolean failed = place >= cells.working();
      Figure cost = failed ? blueprint.costs().failedRunning() : blueprint.costs().running();
      perPlace[place] =
          cost.at(new Circumstances(place, failed, age, level(place), Double.NaN, limit, Map.of()));
    }
    return perPlace;
  }

  private String name(int place) {
    return place == 0
        ? "new"
        : "wear " + Numerals.significant(scale.measureOf(cells.low(place)), 4);
  }
}

package org.patina.engine.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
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
import org.patina.engine.deterioration.Passage;
import org.patina.engine.law.Law;

/** Measured wear laid on {@link Cells}, each of which is a condition. */
final class WearGrid implements Deterioration {
  /**
   * What a grid needs to know if it is for pricing one policy, rather than for a search.
   *
   * @param ruleEdges the wear at which the rules change
   * @param mostEffort about ten million for each second that may be spent
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and searched in the innermost loop.
  record Pricing(double[] ruleEdges, long mostEffort) {}

  private final Blueprint blueprint;
  private final Scale scale;
  private final Growth growth;
  private final Cells cells;
  private final double limit;
  private final Optional<Pricing> pricing;
  private final double[] rates;
  private final OptionalDouble failedSlope;
  private final List<Condition> conditions = new ArrayList<>();
  private long effort;

  WearGrid(
      Blueprint blueprint, Growth growth, Cells cells, double limit, Optional<Pricing> pricing) {
    this.blueprint = blueprint;
    this.growth = growth;
    this.cells = cells;
    this.limit = limit;
    this.pricing = pricing;
    scale = ((Wearing.Wear) blueprint.wearing()).scale();
    rates = workOutRates(0);
    failedSlope = slopePastFailure();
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
        || pricing.map(it -> Arrays.binarySearch(it.ruleEdges(), between) >= 0).orElse(false)) {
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

  /** The mean cost per time unit, at a fixed age, of those that an increment leaves failed. */
  double failedRate(int from, Increment added) {
    double first = rates[cells.working()];
    if (!failedCostVaries()) {
      return first;
    }
    if (failedSlope.isPresent()) {
      return first + failedSlope.getAsDouble() * cells.meanOvershoot(from, added);
    }
    spend(4L * cells.failed());
    return Cells.dot(cells.overshoot(from, added), rates, cells.working());
  }

  /** How the cost of being failed rises with the wear, if it does so in a straight line. */
  private OptionalDouble slopePastFailure() {
    int first = cells.working();
    int last = rates.length - 1;
    double slope =
        last == first ? 0 : (rates[last] - rates[first]) / (cells.low(last) - cells.span());
    for (int point = first; point < last; point++) {
      double rise = slope * (cells.low(point) - cells.span());
      if (Math.abs(rates[first] + rise - rates[point])
          > 1e-10 * (Math.abs(rates[first]) + Math.abs(rise))) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(slope);
  }

  /** The cost per time unit in each place. */
  double[] rates(double age) {
    return ratesAge() ? workOutRates(age) : rates;
  }

  /** Books work, so that pricing a policy on too fine a grid ends soon. */
  void spend(long amount) {
    effort += amount;
    if (pricing.isPresent() && effort > pricing.get().mostEffort()) {
      throw new Refusal(
          "Following the wear under this policy would take too long. Use fewer rules, or a longer"
              + " `step`.");
    }
  }

  /** Books what a search goes on to do with a passage, and returns it. */
  Passage searched(Passage passage) {
    effort += pricing.isPresent() ? 0 : 4L * (10 + passage.unseen().size());
    return passage;
  }

  long effort() {
    return effort;
  }

  /** Refuses to price a policy under which the wear of a failed component leaves the grid. */
  void requireWithinReach(int start, double age, double[] failed, double weight) {
    // From the far points, or at a great age, the grid is soon left, but hardly any get there.
    boolean usual = start < cells.working() && age <= 4 * growth.crossingAge();
    if (usual
        && pricing.isPresent()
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
    return place == 0 ? "new" : growth.nameOf(cells.low(place));
  }
}

package org.patina.engine.deterioration;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;

/**
 * A state graph whose rates, probabilities or running costs depend on the age (Pricopie et al.,
 * equations 10 and 11; with rates to a failed state, proportional hazards).
 */
public final class AgeingGraph implements Deterioration {
  /** A row written to sum to 1 may miss it by a rounding error. */
  private static final double SLACK = 1e-9;

  private final List<Condition> conditions;
  private final Steps steps;
  private final Costs costs;
  private final List<List<Wearing.Arrow>> rates;
  private final List<List<Wearing.Arrow>> probabilities;
  private final boolean hasRates;

  /** The same arrows, all at rate 1: it knows what can follow what. */
  private final StateGraph shape;

  private @Nullable TimeScale timeScale;

  AgeingGraph(
      List<Condition> conditions,
      Steps steps,
      Costs costs,
      List<Wearing.Arrow> rates,
      List<Wearing.Arrow> probabilities) {
    this.conditions = List.copyOf(conditions);
    this.steps = steps;
    this.costs = costs;
    this.rates = rows(rates);
    this.probabilities = rows(probabilities);
    hasRates = this.rates.stream().anyMatch(row -> !row.isEmpty());
    if (hasRates && steps.failedFromStart()) {
      throw StateGraph.ratesCountedFromStart();
    }
    shape =
        new StateGraph(
            conditions,
            Steps.NONE,
            Stream.concat(this.rates.stream(), this.probabilities.stream())
                .flatMap(List::stream)
                .map(arrow -> new StateGraph.Transition(arrow.from(), arrow.to(), 1))
                .toList(),
            List.of());
  }

  @Override
  public List<Condition> conditions() {
    return conditions;
  }

  @Override
  public Steps steps() {
    return steps;
  }

  @Override
  public List<Integer> wearOrder() {
    return shape.wearOrder();
  }

  @Override
  public boolean mayStayFailed(int condition) {
    return shape.mayStayFailed(condition);
  }

  @Override
  public boolean ages() {
    return true;
  }

  @Override
  public boolean prepaid() {
    return steps.exist() && !hasRates;
  }

  @Override
  public Dynamics dynamics(Discount discount) {
    return new AgeingDynamics(this, discount);
  }

  int size() {
    return conditions.size();
  }

  boolean isFailed(int state) {
    return conditions.get(state).failed();
  }

  boolean failedCostAges() {
    return costs.failedRunning().dependsOn(Factor.AGE);
  }

  List<Wearing.Arrow> ratesFrom(int state) {
    return rates.get(state);
  }

  List<Wearing.Arrow> probabilitiesFrom(int state) {
    return probabilities.get(state);
  }

  /** The values of {@link #ratesFrom} at an age. */
  double[] ratesAt(int state, double age) {
    return values(rates.get(state), "rate", age);
  }

  /** The values of {@link #probabilitiesFrom} for the step that starts at an age. */
  double[] probabilitiesAt(int state, double age) {
    List<Wearing.Arrow> row = probabilities.get(state);
    double[] values = values(row, "probability", age);
    double total = 0;
    for (double value : values) {
      total += value;
    }
    if (total > 1 + SLACK) {
      throw row.stream()
          .map(Wearing.Arrow::value)
          .max(Comparator.comparing(figure -> figure.dependsOn(Factor.AGE)))
          .orElseThrow()
          .fault(
              "At age %s the probabilities out of `%s` add up to %s, which is above 1. Cap them with `min(...)`."
                  .formatted(
                      Numerals.brief(age),
                      conditions.get(state).name(),
                      Numerals.significant(total, 10)));
    }
    return values;
  }

  double runningCostAt(int state, double age) {
    boolean failed = isFailed(state);
    return (failed ? costs.failedRunning() : costs.running())
        .at(Circumstances.of(state, failed).atAge(age));
  }

  /** One working state that fails at a rate, on a time scale that is already known. */
  static AgeingGraph ofHazard(
      List<Condition> conditions,
      Steps steps,
      Costs costs,
      DoubleUnaryOperator hazard,
      TimeScale scale) {
    var arrow = new Wearing.Arrow(0, 1, new OfAge(hazard));
    var graph = new AgeingGraph(conditions, steps, costs, List.of(arrow), List.of());
    graph.timeScale = scale;
    return graph;
  }

  /** A figure that is not one of the model's own formulas. */
  record OfAge(DoubleUnaryOperator value) implements Figure {
    @Override
    public double at(Circumstances circumstances) {
      return value.applyAsDouble(circumstances.age());
    }

    @Override
    public boolean dependsOn(Factor factor) {
      return factor == Factor.AGE;
    }
  }

  TimeScale timeScale() {
    if (timeScale == null) {
      timeScale = AgeingCourse.timeScale(this);
    }
    return timeScale;
  }

  private double[] values(List<Wearing.Arrow> row, String kind, double age) {
    double[] values = new double[row.size()];
    for (int at = 0; at < values.length; at++) {
      Wearing.Arrow arrow = row.get(at);
      values[at] = arrow.value().at(Circumstances.of(arrow.from(), false).atAge(age));
      if (!(values[at] >= 0 && Double.isFinite(values[at]))) {
        throw arrow
            .value()
            .fault(
                "The %s from `%s` to `%s` turns %s at age %s, which the component can reach. Bound it with `%s(...)`."
                    .formatted(
                        kind,
                        conditions.get(arrow.from()).name(),
                        conditions.get(arrow.to()).name(),
                        values[at] < 0 ? "negative" : "infinite",
                        Numerals.brief(age),
                        values[at] < 0 ? "max" : "min"));
      }
    }
    return values;
  }

  private List<List<Wearing.Arrow>> rows(List<Wearing.Arrow> arrows) {
    Map<Integer, List<Wearing.Arrow>> byState =
        arrows.stream()
            .filter(
                arrow ->
                    arrow.value().dependsOn(Factor.AGE)
                        || arrow.value().at(Circumstances.of(arrow.from(), false)) != 0)
            .collect(Collectors.groupingBy(Wearing.Arrow::from));
    return IntStream.range(0, conditions.size())
        .mapToObj(state -> byState.getOrDefault(state, List.of()))
        .toList();
  }
}

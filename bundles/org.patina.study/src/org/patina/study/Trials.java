package org.patina.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Failure;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.Reading;
import org.patina.model.Reference;
import org.patina.model.State;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/**
 * A component under trial values of some parameters, for a fit. Only what records can show is
 * compiled: the deterioration with all its states, and the readings of one inspection. One thread
 * at a time may use it.
 */
public final class Trials {
  private static final Figure FREE = Figure.constant(0);
  private static final Costs NO_COSTS = new Costs(FREE, FREE, FREE, 0, OptionalDouble.empty());

  /** As in the validator: what rounding may add to a sum of chances, and take from one of 0. */
  private static final double SLACK = 1e-9;

  private static final double HAIR = 1e-15;

  private final Component component;
  private final List<Parameter> fitted;
  private final Map<String, Double> set;
  private final double[] ages;
  private final int[] places;
  private final Function<double[], Wearing> wearing;
  private final Function<double[], List<Inspection>> inspections;
  private final TrialValue<Double> step;
  private final TrialValue<Double> noticed;
  private final TrialValue<Double> noticedLater;
  private final List<Expression> expressions = new ArrayList<>();
  private double[] valuesAt = {};
  private @Nullable Values values;

  /**
   * Prepares a component of a model that has no errors.
   *
   * @param inspection whose readings are wanted
   * @param set values that replace those of the file's parameters
   * @param oldest the age up to which the deterioration must be valid
   */
  public Trials(
      Component component,
      Optional<org.patina.model.Inspection> inspection,
      List<Parameter> fitted,
      Map<String, Double> set,
      double oldest) {
    this.component = component;
    this.fitted = List.copyOf(fitted);
    this.set = Map.copyOf(set);
    ages = Arrays.stream(new double[] {1e-6, 0.1, 0.4, 0.7, 1}).map(it -> it * oldest).toArray();
    places = IntStream.range(0, component.getStates().size()).toArray();
    wearing =
        component.getLifetime() != null ? life() : component.getWear() != null ? wear() : graph();
    inspections = inspection.isPresent() ? readings(inspection.get()) : x -> List.of();
    Failure failure = component.getFailure();
    step = number(component.getStep(), 0);
    noticed = number(failure == null ? null : failure.getNoticed(), 1);
    noticedLater = number(failure == null ? null : failure.getNoticedLater(), 0);
  }

  /** The values in the file, or those that were set. */
  public double[] start() {
    Values own = Values.of((Model) component.eContainer(), set);
    return fitted.stream().mapToDouble(own::value).toArray();
  }

  /** Whether the deterioration or the readings depend on a parameter, fitted or not. */
  public boolean uses(Parameter parameter) {
    return expressions.stream().anyMatch(it -> TrialValue.uses(it, List.of(parameter)).length > 0);
  }

  /** The component, with no costs and no remedies. Empty where the values make no valid model. */
  public Optional<Blueprint> at(double[] parameters) {
    try {
      for (double parameter : parameters) {
        require(Double.isFinite(parameter));
      }
      double length = step.at(parameters);
      require(length > 0 || component.getStep() == null);
      Failure failure = component.getFailure();
      return Optional.of(
          new Blueprint(
              component.getName(),
              wearing.apply(parameters),
              new Steps(length, failure != null && failure.isCountedFromStepStart()),
              chance(noticed.at(parameters)),
              chance(noticedLater.at(parameters)),
              NO_COSTS,
              inspections.apply(parameters),
              List.of()));
    } catch (ValueException | Refusal invalid) {
      return Optional.empty();
    }
  }

  private Function<double[], Wearing> life() {
    Expression lifetime = component.getLifetime();
    return compiled(lifetime, x -> (Wearing) new Wearing.Life(values(x).law(lifetime)))::at;
  }

  private Function<double[], Wearing> wear() {
    TrialValue<Figure> law = figure(component.getWear());
    TrialValue<Double> start = number(component.getStartsAt(), 0);
    TrialValue<Double> end = number(component.getFailsAt(), 0);
    TrialValue<Double> levels = number(component.getLevels(), 0);
    return x -> {
      var scale = new Scale(start.at(x), end.at(x), (int) Math.round(levels.at(x)));
      var wear = new Wearing.Wear(law.at(x), scale);
      require(scale.span() > 0 && Math.abs(size(wear.at(0))) <= 1e-12);
      Law before = wear.at(0);
      for (double age : ages) {
        Law after = wear.at(age);
        require(size(after) >= size(before));
        if (before instanceof Law.Normal earlier && after instanceof Law.Normal later) {
          require(later.sd() >= earlier.sd());
        }
        before = after;
      }
      return wear;
    };
  }

  private static double size(Law wear) {
    return wear instanceof Law.Gamma gamma
        ? gamma.shape()
        : wear instanceof Law.Normal normal ? normal.mean() : Double.NaN;
  }

  /** A transition, with its values at the ages that are checked. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  private record Checked(Wearing.Arrow arrow, boolean isRate, double[] values) {}

  private Function<double[], Wearing> graph() {
    List<Wearing.State> states =
        component.getStates().stream()
            .map(state -> new Wearing.State(state.getName(), state.isFailed()))
            .toList();
    Map<State, Integer> numbers = new HashMap<>();
    component.getStates().forEach(state -> numbers.put(state, numbers.size()));
    List<TrialValue<Checked>> arrows = new ArrayList<>();
    for (Transition transition : component.getTransitions()) {
      int from = numbers.getOrDefault(transition.getSource(), -1);
      int to = numbers.getOrDefault(transition.getTarget(), -1);
      boolean isRate = transition.getKind() == TransitionKind.RATE;
      TrialValue<Figure> value = figure(transition.getValue());
      arrows.add(
          compiled(
              transition.getValue(),
              x -> checked(new Wearing.Arrow(from, to, value.at(x)), isRate)));
    }
    return x -> {
      List<Wearing.Arrow> rates = new ArrayList<>();
      List<Wearing.Arrow> probabilities = new ArrayList<>();
      double[] leaving = new double[states.size() * ages.length];
      for (TrialValue<Checked> trial : arrows) {
        Checked next = trial.at(x);
        (next.isRate ? rates : probabilities).add(next.arrow);
        for (int age = 0; !next.isRate && age < ages.length; age++) {
          int cell = next.arrow.from() * ages.length + age;
          leaving[cell] += next.values[age];
          require(leaving[cell] <= 1 + HAIR);
        }
      }
      return new Wearing.States(states, rates, probabilities);
    };
  }

  private Checked checked(Wearing.Arrow arrow, boolean isRate) {
    Circumstances here = Circumstances.of(arrow.from(), false);
    boolean varies = arrow.value().dependsOn(Factor.AGE);
    double[] found = new double[ages.length];
    for (int age = 0; age < ages.length; age++) {
      found[age] = varies || age == 0 ? arrow.value().at(here.atAge(ages[age])) : found[0];
      require(found[age] >= (isRate ? 0 : -HAIR));
    }
    return new Checked(arrow, isRate, found);
  }

  private Function<double[], List<Inspection>> readings(org.patina.model.Inspection inspection) {
    List<String> signals = inspection.getSignals().stream().map(Named::getName).toList();
    Map<Integer, List<TrialValue<Double>>> rows = new HashMap<>();
    for (Reading reading : inspection.getReadings()) {
      rows.put(
          component.getStates().indexOf(reading.getState()),
          reading.getChances().stream().map(it -> number(it, 0)).toList());
    }
    return x -> {
      Map<Integer, List<Double>> readings = new HashMap<>();
      rows.forEach((state, row) -> readings.put(state, row(row, x)));
      return List.of(new Inspection(inspection.getName(), FREE, FREE, false, signals, readings));
    };
  }

  private static List<Double> row(List<TrialValue<Double>> row, double[] parameters) {
    List<Double> chances = new ArrayList<>(row.size());
    double total = 0;
    for (TrialValue<Double> cell : row) {
      double chance = chance(cell.at(parameters));
      chances.add(chance);
      total += chance;
    }
    require(Math.abs(total - 1) <= SLACK);
    double sum = total;
    chances.replaceAll(chance -> chance / sum);
    return chances;
  }

  private static double chance(double value) {
    require(value >= -HAIR && value <= 1 + SLACK);
    return Math.max(0, Math.min(1, value));
  }

  private TrialValue<Double> number(@Nullable Expression expression, double fallback) {
    if (expression == null) {
      return new TrialValue<>(new int[0], x -> fallback);
    }
    int bare = bare(expression);
    return compiled(expression, x -> bare >= 0 ? x[bare] : values(x).number(expression));
  }

  private TrialValue<Figure> figure(Expression expression) {
    int bare = bare(expression);
    return compiled(
        expression,
        x ->
            bare >= 0
                ? Figure.constant(x[bare])
                : FormulaFigure.of(values(x), expression, 0, places));
  }

  /** The fitted parameter that is all there is to an expression, which then needs no compiling. */
  private int bare(Expression expression) {
    return expression instanceof Reference reference
            && reference.getSymbol() instanceof Parameter parameter
        ? fitted.indexOf(parameter)
        : -1;
  }

  private <T> TrialValue<T> compiled(Expression expression, Function<double[], T> compiler) {
    expressions.add(expression);
    return new TrialValue<>(TrialValue.uses(expression, fitted), compiler);
  }

  private Values values(double[] parameters) {
    if (values == null || !Arrays.equals(valuesAt, parameters)) {
      Map<String, Double> all = new HashMap<>(set);
      for (int i = 0; i < parameters.length; i++) {
        all.put(fitted.get(i).getName(), parameters[i]);
      }
      values = Values.of((Model) component.eContainer(), all);
      valuesAt = parameters.clone();
    }
    return values;
  }

  private static void require(boolean valid) {
    if (!valid) {
      throw new Refusal("These values make no valid model.");
    }
  }
}

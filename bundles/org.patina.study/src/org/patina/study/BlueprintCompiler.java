package org.patina.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Values;
import org.patina.model.Action;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Failure;
import org.patina.model.Named;
import org.patina.model.PatinaFactory;
import org.patina.model.Reading;
import org.patina.model.Repair;
import org.patina.model.RepairOutcome;
import org.patina.model.Replacement;
import org.patina.model.State;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/** Turns a component of the model into the engine's {@link Blueprint}. */
final class BlueprintCompiler {
  private final Component component;
  private final Values values;
  private final List<State> states;
  private final Map<State, Integer> numbers = new HashMap<>();
  private final int[] places;

  /** The {@code states} are those to keep, in the order in which the engine numbers them. */
  BlueprintCompiler(Component component, Values values, List<State> states) {
    this.component = component;
    this.values = values;
    this.states = states;
    states.forEach(state -> numbers.put(state, numbers.size()));
    places = states.stream().mapToInt(state -> values.states(component).of(state)).toArray();
  }

  Blueprint compile() {
    Failure failure =
        Objects.requireNonNullElseGet(
            component.getFailure(), PatinaFactory.eINSTANCE::createFailure);
    List<Inspection> inspections = new ArrayList<>();
    List<Remedy> remedies = new ArrayList<>();
    for (Action action : component.getActions()) {
      if (action instanceof org.patina.model.Remedy remedy) {
        remedies.add(remedy(remedy));
      } else {
        inspections.add(inspection((org.patina.model.Inspection) action));
      }
    }
    Expression monitoring = component.getMonitoringCost();
    return new Blueprint(
        component.getName(),
        wearing(),
        new Steps(number(component.getStep(), 0), failure.isCountedFromStepStart()),
        Math.min(1, number(failure.getNoticed(), 1)),
        Math.min(1, number(failure.getNoticedLater(), 0)),
        new Costs(
            running(),
            figure(failure.getCost(), 0),
            figure(failure.getRunningCost(), 0),
            number(component.getDowntimeCost(), 0),
            monitoring == null ? OptionalDouble.empty() : OptionalDouble.of(number(monitoring, 0))),
        inspections,
        remedies);
  }

  private Wearing wearing() {
    if (component.getLifetime() != null) {
      return new Wearing.Life(values.law(component.getLifetime()));
    }
    if (component.getWear() != null) {
      return new Wearing.Wear(
          figure(component.getWear(), 0),
          new Scale(
              number(component.getStartsAt(), 0),
              values.number(component.getFailsAt()),
              (int) Math.round(number(component.getLevels(), 0))));
    }
    return new Wearing.States(
        states.stream().map(state -> new Wearing.State(state.getName(), state.isFailed())).toList(),
        arrows(TransitionKind.RATE),
        arrows(TransitionKind.PROBABILITY));
  }

  private List<Wearing.Arrow> arrows(TransitionKind kind) {
    List<Wearing.Arrow> arrows = new ArrayList<>();
    for (Transition transition : component.getTransitions()) {
      Integer from = numbers.get(transition.getSource());
      Integer to = numbers.get(transition.getTarget());
      if (transition.getKind() == kind && from != null && to != null) {
        arrows.add(new Wearing.Arrow(from, to, figure(transition.getValue(), 0)));
      }
    }
    return arrows;
  }

  /** A state's own running cost replaces the component's. */
  private Figure running() {
    Figure usual = figure(component.getRunningCost(), 0);
    if (states.isEmpty()) {
      return usual;
    }
    List<Figure> byState =
        states.stream()
            .map(
                state -> state.getRunningCost() == null ? usual : figure(state.getRunningCost(), 0))
            .toList();
    return new Figure() {
      @Override
      public double at(Circumstances at) {
        return byState.get(at.state()).at(at);
      }

      @Override
      public boolean dependsOn(Factor factor) {
        return byState.stream().anyMatch(figure -> figure.dependsOn(factor));
      }
    };
  }

  private Inspection inspection(org.patina.model.Inspection inspection) {
    Expression takes = inspection.getDuration();
    if (inspection.isOnline() && takes != null && !isFixed(values.compile(takes))) {
      throw Obstacle.unsupported(
          Spans.of(takes),
          "an `online` inspection whose length is random or depends on the component, which changes meanwhile",
          "Give one fixed duration.");
    }
    Map<Integer, List<Double>> readings = new HashMap<>();
    for (Reading reading : inspection.getReadings()) {
      double[] chances =
          reading.getChances().stream().mapToDouble(it -> Math.max(0, values.number(it))).toArray();
      double total = Arrays.stream(chances).sum();
      Integer state = numbers.get(reading.getState());
      if (state != null) {
        readings.put(state, Arrays.stream(chances).mapToObj(chance -> chance / total).toList());
      }
    }
    return new Inspection(
        inspection.getName(),
        figure(inspection.getCost(), 0),
        figure(takes, 0),
        inspection.isOnline(),
        inspection.getSignals().stream().map(Named::getName).toList(),
        readings);
  }

  private static boolean isFixed(Formula formula) {
    return !formula.isLaw() && Stream.of(VariableKind.values()).noneMatch(formula::uses);
  }

  private Remedy remedy(org.patina.model.Remedy remedy) {
    Set<State> listed = Set.copyOf(remedy.getAllowedFrom());
    Set<Integer> from =
        states.stream()
            .filter(
                state ->
                    listed.isEmpty()
                        ? remedy instanceof Replacement || !state.isFailed()
                        : listed.contains(state))
            .map(numbers::get)
            .collect(Collectors.toSet());
    var terms =
        new Remedy.Terms(
            figure(remedy.getCost(), 0),
            figure(remedy.getDuration(), 0),
            figure(remedy.getDelay(), 0),
            remedy.isIdle());
    if (!(remedy instanceof Repair repair)) {
      return new Remedy(
          remedy.getName(), new Remedy.Renewal(), terms, from, List.of(), OptionalInt.empty());
    }
    return new Remedy(
        repair.getName(),
        effect(repair),
        terms,
        from,
        repair.getSettings().stream()
            .map(
                it ->
                    new Remedy.Setting(
                        it.getName(), values.number(it.getLow()), values.number(it.getHigh())))
            .toList(),
        repair.getMaxTimes() == null
            ? OptionalInt.empty()
            : OptionalInt.of((int) Math.round(values.number(repair.getMaxTimes()))));
  }

  private Remedy.Effect effect(Repair repair) {
    if (repair.getTargetLevel() != null) {
      return new Remedy.ToLevel(figure(repair.getTargetLevel(), 0));
    }
    if (repair.getOutcomes().isEmpty()) {
      return new Remedy.Minimal();
    }
    Map<Integer, Figure> chances = new TreeMap<>();
    for (RepairOutcome outcome : repair.getOutcomes()) {
      Integer state = numbers.get(outcome.getState());
      if (state != null) {
        chances.put(state, figure(outcome.getChance(), 1));
      }
    }
    return new Remedy.ToStates(chances);
  }

  Figure figure(@Nullable Expression expression, double fallback) {
    return FormulaFigure.of(values, expression, fallback, places);
  }

  private double number(@Nullable Expression expression, double fallback) {
    return expression == null ? fallback : values.number(expression);
  }
}

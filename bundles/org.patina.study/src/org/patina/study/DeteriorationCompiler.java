package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Deterioration;
import org.patina.engine.deterioration.Lifetime;
import org.patina.engine.deterioration.NormalWear;
import org.patina.engine.deterioration.StateGraph;
import org.patina.engine.deterioration.Steps;
import org.patina.engine.law.Law;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Failure;
import org.patina.model.PatinaFactory;
import org.patina.model.State;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/** Works out how a component of the model wears, as the engine's {@link Deterioration}. */
final class DeteriorationCompiler {
  private final Component component;
  private final Values values;
  private final Conditions conditions;
  private final Failure failure;
  private final Steps steps;

  private DeteriorationCompiler(Component component, Values values, Conditions conditions) {
    this.component = component;
    this.values = values;
    this.conditions = conditions;
    failure =
        Objects.requireNonNullElseGet(
            component.getFailure(), PatinaFactory.eINSTANCE::createFailure);
    steps =
        component.getStep() == null
            ? Steps.NONE
            : new Steps(values.number(component.getStep()), failure.isCountedFromStepStart());
  }

  static Deterioration compile(Component component, Values values, Conditions conditions) {
    var compiler = new DeteriorationCompiler(component, values, conditions);
    if (!conditions.states().isEmpty()) {
      return compiler.graph();
    }
    return conditions.scale().map(compiler::wear).orElseGet(compiler::lifetime);
  }

  private Deterioration graph() {
    Figure usual = Figure.of(values, component.getRunningCost(), 0);
    List<Condition> states = new ArrayList<>();
    for (State state : conditions.states()) {
      Situation here = conditions.situations().get(states.size());
      Figure running =
          state.getRunningCost() == null ? usual : Figure.of(values, state.getRunningCost(), 0);
      states.add(
          state.isFailed()
              ? failed(state.getName(), here, state.getRunningCost())
              : new Condition.Working(state.getName(), running.in(here)));
    }
    return new StateGraph(
        states, steps, arrows(TransitionKind.RATE), arrows(TransitionKind.PROBABILITY));
  }

  private List<StateGraph.Transition> arrows(TransitionKind kind) {
    Map<State, Integer> numbers = conditions.numbers();
    List<StateGraph.Transition> arrows = new ArrayList<>();
    for (Transition transition : component.getTransitions()) {
      Integer from = numbers.get(transition.getSource());
      Integer to = numbers.get(transition.getTarget());
      if (transition.getKind() == kind && from != null && to != null) {
        double value =
            Figure.of(values, transition.getValue(), 0).in(conditions.situations().get(from));
        arrows.add(new StateGraph.Transition(from, to, value));
      }
    }
    return arrows;
  }

  private Deterioration wear(Scale scale) {
    Formula law = values.compile(component.getWear());
    Figure running = Figure.of(values, component.getRunningCost(), 0);
    List<Condition.Working> grades =
        IntStream.range(0, scale.levels())
            .mapToObj(
                at ->
                    new Condition.Working(
                        "level " + (at + 1), running.in(conditions.situations().get(at))))
            .toList();
    return new NormalWear(
        grades,
        failed("failed", conditions.situations().get(scale.levels()), null),
        steps,
        age -> normal(law.law(Situation.UNKNOWN.atAge(age))),
        scale.span());
  }

  private Law.Normal normal(Law law) {
    if (law instanceof Law.Normal normal) {
      return normal;
    }
    throw Obstacle.unsupported(
        Spans.of(component.getWear()),
        "wear that changes its kind of law with age",
        "Use `normal(...)` at every age.");
  }

  private Deterioration lifetime() {
    DoubleUnaryOperator running = age -> 0;
    if (component.getRunningCost() != null) {
      Formula formula = values.compile(component.getRunningCost());
      if (formula.uses(VariableKind.AGE)) {
        running = age -> formula.number(Situation.UNKNOWN.atAge(age));
      } else {
        double fixed = Figure.of(values, component.getRunningCost(), 0).in(Situation.UNKNOWN);
        running = age -> fixed;
      }
    }
    return new Lifetime(
        values.law(component.getLifetime()),
        running,
        failed("failed", conditions.situations().get(Lifetime.FAILED), null),
        steps);
  }

  /** A failed state's own running cost replaces the one in {@code failure}. */
  private Condition.Failed failed(String name, Situation here, @Nullable Expression ownRunning) {
    return new Condition.Failed(
        name,
        Figure.of(values, failure.getCost(), 0).in(here),
        Figure.of(values, ownRunning == null ? failure.getRunningCost() : ownRunning, 0).in(here),
        Figure.of(values, failure.getNoticed(), 1).in(here),
        Figure.of(values, failure.getNoticedLater(), 0).in(here));
  }
}

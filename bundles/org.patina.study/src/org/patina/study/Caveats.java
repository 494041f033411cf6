package org.patina.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Names;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.solving.GivingUp;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Situation;
import org.patina.lang.value.ValueException;
import org.patina.model.Action;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Failure;
import org.patina.model.Replacement;
import org.patina.model.State;
import org.patina.model.Study;

/** Warnings about a model that can be solved, each at the line that causes it. */
final class Caveats {
  private Caveats() {}

  /** The approximations that the component forces, or its states that can never fail. */
  static List<Problem> of(Component component, Variant variant) {
    if (component.getWear() == null) {
      return deadEnds(variant.component().blueprint(), variant.states());
    }
    List<Problem> problems = new ArrayList<>();
    for (String caveat : variant.component().deterioration().caveats()) {
      problems.add(Obstacle.APPROXIMATION.at(Spans.of(component.getWear()), caveat));
    }
    dependsOnLevelPastFailure(component, variant)
        .filter(
            place ->
                variant.component().blueprint().wearing() instanceof Wearing.Wear wear
                    && !wear.isGamma())
        .ifPresent(
            place ->
                problems.add(
                    Obstacle.APPROXIMATION.at(
                        place,
                        "Normal wear does not say how far past its limit a failed component is,"
                            + " so `level` is taken as that limit there. To choose the value"
                            + " yourself, write `if failed then ... else ...`.")));
    return problems;
  }

  /** A forgotten transition makes a component immortal, and then nothing is worth doing. */
  static List<Problem> deadEnds(Blueprint blueprint, List<State> states) {
    if (!(blueprint.wearing() instanceof Wearing.States graph)) {
      return List.of();
    }
    Map<Integer, List<Wearing.Arrow>> entering =
        Stream.concat(graph.rates().stream(), graph.probabilities().stream())
            .collect(Collectors.groupingBy(Wearing.Arrow::to));
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, graph.conditions()).filter(graph::isFailed).forEach(open::add);
    Set<Integer> mortal = new HashSet<>(open);
    while (!open.isEmpty()) {
      for (Wearing.Arrow arrow : entering.getOrDefault(open.pop(), List.of())) {
        if (mortal.add(arrow.from())) {
          open.add(arrow.from());
        }
      }
    }
    List<State> immortal =
        IntStream.range(0, graph.conditions())
            .filter(at -> !mortal.contains(at))
            .mapToObj(states::get)
            .toList();
    if (immortal.isEmpty()) {
      return List.of();
    }
    List<String> names = immortal.stream().limit(5).map(it -> "`" + it.getName() + "`").toList();
    return List.of(
        Obstacle.DEAD_END.at(
            Spans.of(immortal.get(0)),
            "Once in "
                + Names.joined(names, "or")
                + ", the component can never fail, so in the long run it may seem to need no care. Add a transition that leads on, unless that is meant."));
  }

  static List<Problem> givingUp(Study study, Variant variant, Evaluation best) {
    return GivingUp.warnings(variant.question(), best).stream()
        .map(
            warning ->
                Obstacle.GIVING_UP.at(
                    place(variant.source(), warning),
                    "In `" + study.getName() + "`: " + warning.message()))
        .toList();
  }

  /** The requirements that even the best entrant misses. */
  static List<Problem> unmet(Study study, Entry winner) {
    List<Compliance.Check> checks = winner.answer().compliance().checks();
    return IntStream.range(0, checks.size())
        .filter(at -> !checks.get(at).isMet())
        .mapToObj(
            at ->
                Obstacle.REQUIREMENT_UNMET.at(
                    Spans.of(study.getRequirements().get(at)),
                    "No policy that was found for `"
                        + study.getName()
                        + "` meets "
                        + (checks.size() > 1 ? "this with the other requirements" : "this")
                        + ". The closest, `"
                        + winner.entrant().name()
                        + "`, "
                        + Requirements.achievement(checks.get(at))
                        + ". Relax the bound, or allow more strategies or actions."))
        .toList();
  }

  private static Span place(Component component, GivingUp.Warning warning) {
    Optional<Expression> cost =
        switch (warning.cost()) {
          case DOWNTIME -> Optional.ofNullable(component.getDowntimeCost());
          case FAILED_RUNNING ->
              Optional.ofNullable(component.getFailure()).map(Failure::getRunningCost);
          case ACTION ->
              component.getActions().stream()
                  .filter(action -> action.getName().equals(warning.action()))
                  .findFirst()
                  .map(Action::getCost);
        };
    return cost.map(Spans::of).orElseGet(() -> Spans.of(component));
  }

  private static Optional<Span> dependsOnLevelPastFailure(Component component, Variant variant) {
    List<@Nullable Expression> figures = new ArrayList<>();
    if (component.getFailure() != null) {
      figures.add(component.getFailure().getCost());
      figures.add(component.getFailure().getRunningCost());
    }
    for (Action action : component.getActions()) {
      if (action instanceof Replacement replacement) {
        figures.addAll(
            Arrays.asList(action.getCost(), action.getDuration(), replacement.getDelay()));
      }
    }
    for (Expression figure : figures) {
      try {
        if (figure != null) {
          variant.values().compile(figure).law(new Situation(-1, true, 1, Double.NaN, 1, 1));
        }
      } catch (ValueException needsLevel) {
        return Optional.of(needsLevel.problem().span());
      }
    }
    return Optional.empty();
  }
}

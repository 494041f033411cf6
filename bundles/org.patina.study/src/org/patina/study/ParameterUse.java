package org.patina.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Option;
import org.patina.model.ActionCall;
import org.patina.model.AgeTimer;
import org.patina.model.CalendarTimer;
import org.patina.model.ConditionRule;
import org.patina.model.Expression;
import org.patina.model.Parameter;
import org.patina.model.Part;
import org.patina.model.Reference;
import org.patina.model.Repair;
import org.patina.model.StrategyCall;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/** Which parameters given from outside reach some part of a study, directly or through others. */
final class ParameterUse {
  /** A parameter or a function, with the study's own values or with those outside it. */
  private record Visit(EObject definition, boolean inStudy) {}

  private final Study study;
  private final Set<String> given;
  private final Map<EObject, List<Expression>> own = new HashMap<>();

  /** The formulas of the parameters that are {@code given} a value no longer count. */
  ParameterUse(Study study, Set<String> given) {
    this.study = study;
    this.given = given;
    study.getOverrides().forEach(it -> own.put(it.getParameter(), List.of(it.getValue())));
    study.getChoices().forEach(it -> own.put(it.getParameter(), it.getValues()));
  }

  /** Why a parameter has no say in the study, if it has none. */
  Optional<String> idleness(Parameter parameter) {
    if (reaching(parts()).contains(parameter)) {
      return Optional.empty();
    }
    if (study.getChoices().stream().anyMatch(it -> it.getParameter().equals(parameter))) {
      return Optional.of("the study picks its value with `choose`");
    }
    return Optional.of(
        own.containsKey(parameter)
            ? "the study fixes it in its `with` line"
            : "the study does not use it");
  }

  /** 1 for a parameter behind a count, the step for a time that must be whole steps, or else 0. */
  double grain(Parameter parameter, double base, double step, Strategies strategies) {
    List<Expression> counts = new ArrayList<>(options(strategies, Option.Kind.COUNT));
    List<Expression> times = new ArrayList<>(options(strategies, Option.Kind.TIME));
    List<Expression> steps = new ArrayList<>();
    for (EObject part : parts().stream().flatMap(ParameterUse::within).toList()) {
      if (part instanceof org.patina.model.Component component) {
        Stream.ofNullable(component.getLevels()).forEach(counts::add);
        Stream.ofNullable(component.getStep()).forEach(steps::add);
      } else if (part instanceof Part units) {
        Stream.ofNullable(units.getCount()).forEach(counts::add);
      } else if (part instanceof TotalCost total) {
        times.add(total.getHorizon());
      } else if (part instanceof Repair repair) {
        Stream.ofNullable(repair.getMaxTimes()).forEach(counts::add);
      } else if (part instanceof ActionCall call
          && call.getAction() instanceof org.patina.model.Inspection) {
        Stream.ofNullable(call.getAfter()).forEach(times::add);
      } else if (part instanceof ConditionRule rule) {
        Stream.ofNullable(rule.getFromAge()).forEach(times::add);
      } else if (part instanceof AgeTimer timer) {
        times.add(timer.getAge());
      } else if (part instanceof CalendarTimer timer) {
        times.add(timer.getPeriod());
      }
    }
    if (base == Math.rint(base) && reaching(counts).contains(parameter)) {
      return 1;
    }
    boolean isTime =
        times.stream()
            .anyMatch(it -> it instanceof Reference use && use.getSymbol().equals(parameter));
    return isTime && !own.containsKey(parameter) && !reaching(steps).contains(parameter) ? step : 0;
  }

  private List<Expression> options(Strategies strategies, Option.Kind kind) {
    List<Expression> values = new ArrayList<>();
    for (StrategyCall call : study.getStrategies()) {
      List<String> names =
          strategies.named(call.getStrategy()).orElseThrow().declaration().options().stream()
              .filter(option -> option.kind() == kind)
              .map(Option::name)
              .toList();
      call.getOptions().stream()
          .filter(option -> names.contains(option.getName()))
          .forEach(option -> values.add(option.getValue()));
    }
    return values;
  }

  private List<EObject> parts() {
    List<EObject> parts = new ArrayList<>(Assets.all(study));
    parts.add(study.getObjective());
    parts.addAll(study.getRequirements());
    parts.addAll(study.getStrategies());
    study.getPolicies().stream().filter(it -> it.getSolved() == null).forEach(parts::add);
    return parts;
  }

  private Set<EObject> reaching(List<? extends EObject> parts) {
    Set<EObject> reaching = new HashSet<>();
    Set<Visit> seen = new HashSet<>();
    Deque<Visit> open = new ArrayDeque<>();
    parts.stream().flatMap(ParameterUse::uses).forEach(it -> open.add(new Visit(it, true)));
    while (!open.isEmpty()) {
      Visit visit = open.pop();
      EObject definition = visit.definition();
      if (!seen.add(visit)) {
        continue;
      }
      List<Expression> replacing = visit.inStudy() ? own.get(definition) : null;
      if (replacing != null) {
        // In `with a = 2 * a`, the second `a` is the one outside the study.
        replacing.stream()
            .flatMap(ParameterUse::uses)
            .forEach(it -> open.add(new Visit(it, !it.equals(definition))));
      } else if (definition instanceof Parameter parameter) {
        reaching.add(parameter);
        if (!given.contains(parameter.getName())) {
          uses(parameter.getValue()).forEach(it -> open.add(new Visit(it, visit.inStudy())));
        }
      } else {
        uses(definition).forEach(it -> open.add(new Visit(it, visit.inStudy())));
      }
    }
    return reaching;
  }

  /** The parameters and functions that a part names. */
  private static Stream<EObject> uses(EObject part) {
    return within(part)
        .flatMap(it -> it.eCrossReferences().stream())
        .filter(it -> it instanceof Parameter || it instanceof org.patina.model.Function);
  }

  private static Stream<EObject> within(EObject part) {
    return EcoreUtil2.eAllOfType(part, EObject.class).stream();
  }
}

package org.patina.lang.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.Spans;
import org.patina.model.Call;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Function;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.Reference;

/**
 * The value of every parameter, worked out once, each after those that it uses. A parameter that
 * has none keeps its problem, and every use repeats that same problem.
 */
final class Parameters {
  private record Visit(Named definition, Iterator<Named> pending) {}

  private final Map<String, Double> set;
  private final Map<Parameter, Expression> replaced;
  private final @Nullable Parameters outer;
  private final Units units;
  private final Map<Component, StateIndex> states;
  private final Map<Parameter, Double> values = new HashMap<>();
  private final Map<Named, ValueException> faults = new HashMap<>();

  /**
   * Works out the values.
   *
   * @param replaced a study's own values, which win over {@code set}
   * @param outer the values outside that study
   */
  Parameters(
      Model model,
      Map<String, Double> set,
      Map<Parameter, Expression> replaced,
      @Nullable Parameters outer) {
    this.set = Map.copyOf(set);
    this.replaced = replaced;
    this.outer = outer;
    states = outer == null ? new ConcurrentHashMap<>() : outer.states;
    units = new Units(model, this::number);
    Set<Named> done = new HashSet<>();
    model.getParameters().forEach(parameter -> settle(parameter, done));
    model.getFunctions().forEach(function -> settle(function, done));
  }

  Units units() {
    return units;
  }

  StateIndex states(Component component) {
    return states.computeIfAbsent(component, key -> new StateIndex(key.getStates()));
  }

  double value(Parameter parameter) {
    requireSound(parameter);
    return Objects.requireNonNull(values.get(parameter));
  }

  double valueAt(Reference reference, Parameter parameter) {
    return outer != null && meansOuter(reference, parameter)
        ? outer.value(parameter)
        : value(parameter);
  }

  void requireSound(Named definition) {
    ValueException fault = faults.get(definition);
    if (fault != null) {
      throw fault;
    }
  }

  private double number(Expression expression) {
    return Translator.constant(expression, ValueType.NUMBER, this, Map.of())
        .numberAt(Situation.UNKNOWN);
  }

  /** In {@code with a = 2 * a}, the second {@code a} is the one outside the study. */
  private boolean meansOuter(Reference reference, Parameter parameter) {
    Expression own = replaced.get(parameter);
    return own != null && EcoreUtil2.isAncestor(own, reference);
  }

  /** Depth first with a stack of its own, since a chain of parameters may be very long. */
  private void settle(Named start, Set<Named> done) {
    if (done.contains(start)) {
      return;
    }
    Deque<Visit> path = new ArrayDeque<>();
    Set<Named> onPath = new HashSet<>(Set.of(start));
    path.push(new Visit(start, usedBy(start).iterator()));
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (!visit.pending.hasNext()) {
        onPath.remove(path.pop().definition);
        done.add(visit.definition);
        evaluate(visit.definition);
        continue;
      }
      Named next = visit.pending.next();
      if (onPath.contains(next)) {
        markCycle(path, next);
      } else if (!done.contains(next)) {
        onPath.add(next);
        path.push(new Visit(next, usedBy(next).iterator()));
      }
    }
  }

  private @Nullable Expression formula(Named definition) {
    if (definition instanceof Parameter parameter) {
      return replaced.getOrDefault(
          parameter, set.containsKey(parameter.getName()) ? null : parameter.getValue());
    }
    return ((Function) definition).getBody();
  }

  private List<Named> usedBy(Named definition) {
    List<Named> used = new ArrayList<>();
    Expression formula = formula(definition);
    if (formula != null) {
      for (Iterator<EObject> parts = EcoreUtil2.eAll(formula); parts.hasNext(); ) {
        EObject part = parts.next();
        if (part instanceof Reference reference
            && reference.getSymbol() instanceof Parameter parameter
            && !parameter.eIsProxy()
            && !meansOuter(reference, parameter)) {
          used.add(parameter);
        } else if (part instanceof Call call
            && call.getFunction() instanceof Function function
            && !function.eIsProxy()) {
          used.add(function);
        }
      }
    }
    return used;
  }

  private void evaluate(Named definition) {
    if (faults.containsKey(definition)) {
      return;
    }
    try {
      if (definition instanceof Parameter parameter) {
        Expression formula = formula(parameter);
        values.put(parameter, formula == null ? setValue(parameter) : number(formula));
      } else {
        // What is wrong with a function in every call is its own fault, not that of each caller.
        Translator.compile(((Function) definition).getBody(), this, Map.of());
      }
    } catch (ValueException fault) {
      faults.put(definition, fault);
    }
  }

  private double setValue(Parameter parameter) {
    double value = Objects.requireNonNull(set.get(parameter.getName()));
    if (!Double.isFinite(value)) {
      throw Mistake.UNDEFINED_VALUE.raise(
          Spans.of(parameter),
          "`"
              + parameter.getName()
              + "` is set to a value that is "
              + Numerals.brief(value)
              + ". Set it to a number.");
    }
    return value;
  }

  private void markCycle(Deque<Visit> path, Named start) {
    List<Named> cycle = new ArrayList<>();
    for (Visit visit : path) {
      ValueException known = faults.get(visit.definition);
      if (known != null) {
        // Tangled with a cycle that has its message already.
        cycle.forEach(member -> faults.put(member, known));
        return;
      }
      cycle.add(visit.definition);
      if (visit.definition.equals(start)) {
        break;
      }
    }
    Collections.reverse(cycle);
    ValueException fault = describe(cycle);
    cycle.forEach(member -> faults.put(member, fault));
  }

  /** Blames the same member wherever the search entered: a study's own, or else the first. */
  private ValueException describe(List<Named> cycle) {
    Named blamed =
        Collections.min(
            cycle,
            Comparator.comparing((Named member) -> !replaced.containsKey(member))
                .thenComparing(member -> member instanceof Function)
                .thenComparing(member -> Spans.of(member).offset()));
    Collections.rotate(cycle, -cycle.indexOf(blamed));
    String chain =
        cycle.stream()
                .limit(6)
                .map(member -> "`" + member.getName() + "` -> ")
                .collect(Collectors.joining())
            + (cycle.size() > 6 ? "... -> `" : "`")
            + blamed.getName()
            + "`";
    Expression own = replaced.get(blamed);
    return blamed instanceof Function
        ? Mistake.RECURSIVE_FUNCTION.raise(
            Spans.of(blamed),
            "This function calls itself: " + chain + ". Write it as a closed formula.")
        : Mistake.CYCLIC_PARAMETER.raise(
            Spans.of(own == null ? blamed : own),
            "This parameter depends on itself: " + chain + ". Give one of them a plain value.");
  }
}

package org.patina.lang.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.lang.diff.Change.Kind;
import org.patina.lang.diff.Change.Value;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.CallArguments;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.ByState;
import org.patina.model.Call;
import org.patina.model.Choice;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Named;
import org.patina.model.NumberLiteral;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Study;

/**
 * Compares two formulas: spelled alike, rewritten to the same value, or changed and by how much.
 */
final class Formulas {
  private record Branches(@Nullable Expression old, @Nullable Expression current) {}

  private final Version before;
  private final Version after;
  private final Counterparts counterparts;
  private final Spelling spelling;
  private final Map<String, Integer> unknowns = new HashMap<>();

  Formulas(Version before, Version after, Counterparts counterparts) {
    this.before = before;
    this.after = after;
    this.counterparts = counterparts;
    spelling = new Spelling(counterparts::name);
  }

  /** Spells parts with the values of their formulas. */
  Spelling valued(Values values) {
    return new Spelling(counterparts::name, new NormalForm(values, spelling, unknowns));
  }

  List<Change> compare(Label label, @Nullable Expression old, @Nullable Expression current) {
    if (old == null || current == null) {
      return List.of(Change.of(label, value(before, old), value(after, current)));
    } else if (spelling.of(old).equals(spelling.of(current))) {
      return List.of();
    }
    Value was = value(before, old);
    Value is = value(after, current);
    Change rewritten = Change.of(Kind.REWRITTEN, label, was, is);
    if (sameValue(old, current)) {
      List<String> studies = studiesThatTellApart(old, current, factor(old, current).orElse(1));
      return List.of(
          studies.isEmpty()
              ? rewritten
              : Change.of(label, was, is)
                  .noting(
                      "The value is the same with the file's parameters, but not with those of study "
                          + String.join(", ", studies)
                          + "."));
    }
    return inDetail(label, old, current)
        .map(details -> details.isEmpty() ? List.of(rewritten) : details)
        .orElseGet(() -> List.of(Change.of(label, was, is).by(percent(old, current))));
  }

  /** Whether two parts are alike once their formulas are worked out, in units that are the same. */
  boolean sameWorth(EObject old, EObject current) {
    return agree(
        worths(before, old, values -> valued(values).of(old)),
        worths(after, current, values -> valued(values).of(current)));
  }

  /** Whether two formulas stand for the same quantity, even if the time unit has changed. */
  boolean sameValue(Expression old, Expression current) {
    OptionalDouble factor = factor(old, current);
    if (factor.isEmpty()) {
      return false;
    } else if (Dimension.sameTime(before, after)) {
      // Rounding explains no difference between two plain numbers.
      return (isPlain(old) && isPlain(current))
          ? before.number(old).equals(after.number(current))
          : sameWorth(old, current);
    }
    OptionalDouble was = before.number(old);
    OptionalDouble is = after.number(current);
    return was.isPresent()
        && is.isPresent()
        && isClose(was.getAsDouble() * factor.getAsDouble(), is.getAsDouble());
  }

  static boolean isClose(double one, double other) {
    return Math.abs(one - other) <= 1e-14 * Math.abs(one);
  }

  OptionalDouble percent(Expression old, Expression current) {
    OptionalDouble factor = factor(old, current);
    OptionalDouble was = before.number(old);
    OptionalDouble is = after.number(current);
    return factor.isPresent() && was.isPresent() && is.isPresent()
        ? Change.percent(was.getAsDouble() * factor.getAsDouble(), is.getAsDouble())
        : OptionalDouble.empty();
  }

  private OptionalDouble factor(Expression old, Expression current) {
    Dimension dimension = Dimension.of(current);
    return dimension == Dimension.of(old)
        ? dimension.factor(before, after)
        : OptionalDouble.empty();
  }

  private static boolean isPlain(Expression formula) {
    return formula instanceof NumberLiteral number
        && !number.isPercent()
        && number.getUnit() == null;
  }

  /** What something comes to under each combination of the choices that hold at a place. */
  private Map<Set<String>, String> worths(
      Version version, EObject place, java.util.function.Function<Values, String> worth) {
    Study study = EcoreUtil2.getContainerOfType(place, Study.class);
    Map<Set<String>, String> worths = new HashMap<>();
    try {
      for (Values values : version.valuesAt(place)) {
        worths.put(study == null ? Set.of() : chosen(study, values), worth.apply(values));
      }
      return worths;
    } catch (ValueException mistake) {
      return Map.of();
    }
  }

  Set<String> chosen(Study study, Values values) {
    return study.getChoices().stream()
        .map(Choice::getParameter)
        .filter(it -> !it.eIsProxy())
        .map(it -> counterparts.name(it) + Polynomial.constant(values.value(it)).text())
        .collect(Collectors.toSet());
  }

  /** The same values, and the same under each choice that both versions offer. */
  private static boolean agree(Map<Set<String>, String> was, Map<Set<String>, String> is) {
    return !was.isEmpty()
        && Set.copyOf(was.values()).equals(Set.copyOf(is.values()))
        && was.entrySet().stream()
            .allMatch(it -> is.getOrDefault(it.getKey(), it.getValue()).equals(it.getValue()));
  }

  /** A study's own parameters may part two formulas that agree under the file's. */
  List<String> studiesThatTellApart(Expression old, Expression current, double factor) {
    if (EcoreUtil2.getContainerOfType(current, Study.class) != null) {
      return List.of();
    }
    Component component = Names.componentAt(current);
    List<String> names = new ArrayList<>();
    for (Study study : after.model().getStudies()) {
      Named former = counterparts.formerly(study).orElse(null);
      boolean elsewhere =
          component != null
              && study.getAsset() instanceof Component subject
              && !subject.equals(component);
      if (former != null && !elsewhere) {
        Map<Set<String>, String> was =
            worths(
                before,
                former,
                values ->
                    factor == 1
                        ? valued(values).of(old)
                        : Polynomial.constant(factor * values.number(old)).text());
        if (!agree(was, worths(after, study, values -> valued(values).of(current)))) {
          names.add(study.getName());
        }
      }
    }
    return names;
  }

  /** State by state for a table, and argument by argument for a law or function. */
  private Optional<List<Change>> inDetail(Label label, Expression old, Expression current) {
    Component from = Names.componentAt(old);
    Component to = Names.componentAt(current);
    if ((old instanceof ByState || current instanceof ByState)
        && from != null
        && to != null
        && isSound(old, from)
        && isSound(current, to)) {
      return Optional.of(byState(label, old, from, current, to));
    }
    if (old instanceof Call was
        && current instanceof Call is
        && spelling
            .of(was, Literals.CALL__FUNCTION)
            .equals(spelling.of(is, Literals.CALL__FUNCTION))
        && inputs(was).equals(inputs(is))) {
      try {
        List<Expression> olds = CallArguments.inOrder(was);
        List<Expression> news = CallArguments.inOrder(is);
        List<String> inputs = inputs(is);
        if (olds.size() == inputs.size() && news.size() == inputs.size()) {
          List<Change> changes = new ArrayList<>();
          for (int i = 0; i < inputs.size(); i++) {
            String argument = ", " + inputs.get(i) + " of " + is.getFunction().getName();
            changes.addAll(compare(label.and(argument), olds.get(i), news.get(i)));
          }
          return Optional.of(changes);
        }
      } catch (ValueException wrongCall) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  private List<String> inputs(Call call) {
    return call.getFunction().getInputs().stream().map(counterparts::name).toList();
  }

  /** Whether every line of a table is the value in some state, so that none is overlooked. */
  private static boolean isSound(Expression formula, Component component) {
    Set<Expression> used = Set.copyOf(NormalForm.branches(formula, component).values());
    return formula instanceof ByState table
        ? used.size() == table.getCases().size() + (table.getFallback() == null ? 0 : 1)
            && table.getCases().stream()
                .flatMap(it -> it.getStates().stream())
                .noneMatch(EObject::eIsProxy)
        : !used.isEmpty();
  }

  private List<Change> byState(
      Label label, Expression old, Component from, Expression current, Component to) {
    Map<String, Expression> olds = new LinkedHashMap<>();
    NormalForm.branches(old, from).forEach((state, it) -> olds.put(counterparts.name(state), it));
    Map<Branches, List<String>> groups = new LinkedHashMap<>();
    NormalForm.branches(current, to)
        .forEach(
            (state, it) ->
                groups
                    .computeIfAbsent(
                        new Branches(olds.remove(state.getName()), it), k -> new ArrayList<>())
                    .add(state.getName()));
    olds.forEach(
        (name, it) ->
            groups.computeIfAbsent(new Branches(it, null), k -> new ArrayList<>()).add(name));
    List<Change> changes = new ArrayList<>();
    groups.forEach(
        (pair, states) ->
            changes.addAll(
                compare(label.and(" in " + String.join(", ", states)), pair.old, pair.current)));
    return changes;
  }

  private static @Nullable Value value(Version version, @Nullable Expression formula) {
    if (formula == null) {
      return null;
    }
    OptionalDouble number = version.number(formula);
    return new Value(
        Written.text(formula),
        number,
        number.isPresent() ? Dimension.of(formula).unit(version) : "",
        Spans.of(formula).offset());
  }
}

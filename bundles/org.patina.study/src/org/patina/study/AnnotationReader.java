package org.patina.study;

import org.patina.model.Monitor;
import org.patina.model.Availability;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patina.lang.value.Mistake;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.lang.problem.Problem;
import org.patina.model.RecordedValue;
import org.patina.engine.Refusal;
import org.patina.model.Solved;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.engine.solving.Strategies;
import java.util.stream.Stream;
import org.patina.model.Study;
import org.patina.lang.validation.Validator;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Policy;
import org.patina.model.Component;
import org.patina.study.StoredPolicy.Compiled;
import org.patina.study.StoredPolicy.Standing;

/** Reads a study's {@code @solved} policies back, without solving. */
final class AnnotationReader {
  private final Study study;
  private final Strategies strategies;
  private final List<Problem> problems;

  AnnotationReader(Study study, Strategies strategies, List<Problem> problems) {
    this.study = study;
    this.strategies = strategies;
    this.problems = problems;
  }

  /** The best first and a tie to the simpler, then bounds, then those that are out of date. */
  List<StoredPolicy> ranked() {
    return study.getPolicies().stream()
        .filter(policy -> policy.getSolved() != null)
        .sorted(Comparator.comparing(this::monitorsForFree).thenComparingDouble(this::badness).thenComparingInt(this::complexity))
        .map(this::read)
        .sorted(
Comparator.comparing(StoredPolicy::standing))
        .toList();
  }

  private double badness(Policy policy) {
    return Optional.ofNullable(policy.getSolved().getValue())
        .map(value -> study.getObjective() instanceof Availability ? -value : value)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private int complexity(Policy policy) {
    return Optional.ofNullable(policy.getSolved().getStrategy())
        .flatMap(strategies::named)
        .map(it -> it.declaration().complexity())
        .orElse(Integer.MAX_VALUE);
  }

  private StoredPolicy read(Policy policy) {
    Standing standing = standing(policy);
    return new StoredPolicy(
        study.getName(),
        policy.getName(),
        standing,
        PolicyCompiler.text(policy),
        standing == Standing.UNCHECKED
            ? Optional.empty()
            : Validator.valuesFor(policy).flatMap(values -> compile(policy, values, standing)));
  }

  private Standing standing(Policy policy) {
    if (problems.stream().anyMatch(Problem::isError)) {
      return Standing.UNCHECKED;
    }
    Span place = Spans.firstWord(policy.getSolved());
    return problems.stream()
            .anyMatch(it -> it.code().equals(Mistake.STALE_POLICY.code()) && it.span().equals(place))
        ? Standing.STALE
        : Standing.FRESH;
  }

  private Optional<Compiled> compile(Policy policy, Values values, Standing standing) {
    try {
      Component component = Variant.componentOf(study);
      Variant variant = Variant.compile(study, component, values);
      Double value = policy.getSolved().getValue();
      return PolicyCompiler.compile(policy, variant)
          .map(compiled -> Instructions.of(compiled, variant.component()))
          .map(
              lines ->
                  new Compiled(
                      variant.terms(study, component),
                      variant.component().blueprint(),
                      lines,
                      given(policy.getSolved(), values),
                      standing == Standing.FRESH && value != null
                          ? OptionalDouble.of(value)
                          : OptionalDouble.empty(),
                      monitorsForFree(policy)));
    } catch (ValueException | Refusal unfit) {
      return Optional.empty();
    }
  }

  private boolean monitorsForFree(Policy policy) {
    return study.getAsset() instanceof Component component
        && component.getMonitoringCost() == null
        && policy.getRules().stream().anyMatch(it -> it.getDecision() instanceof Monitor);
  }

  private static Map<String, Double> given(Solved solved, Values values) {
    Map<String, Double> given = new LinkedHashMap<>(values.chosen());
    for (RecordedValue entry : solved.getOverrides()) {
      given.putIfAbsent(entry.getName(), Double.valueOf(entry.getValue().replace(" ", "")));
    }
    return given;
  }
}

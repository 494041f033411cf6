package org.patina.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.patina.engine.Refusal;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.solving.Strategies;
import org.patina.engine.system.GroupPolicy;
import org.patina.engine.system.SystemQuestion;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.validation.Validator;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Availability;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Monitor;
import org.patina.model.Parameter;
import org.patina.model.Policy;
import org.patina.model.Solved;
import org.patina.model.Study;
import org.patina.study.StoredPolicy.Compiled;
import org.patina.study.StoredPolicy.Standing;

/** Reads a study's {@code @solved} policies back, without searching. */
final class AnnotationReader {
  private final Study study;
  private final Strategies strategies;
  private final List<Problem> problems;

  /**
   * A policy with what ranks it.
   *
   * @param cost what breaks a tie in availability; otherwise 0
   */
  private record Rival(StoredPolicy policy, boolean bound, double badness, double cost) {
    boolean beats(Rival other) {
      if (policy.standing() != other.policy.standing()) {
        return policy.standing() == Standing.FRESH;
      }
      if (bound != other.bound) {
        return other.bound;
      }
      return Result.isTie(badness, other.badness)
          ? cost < other.cost && !Result.isTie(cost, other.cost)
          : badness < other.badness;
    }
  }

  AnnotationReader(Study study, Strategies strategies, List<Problem> problems) {
    this.study = study;
    this.strategies = strategies;
    this.problems = problems;
  }

  /** In the order of {@link Entry#ranked}, and then those that are out of date. */
  List<StoredPolicy> ranked() {
    List<Rival> left = new ArrayList<>();
    study.getPolicies().stream()
        .filter(policy -> policy.getSolved() != null)
        .sorted(Comparator.comparingInt(this::complexity))
        .forEachOrdered(policy -> left.add(read(policy)));
    List<StoredPolicy> ranked = new ArrayList<>();
    while (!left.isEmpty()) {
      int best = 0;
      for (int other = 1; other < left.size(); other++) {
        best = left.get(other).beats(left.get(best)) ? other : best;
      }
      ranked.add(left.remove(best).policy());
    }
    return ranked;
  }

  private int complexity(Policy policy) {
    return Optional.ofNullable(policy.getSolved().getStrategy())
        .flatMap(strategies::named)
        .map(it -> it.declaration().complexity())
        .orElse(Integer.MAX_VALUE);
  }

  private Rival read(Policy policy) {
    if (problems.stream().anyMatch(Problem::isError)) {
      return asWritten(policy, Standing.UNCHECKED);
    }
    try {
      return Validator.valuesFor(policy)
          .flatMap(values -> compile(policy, values))
          .orElseGet(() -> asWritten(policy, Standing.STALE));
    } catch (ValueException | Refusal unfit) {
      return asWritten(policy, Standing.STALE);
    }
  }

  private Rival asWritten(Policy policy, Standing standing) {
    return new Rival(
        stored(policy, standing, Optional.empty()),
        monitorsForFree(policy),
        badness(recorded(policy)),
        0);
  }

  private Optional<Rival> compile(Policy policy, Values values) {
    Validator.requireSolvable(study, values);
    if (!(study.getAsset() instanceof Component component)) {
      return Optional.of(
          audit(policy, SystemVariant.compile(study, values, UnaryOperator.identity())));
    }
    Variant variant = Variant.compile(study, component, values);
    return PolicyCompiler.compile(policy, variant).map(rules -> audit(policy, rules, variant));
  }

  private Rival audit(Policy policy, org.patina.engine.policy.Policy rules, Variant variant) {
    var audit = new Audit(rules, variant.question());
    OptionalDouble recorded = recorded(policy);
    Optional<Audit.Finding> finding =
        hasStaleWarning(policy) ? Optional.empty() : audit.confirm(recorded);
    boolean bound =
        finding.flatMap(Audit.Finding::freeSensor).orElseGet(() -> monitorsForFree(policy))
            || (!limitsIntervals(policy.getSolved()) && audit.isCeaseless());
    var meaning =
        new Compiled(
            variant.terms(study),
            new Result.Subject(variant.component().blueprint(), rules, variant.objective()),
            Instructions.of(rules, variant.component()),
            given(policy.getSolved(), variant.values()),
            finding.isPresent() ? recorded : OptionalDouble.empty(),
            bound,
            finding
                .flatMap(Audit.Finding::evaluation)
                .map(it -> Compliance.of(variant.requirements(), it)));
    return new Rival(
        stored(policy, finding.isPresent() ? Standing.FRESH : Standing.STALE, Optional.of(meaning)),
        bound,
        badness(finding.map(Audit.Finding::value).orElse(recorded)),
        study.getObjective() instanceof Availability
            ? finding.map(Audit.Finding::cost).orElse(0.0)
            : 0);
  }

  private Rival audit(Policy policy, SystemVariant variant) {
    GroupPolicy rules = PartRules.compile(policy, variant);
    SystemQuestion question = variant.question();
    OptionalDouble recorded = recorded(policy);
    Optional<Audit.Finding> finding =
        hasStaleWarning(policy) ? Optional.empty() : Audit.confirm(rules, question, recorded);
    var meaning =
        new Compiled(
            variant.terms(study),
            new Result.SystemSubject(question.assembly(), rules, question.objective()),
            PartInstructions.of(rules, question.assembly()),
            given(policy.getSolved(), variant.values()),
            finding.isPresent() ? recorded : OptionalDouble.empty(),
            false,
            finding
                .flatMap(Audit.Finding::evaluation)
                .map(it -> Compliance.of(variant.requirements(), it)));
    Standing standing = finding.isPresent() ? Standing.FRESH : Standing.STALE;
    return new Rival(stored(policy, standing, Optional.of(meaning)), false, badness(recorded), 0);
  }

  private StoredPolicy stored(Policy policy, Standing standing, Optional<Compiled> meaning) {
    return new StoredPolicy(
        study.getName(), policy.getName(), standing, PolicyCompiler.text(policy), meaning);
  }

  private static OptionalDouble recorded(Policy policy) {
    Double value = policy.getSolved().getValue();
    return value == null || !Double.isFinite(value)
        ? OptionalDouble.empty()
        : OptionalDouble.of(value);
  }

  private double badness(OptionalDouble value) {
    return value.isEmpty()
        ? Double.MAX_VALUE
        : study.getObjective() instanceof Availability ? -value.getAsDouble() : value.getAsDouble();
  }

  private boolean hasStaleWarning(Policy policy) {
    Span place = Spans.firstWord(policy.getSolved());
    return problems.stream()
        .anyMatch(it -> it.code().equals(Mistake.STALE_POLICY.code()) && it.span().equals(place));
  }

  private boolean monitorsForFree(Policy policy) {
    return study.getAsset() instanceof Component component
        && component.getMonitoringCost() == null
        && policy.getRules().stream().anyMatch(it -> it.getDecision() instanceof Monitor);
  }

  private static boolean limitsIntervals(Solved solved) {
    return solved.getOptions().stream()
        .anyMatch(it -> List.of("shortest", "multiple_of", "every").contains(it.getName()));
  }

  /** A {@code set} counts only where it names a parameter to which the study gives no value. */
  private Map<String, Double> given(Solved solved, Values values) {
    Map<String, Double> given = new LinkedHashMap<>(values.chosen());
    for (Parameter parameter : ((Model) study.eContainer()).getParameters()) {
      if (solved.getOverrides().stream().anyMatch(it -> it.getName().equals(parameter.getName()))
          && study.getOverrides().stream().noneMatch(it -> parameter.equals(it.getParameter()))) {
        given.putIfAbsent(parameter.getName(), values.value(parameter));
      }
    }
    return given;
  }
}

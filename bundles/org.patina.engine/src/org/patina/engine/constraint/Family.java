package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.search.TimeRange;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Strategy;

/** The policies of a strategy's family, as far as a search from outside can tell them. */
final class Family {
  private final Enquiry question;
  private final Component component;
  private final Leeway leeway;

  private Family(Enquiry question, Leeway leeway) {
    this.question = question;
    this.leeway = leeway;
    component = question.component();
  }

  static Family of(Strategy strategy, Enquiry question, Options options) {
    return new Family(
        question,
        strategy instanceof BuiltInStrategy own
            ? own.leeway(question, options)
            : Leeway.of(Leeway.Shape.UNKNOWN));
  }

  Enquiry question() {
    return question;
  }

  Leeway leeway() {
    return leeway;
  }

  Leeway.Shape shape() {
    return leeway.shape();
  }

  /** Whether only the strategy itself can say what is in the family. */
  boolean isClosed() {
    return shape() == Leeway.Shape.UNKNOWN || shape() == Leeway.Shape.ZONES;
  }

  /** Whether the strategy's own search is local or works on a grid, and so proves nothing. */
  boolean isRough() {
    return shape() == Leeway.Shape.ZONES
        || shape() == Leeway.Shape.BELIEF
        || isMeasured()
        || (shape().decidesByCondition() && component.ages());
  }

  boolean isMeasured() {
    return component.deterioration() instanceof MeasuredWear;
  }

  /** Whether there is nothing to choose but an age, or not even that. */
  boolean isPlain() {
    return shape() == Leeway.Shape.ON_FAILURE
        ? IntStream.range(0, question.conditions())
                .filter(this::isFailed)
                .allMatch(at -> component.remediesFor(at).size() == 1)
            && !hasSettings()
        : shape() == Leeway.Shape.AT_AGE && component.remedies().size() == 1 && !hasSettings();
  }

  /** Whether a policy is one decision for each condition, and no more. */
  boolean isTabular() {
    return (shape().decidesByCondition() || shape() == Leeway.Shape.ON_FAILURE)
        && !isMeasured()
        && !component.ages()
        && !component.deterioration().ages()
        && !hasSettings()
        && !(question.objective() instanceof Objective.TotalCost)
        && component.remedies().stream().allMatch(it -> it.mostTimes().isEmpty());
  }

  private boolean hasSettings() {
    return component.remedies().stream().anyMatch(it -> !it.settings().isEmpty());
  }

  boolean isFailed(int condition) {
    return component.conditions().get(condition).failed();
  }

  /** Of which every interval is a multiple, or 0. */
  double unit() {
    return leeway.multiple().orElse(question.blueprint().steps().length());
  }

  /** The times that the strategy itself would try. */
  TimeRange times() {
    return new TimeRange(question.timeScale(), leeway.shortest(), leeway.longest(), unit(), false);
  }

  /** The repairs and replacements that need no further rule or setting. */
  List<Decision> acts(int condition) {
    if (!isFailed(condition) && !shape().decidesByCondition()) {
      return List.of();
    }
    return component.remediesFor(condition).stream()
        .filter(it -> it.settings().isEmpty() && it.mostTimes().isEmpty())
        .filter(
            it ->
                it.replaces()
                    || (shape() == Leeway.Shape.AT_AGE
                        ? it.effect() instanceof Remedy.Minimal
                        : shape() != Leeway.Shape.BELIEF))
        .<Decision>map(Decision.Act::new)
        .toList();
  }

  /** The ways to run on, given the intervals on offer. With none, a single interval is "never". */
  List<Decision> runs(int condition, List<Double> intervals) {
    List<Decision> runs = new ArrayList<>();
    if (isFailed(condition)) {
      return runs;
    }
    if (shape() == Leeway.Shape.MONITORED) {
      return List.of(Decision.MONITOR);
    }
    if (shape() == Leeway.Shape.ON_FAILURE
        || (mayWait(condition) && (shape() == Leeway.Shape.OWN_INTERVALS || intervals.isEmpty()))) {
      runs.add(Decision.WAIT);
    }
    for (double time : intervals) {
      component.inspections().forEach(it -> runs.add(new Decision.Inspect(it, time)));
    }
    return runs;
  }

  boolean mayWait(int condition) {
    return leeway.longest().isEmpty() && !component.deterioration().mayStayFailed(condition);
  }

  /** The conditions whose rules play a part. */
  Set<Integer> reached(Policy policy) {
    if (!isMeasured()
        && shape().decidesByCondition()
        && !component.ages()
        && !(question.objective() instanceof Objective.TotalCost)) {
      return question.evaluator().reachable(policy);
    }
    return IntStream.range(0, policy.rules().size())
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether a policy is a control limit, if it has to be one. */
  boolean keepsLimit(Policy policy) {
    if (!leeway.controlLimit() || isMeasured()) {
      return true;
    }
    // Where rules depend on more than the condition, only the strategy can tell.
    return policy.rules().stream().allMatch(rules -> rules.size() == 1)
        && policy.isControlLimit(question.wearOrder(), reached(policy));
  }

  /** The intervals that a policy inspects after. */
  static List<Double> intervals(Policy policy) {
    return policy.rules().stream()
        .flatMap(List::stream)
        .flatMap(
            rule ->
                rule.decision() instanceof Decision.Inspect inspect
                    ? Stream.of(inspect.after())
                    : Stream.empty())
        .distinct()
        .toList();
  }
}

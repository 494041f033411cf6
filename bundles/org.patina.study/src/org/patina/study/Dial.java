package org.patina.study;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.level.WearRules;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/**
 * One number in a policy that can be turned, with all else left as it is.
 *
 * @param now its value in the policy
 * @param grain of which it must be a whole multiple, or 0
 * @param least the lowest value that makes sense
 * @param most the highest
 * @param policyAt the policy with the dial at another value
 */
record Dial(
    Flatness.Kind kind,
    double now,
    double grain,
    double least,
    double most,
    DoubleFunction<Policy> policyAt) {
  /** A threshold this near to an end of its scale is no threshold. */
  private static final double MARGIN = 0.02;

  /** Times first. */
  static List<Dial> of(Policy policy, Blueprint blueprint) {
    return Stream.of(
            timed(Flatness.Kind.PERIOD, policy, blueprint),
            timed(Flatness.Kind.INTERVAL, policy, blueprint),
            timed(Flatness.Kind.AGE, policy, blueprint),
            limit(policy, blueprint),
            belief(policy))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The nearest value that the dial can have. */
  double nearest(double value) {
    double snapped = grain > 0 ? Numerals.rounded(grain * Math.rint(value / grain), 12) : value;
    return Math.abs(snapped - now) <= 1e-9 * Math.abs(now)
        ? now
        : Math.max(least, Math.min(most, snapped));
  }

  /** The policy's different times of one kind, in rising order. */
  static List<Double> times(Flatness.Kind kind, Policy policy) {
    var times = new TreeSet<Double>();
    retimed(
        kind,
        policy,
        time -> {
          times.add(time);
          return time;
        });
    return List.copyOf(times);
  }

  /** The policy with its times of one kind changed. */
  static Policy retimed(Flatness.Kind kind, Policy policy, DoubleUnaryOperator change) {
    DoubleUnaryOperator age =
        it -> kind == Flatness.Kind.AGE && it > 0 ? change.applyAsDouble(it) : it;
    // Beside inspections, the time to a planned replacement is only the rest of an interval.
    boolean inspects = rules(policy).anyMatch(rule -> rule.decision() instanceof Decision.Inspect);
    UnaryOperator<Decision> interval =
        decision -> {
          if (decision instanceof Decision.Inspect it) {
            return new Decision.Inspect(it.inspection(), change.applyAsDouble(it.after()));
          }
          return !inspects && decision instanceof Decision.ActLater it && it.after() > 0
              ? new Decision.ActLater(it.remedy(), change.applyAsDouble(it.after()))
              : decision;
        };
    return new Policy(
        mapped(
            policy,
            rule ->
                new Policy.Rule(
                    age.applyAsDouble(rule.fromAge()),
                    rule.guards(),
                    kind == Flatness.Kind.INTERVAL
                        ? interval.apply(rule.decision())
                        : rule.decision())),
        policy.timers().stream().map(it -> at(it, age.applyAsDouble(it.age()))).toList(),
        policy
            .calendar()
            .map(it -> kind == Flatness.Kind.PERIOD ? at(it, change.applyAsDouble(it.age())) : it));
  }

  private static Timer at(Timer timer, double age) {
    return new Timer(age, timer.inspection(), timer.remedy());
  }

  /** All times of a kind move in proportion to the longest. */
  private static Optional<Dial> timed(Flatness.Kind kind, Policy policy, Blueprint blueprint) {
    List<Double> times = times(kind, policy);
    if (times.isEmpty()) {
      return Optional.empty();
    }
    double now = times.get(times.size() - 1);
    double step = blueprint.steps().length();
    DoubleUnaryOperator whole =
        time -> step > 0 ? step * Math.max(1, Math.round(time / step)) : time;
    return Optional.of(
        new Dial(
            kind,
            now,
            step,
            Math.min(step, now),
            Double.MAX_VALUE,
            to ->
                to == now
                    ? policy
                    : retimed(kind, policy, time -> whole.applyAsDouble(time * to / now))));
  }

  /** The wear from which it repairs or replaces. */
  private static Optional<Dial> limit(Policy policy, Blueprint blueprint) {
    if (!(blueprint.wearing() instanceof Wearing.Wear wear)
        || rules(policy).anyMatch(it -> it.fromAge() > 0)) {
      return Optional.empty();
    }
    Scale scale = wear.scale();
    double limit = scale.wearOf(WearRules.limit(policy, wear));
    if (limit <= 0 || limit >= scale.span() * (1 - 1e-9)) {
      return Optional.empty();
    }
    if (scale.levels() == 0) {
      double first = scale.measureOf(Math.min(limit, MARGIN * scale.span()));
      double last = scale.measureOf(Math.max(limit, (1 - MARGIN) * scale.span()));
      return Optional.of(
          new Dial(
              Flatness.Kind.LIMIT,
              scale.measureOf(limit),
              0,
              Math.min(first, last),
              Math.max(first, last),
              to -> withEdge(policy, limit, scale.wearOf(to), scale)));
    }
    double width = scale.span() / scale.levels();
    int first = (int) Math.floor(limit / width + 1e-6);
    DoubleFunction<Policy> policyAt =
        level ->
            wear.isGraded()
                ? withLevel(policy, first, (int) level - 1)
                : withEdge(policy, limit, (level - 1) * width, scale);
    return first == 0
        ? Optional.empty()
        : Optional.of(new Dial(Flatness.Kind.LEVEL, first + 1, 1, 2, scale.levels(), policyAt));
  }

  /** Levels that change sides are treated as their neighbour on the new side was. */
  private static Policy withLevel(Policy policy, int from, int to) {
    int levels = policy.rules().size() - 1;
    return new Policy(
        IntStream.rangeClosed(0, levels)
            .map(at -> at == levels ? at : at < to ? Math.min(at, from - 1) : Math.max(at, from))
            .mapToObj(policy.rules()::get)
            .toList(),
        policy.timers(),
        policy.calendar());
  }

  /** Moves one edge between zones, and pushes along any that it passes. */
  private static Policy withEdge(Policy policy, double from, double to, Scale scale) {
    DoubleUnaryOperator move =
        edge ->
            Math.abs(edge - from) <= 1e-9 * scale.span()
                ? to
                : edge < from ? Math.min(edge, to) : Math.max(edge, to);
    return withGuards(
        policy,
        guard ->
            guard instanceof Guard.WearIn in
                ? new Guard.WearIn(move.applyAsDouble(in.from()), move.applyAsDouble(in.to()))
                : guard);
  }

  /** Only where all the rules on a belief compare one chance with one bound. */
  private static Optional<Dial> belief(Policy policy) {
    List<Guard> guards =
        rules(policy)
            .flatMap(rule -> rule.guards().stream())
            .filter(it -> it instanceof Guard.Expected)
            .distinct()
            .toList();
    if (guards.size() != 1) {
      return Optional.empty();
    }
    var only = (Guard.Expected) guards.get(0);
    if (only.bound() < 0
        || only.bound() > 1
        || only.scores().stream().anyMatch(it -> it != 0 && it != 1)) {
      return Optional.empty();
    }
    return Optional.of(
        new Dial(
            Flatness.Kind.BELIEF,
            only.bound(),
            0,
            0,
            1,
            to ->
                withGuards(
                    policy,
                    it ->
                        it.equals(only)
                            ? new Guard.Expected(only.scores(), only.comparison(), to)
                            : it)));
  }

  private static Policy withGuards(Policy policy, UnaryOperator<Guard> change) {
    return new Policy(
        mapped(
            policy,
            it ->
                new Policy.Rule(
                    it.fromAge(), it.guards().stream().map(change).toList(), it.decision())),
        policy.timers(),
        policy.calendar());
  }

  private static Stream<Policy.Rule> rules(Policy policy) {
    return policy.rules().stream().flatMap(List::stream);
  }

  private static List<List<Policy.Rule>> mapped(Policy policy, UnaryOperator<Policy.Rule> change) {
    return policy.rules().stream().map(rules -> rules.stream().map(change).toList()).toList();
  }
}

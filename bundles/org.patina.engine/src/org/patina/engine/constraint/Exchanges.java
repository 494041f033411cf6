package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Leeway;

/**
 * Looks between the policies that prices lead to. It changes one decision at a time, tunes the
 * times of each result, and goes on from the most promising, even if that breaks a bound.
 */
final class Exchanges {
  /** So many policies in a row may have all their neighbours tried in vain. */
  private static final int PATIENCE = 40;

  /** The same where each neighbour has to be tuned. */
  private static final int PATIENCE_IF_TUNED = 3;

  private static final int FINALISTS = 3;
  private static final int[] STRIDES = {1, -1, 4, -4, 16, -16};

  private final Family family;
  private final Bounds bounds;
  private final Trials trials;
  private final Comparator<Trial> promise;
  private final List<Trial> seeds;
  private final PriorityQueue<Trial> open;
  private final List<Trial> tuned = new ArrayList<>();
  private final Set<Object> seen = new HashSet<>();

  /** The {@code merit} ranks policies whether or not they meet the bounds. */
  Exchanges(Family family, Bounds bounds, Trials trials, ToDoubleFunction<Trial> merit) {
    this.family = family;
    this.bounds = bounds;
    this.trials = trials;
    promise = Comparator.comparingDouble(merit);
    open = new PriorityQueue<>(promise);
    seeds = trials.all().stream().sorted(promise).toList();
  }

  /** Prices about so many more policies, at most, and stops early once it is {@code done}. */
  void search(int budget, BooleanSupplier done) {
    int end = trials.count() + budget;
    BooleanSupplier spent = () -> trials.count() >= end || done.getAsBoolean();
    BooleanSupplier mostlySpent = () -> trials.count() >= end - budget / 4 || done.getAsBoolean();
    polish(seeds.get(0), mostlySpent);
    seeds.forEach(seed -> visit(seed.policy(), mostlySpent));
    int idle = 0;
    while (!open.isEmpty()
        && idle < (tuned.isEmpty() ? PATIENCE : PATIENCE_IF_TUNED)
        && !mostlySpent.getAsBoolean()) {
      Trial before = trials.best();
      Policy from = open.remove().policy();
      Iterator<Policy> next = Stream.concat(stepped(from), exchanged(from)).iterator();
      while (!mostlySpent.getAsBoolean() && next.hasNext()) {
        visit(next.next(), mostlySpent);
      }
      idle = trials.best().equals(before) ? idle + 1 : 0;
    }
    polish(trials.best(), spent);
    tuned.stream().sorted(promise).limit(FINALISTS).forEach(trial -> polish(trial, spent));
  }

  private void polish(Trial trial, BooleanSupplier spent) {
    new Tuning(bounds, trials, new Dials(family, trial.policy()), trial).run(0.02, 1e-5, spent);
  }

  private void visit(Policy policy, BooleanSupplier spent) {
    if (spent.getAsBoolean()) {
      return;
    }
    try {
      var dials = new Dials(family, policy);
      if (!family.keepsLimit(policy) || !seen.add(outline(policy, dials))) {
        return;
      }
      trials
          .of(policy)
          .ifPresent(
              trial -> {
                Trial rested = new Tuning(bounds, trials, dials, trial).run(0.2, 0.02, spent);
                open.add(rested);
                if (!dials.free().isEmpty()) {
                  tuned.add(rested);
                }
              });
    } catch (Refusal incoherent) {
      // The exchange has led to a policy that cannot be followed.
      seen.add(policy);
    }
  }

  /** What is left of a policy without its free dials and the rules that never fire. */
  private Object outline(Policy policy, Dials dials) {
    List<Dials.Dial> free = dials.free();
    Policy bare = dials.with(free, free.stream().mapToDouble(it -> 1).toArray());
    Set<Integer> reached = family.reached(policy);
    return new Policy(
        IntStream.range(0, bare.rules().size())
            .mapToObj(at -> reached.contains(at) ? bare.rules().get(at) : List.<Policy.Rule>of())
            .toList(),
        bare.timers(),
        bare.calendar());
  }

  private Stream<Policy> stepped(Policy policy) {
    var dials = new Dials(family, policy);
    List<Supplier<Policy>> moves = new ArrayList<>();
    for (int stride : STRIDES) {
      for (Dials.Dial dial : dials.stepped()) {
        double to =
            Numerals.rounded(
                dial.value() + stride * dial.unit(),
                dial.key().kind() == Dials.Kind.BELIEF ? 5 : 13);
        double slack = 1e-9 * dial.unit();
        boolean inScale =
            Math.abs(stride) == 1 || 2 * Math.abs(stride) * dial.unit() < dial.value();
        if (inScale && to >= dial.low() - slack && to <= dial.high() + slack) {
          moves.add(() -> dials.with(List.of(dial), to));
        }
      }
    }
    return moves.stream().map(Supplier::get);
  }

  /** First with the rules of another seed in one condition, then with any plain decision there. */
  private Stream<Policy> exchanged(Policy policy) {
    List<Supplier<Policy>> borrowed = new ArrayList<>();
    List<Supplier<Policy>> plain = new ArrayList<>();
    List<Double> intervals = Family.intervals(policy);
    boolean own = family.shape() == Leeway.Shape.OWN_INTERVALS;
    for (int at : family.reached(policy)) {
      boolean decides = family.shape().decidesByCondition() && !family.isMeasured();
      if (at >= policy.rules().size() || !(decides || family.isFailed(at))) {
        continue;
      }
      Set<List<Policy.Rule>> offers = new HashSet<>(Set.of(policy.rules().get(at)));
      for (Trial seed : seeds) {
        List<Policy.Rule> rules = seed.policy().rules().get(at);
        // One interval holds for all conditions, so rules that have another do not fit.
        if ((own || family.isFailed(at) || Family.intervals(seed.policy()).equals(intervals))
            && offers.add(rules)) {
          borrowed.add(() -> with(policy, at, rules));
        }
      }
      List<Decision> decisions = new ArrayList<>(family.acts(at));
      if (decides) {
        decisions.addAll(family.runs(at, own ? List.of(intervalNear(policy, at)) : intervals));
      }
      if (decides && bounds.question().objective() instanceof Objective.TotalCost total) {
        Timetable.of(policy.rules().get(at), total.steps()).stream()
            .flatMap(it -> it.exchanged(decisions))
            .forEach(rules -> plain.add(() -> with(policy, at, rules)));
      }
      for (Decision decision : decisions) {
        plain.add(() -> with(policy, at, List.of(new Policy.Rule(0, decision))));
      }
    }
    return Stream.concat(borrowed.stream(), plain.stream()).map(Supplier::get);
  }

  /** The interval of this condition, or else of the nearest before it that has one. */
  private double intervalNear(Policy policy, int condition) {
    for (int at = condition; at >= 0; at--) {
      for (Policy.Rule rule : policy.rules().get(at)) {
        if (rule.decision() instanceof Decision.Inspect inspect) {
          return inspect.after();
        }
      }
    }
    return family.times().typical();
  }

  private static Policy with(Policy policy, int condition, List<Policy.Rule> own) {
    List<List<Policy.Rule>> rules = new ArrayList<>(policy.rules());
    rules.set(condition, own);
    return new Policy(rules, policy.timers(), policy.calendar());
  }
}

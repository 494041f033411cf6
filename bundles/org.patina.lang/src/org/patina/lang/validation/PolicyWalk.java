package org.patina.lang.validation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.ValueException;
import org.patina.model.Policy;
import org.patina.model.Remedy;
import org.patina.model.Repair;

/**
 * Follows a policy from new through every condition that can become known under it. It stops at the
 * first fault, since what lies beyond depends on the fix.
 */
final class PolicyWalk {
  /** The component is in a condition, and has this many moves left before it is inspected. */
  private record Unseen(int condition, int moves) {}

  private final Policy policy;
  private final Conditions conditions;
  private final List<List<Order>> orders;
  private final List<Order> timers;
  private final boolean onBelief;
  private final StepsLeft whole;
  private final boolean hidesFailures;
  private final BitSet unknown;
  private final Deque<Integer> newlyKnown = new ArrayDeque<>();
  private final BitSet waitedIn = new BitSet();
  private final BitSet metByTimers = new BitSet();
  private final Map<Object, BitSet> delayedIn = new HashMap<>();
  private final Set<List<Range>> reachedOutcomes =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private final int[] mostMovesLeft;

  // The longest run first, so that a condition is seldom visited twice.
  private final PriorityQueue<Unseen> unseen =
      new PriorityQueue<>(Comparator.comparingInt(Unseen::moves).reversed());

  PolicyWalk(
      Policy policy,
      Conditions conditions,
      List<List<Order>> orders,
      List<Order> timers,
      boolean onBelief,
      StepsLeft whole) {
    this.whole = whole;
    this.policy = policy;
    this.conditions = conditions;
    this.orders = orders;
    this.timers = timers;
    this.onBelief = onBelief;
    hidesFailures = conditions.hidesFailures();
    unknown = conditions.all();
    mostMovesLeft = new int[conditions.count()];
    Arrays.fill(mostMovesLeft, -1);
  }

  /** Throws {@link ValueException} at the first fault. */
  void run() {
    know(0);
    while (!newlyKnown.isEmpty() || !unseen.isEmpty()) {
      if (newlyKnown.isEmpty()) {
        runToInspection(unseen.remove());
      } else {
        decide(newlyKnown.remove());
      }
    }
    BitSet known = conditions.all();
    known.andNot(unknown);
    for (double steps : turningPoints()) {
      List<List<Order>> then =
          orders.stream()
              .map(all -> all.stream().filter(it -> it.time().contains(steps)).toList())
              .toList();
      new StandstillCheck(conditions, then, known).run();
    }
  }

  /** The numbers of steps left at which other rules take over. */
  private double[] turningPoints() {
    return orders.stream()
        .flatMap(List::stream)
        .map(Order::time)
        .flatMapToDouble(time -> DoubleStream.of(time.fewest(), time.most() + 1))
        .filter(steps -> Double.isFinite(steps) && whole.contains(steps))
        .distinct()
        .toArray();
  }

  private void know(int condition) {
    if (unknown.get(condition)) {
      unknown.clear(condition);
      newlyKnown.add(condition);
    }
  }

  private void decide(int condition) {
    List<Order> candidates = orders.get(condition);
    StepsLeft open = whole.gapIn(candidates, Order.ALWAYS).orElse(null);
    if (open != null) {
      throw Mistake.UNCOVERED_CONDITION.raise(
          Spans.of(policy),
          "No rule says what to do in "
              + conditions.name(condition)
              + (open.equals(whole) ? "" : " " + open.text())
              + gap(candidates.stream().filter(it -> it.time().contains(open.fewest())).toList())
              + ", which this policy can meet. Add one, such as `"
              + (conditions.isFailed(condition) ? "on failure" : "otherwise")
              + ": ...`.");
    }
    for (Order order : candidates) {
      if (order.move() instanceof Move.Mending mending) {
        mend(order, mending, condition);
      } else if (conditions.isFailed(condition)) {
        throw Mistake.FAILURE_LEFT.raise(
            DecisionCheck.place(order.decision()),
            "This also applies in "
                + conditions.name(condition)
                + ", but a known failure must be repaired or replaced at once. Put a rule `on failure: ...` with such an action before it.");
      } else if (order.move() instanceof Move.Inspecting inspecting) {
        unseen.add(new Unseen(condition, inspecting.moves()));
      } else if (order.move() instanceof Move.Monitoring) {
        monitor(condition);
      } else {
        spread(condition, waitedIn, this::waitIn);
        if (order.move() instanceof Move.Planning planning) {
          mend(order, planning.replacement(), condition);
        }
      }
    }
  }

  /** When the rules for a condition leave it uncovered. */
  private static String gap(List<Order> candidates) {
    if (candidates.isEmpty()) {
      return "";
    }
    if (candidates.stream().allMatch(Order::sure)) {
      return " at every age";
    }
    return candidates.stream()
            .anyMatch(order -> order.move() instanceof Move.Mending it && it.isLimited())
        ? " once a repair has been done as often as it may"
        : " when none of its rules matches";
  }

  private void runToInspection(Unseen run) {
    if (run.moves <= mostMovesLeft[run.condition]) {
      return;
    }
    mostMovesLeft[run.condition] = run.moves;
    know(run.condition);
    meetTimers(run.condition);
    int left = run.moves >= conditions.count() ? run.moves : run.moves - 1;
    conditions
        .drift()
        .successors()
        .get(run.condition)
        .forEach(next -> unseen.add(new Unseen(next, left)));
  }

  private void monitor(int condition) {
    meetTimers(condition);
    if (conditions.drift().grades() == null) {
      conditions.drift().successors().get(condition).forEach(this::know);
    } else {
      // Wear may jump to any higher grade.
      new Range(condition, conditions.count()).forEachIn(unknown, this::know);
    }
  }

  private void waitIn(int condition) {
    meetTimers(condition);
    if (conditions.isFailed(condition)) {
      know(condition);
    }
  }

  private void meetTimers(int condition) {
    if (metByTimers.get(condition) || (conditions.isFailed(condition) && !hidesFailures)) {
      return;
    }
    metByTimers.set(condition);
    for (Order timer : timers) {
      if (timer.move() instanceof Move.Mending mending) {
        mend(timer, mending, condition);
      } else {
        know(condition);
      }
    }
  }

  private void mend(Order order, Move.Mending mending, int condition) {
    Remedy remedy = mending.remedy();
    BitSet allowed = conditions.allowed(remedy);
    if (!allowed.get(condition)) {
      // Only the solver knows which states a belief leaves possible where a rule fires.
      if (onBelief && !conditions.isFailed(condition) && allowed.intersects(conditions.working())) {
        return;
      }
      throw Mistake.ACTION_NOT_ALLOWED.raise(
          DecisionCheck.place(order.decision()),
          Phrases.quoted(remedy)
              + " is not allowed in "
              + conditions.name(condition)
              + ", where this policy can call for it. Use another action there"
              + (conditions.kind() == Kind.GRAPH
                  ? ", or list that state after `from` in the action."
                  : "."));
    }
    if (!mending.runsFirst().test(condition)) {
      finish(mending, condition);
      return;
    }
    // Rules that call one action with no settings all have the same outcomes.
    boolean tuned = remedy instanceof Repair repair && !repair.getSettings().isEmpty();
    spread(
        condition,
        delayedIn.computeIfAbsent(tuned ? order : remedy, key -> new BitSet()),
        later -> {
          if (allowed.get(later)) {
            finish(mending, later);
          } else {
            know(later);
          }
        });
  }

  private void finish(Move.Mending mending, int condition) {
    List<Range> outcomes = mending.outcomes().apply(condition);
    if (reachedOutcomes.add(outcomes)) {
      outcomes.forEach(range -> range.forEachIn(unknown, this::know));
    }
  }

  /** Visits all that the component can drift to from a condition, but for those visited before. */
  private void spread(int start, BitSet visited, IntConsumer visit) {
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int condition = open.remove();
      if (!visited.get(condition)) {
        visited.set(condition);
        visit.accept(condition);
        open.addAll(conditions.drift().successors().get(condition));
      }
    }
  }
}

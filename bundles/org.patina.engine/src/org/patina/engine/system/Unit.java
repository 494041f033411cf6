package org.patina.engine.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.Passage;

/**
 * One step in the life of one unit. It is found in a <i>grade</i>: the states that a new unit can
 * come to, from new to most worn and then the failed ones. The decision leaves it in a <i>slot</i>:
 * a working grade or, after those, the mix of grades that a repair may give.
 */
public final class Unit {
  /** The move that is no action. All others are places among a grade's {@link #acts}. */
  public static final int WAIT = -1;

  private static final int MOST_STATES = 2000;

  /** A remedy in one grade, with its {@link Ledger}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Act(Remedy remedy, int slot, double[] amounts) {}

  private final Component component;
  private final int[] states;
  private final int[] grades;
  private final int working;
  private final List<List<Act>> acts = new ArrayList<>();
  private final List<Spread> mixes = new ArrayList<>();
  private final List<Spread> wear = new ArrayList<>();
  private final List<double[]> plain = new ArrayList<>();
  private final List<double[]> discounted = new ArrayList<>();

  Unit(Blueprint blueprint, Discount discount) {
    requireFit(blueprint);
    component = Component.of(blueprint);
    Dynamics dynamics = component.deterioration().dynamics(Discount.NONE);
    Dynamics weighted =
        discount.applies() ? component.deterioration().dynamics(discount) : dynamics;
    double step = blueprint.steps().length();
    BitSet reached = reached(dynamics, step);
    states =
        IntStream.concat(
                component.deterioration().wearOrder().stream().mapToInt(state -> state),
                reached.stream().filter(this::isFailed))
            .filter(reached::get)
            .toArray();
    working = (int) Arrays.stream(states).filter(state -> !isFailed(state)).count();
    grades = new int[component.conditions().size()];
    Arrays.fill(grades, -1);
    for (int grade = 0; grade < states.length; grade++) {
      grades[states[grade]] = grade;
    }
    for (int grade = 0; grade < working; grade++) {
      Passage passage = dynamics.runUnheeded(states[grade], 0, step);
      var next = new Spread.Builder();
      Spread unseen = passage.unseen();
      double total = unseen.total();
      for (int entry = 0; entry < unseen.size(); entry++) {
        next.add(grades[unseen.node(entry)], unseen.weight(entry) / total);
      }
      mixes.add(Spread.of(grade, 1));
      wear.add(next.build());
      plain.add(amounts(passage));
      discounted.add(amounts(weighted.runUnheeded(states[grade], 0, step)));
    }
    Map<Map<Integer, Double>, Integer> slots = new HashMap<>();
    for (int state : states) {
      acts.add(component.remediesFor(state).stream().map(it -> act(it, state, slots)).toList());
    }
  }

  private static void requireFit(Blueprint blueprint) {
    String name = "`" + blueprint.name() + "`";
    if (!(blueprint.wearing() instanceof Wearing.States) || !blueprint.steps().exist()) {
      throw new Refusal("A part of a system needs states and a `step`. Give " + name + " both.");
    }
    if (blueprint.wearing().conditions() > MOST_STATES) {
      throw new Refusal(
          "A part of a system may have up to " + MOST_STATES + " states. Give " + name + " fewer.");
    }
    if (blueprint.dependsOn(Factor.AGE)) {
      throw new Refusal(
          name
              + " depends on `age`, which Patina does not follow in a system. Describe its ageing by states.");
    }
    for (Remedy remedy : blueprint.remedies()) {
      if (remedy.mostTimes().isPresent() || !remedy.settings().isEmpty()) {
        throw new Refusal(
            "`"
                + remedy.name()
                + "` of "
                + name
                + " has "
                + (remedy.settings().isEmpty() ? "`at most`" : "a `setting`")
                + ", which Patina does not follow in a system. Leave it out.");
      }
    }
  }

  private BitSet reached(Dynamics dynamics, double step) {
    if (isFailed(0)) {
      throw new Refusal("`" + name() + "` starts as failed. Put a working state first.");
    }
    var seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      Cancelling.check();
      int state = pending.pop();
      if (seen.get(state)) {
        continue;
      }
      seen.set(state);
      if (!isFailed(state)) {
        Spread next = dynamics.runUnheeded(state, 0, step).unseen();
        IntStream.range(0, next.size())
            .map(next::node)
            .filter(it -> !seen.get(it))
            .forEach(pending::push);
      } else if (component.remediesFor(state).isEmpty()) {
        throw new Refusal(
            "A failed part must be put right at once, but `"
                + name()
                + "` has no action for "
                + component.names(List.of(state))
                + ". Add a repair or a replacement.");
      }
      for (Remedy remedy : component.remediesFor(state)) {
        for (Job.Outcome outcome : component.job(remedy, Map.of(), state, 0).outcomes()) {
          if (isFailed(outcome.condition())) {
            throw new Refusal(
                "`"
                    + remedy.name()
                    + "` of `"
                    + name()
                    + "` may end in "
                    + component.names(List.of(outcome.condition()))
                    + ", but a system runs on only when all its parts work. Let it end in working states.");
          }
          pending.push(outcome.condition());
        }
      }
    }
    return seen;
  }

  private static double[] amounts(Passage passage) {
    double[] amounts = new double[Ledger.SIZE];
    amounts[Ledger.RUNNING] = passage.exposure().runningCost();
    amounts[Ledger.FAILURE] = passage.exposure().failedCost();
    return amounts;
  }

  private Act act(Remedy remedy, int state, Map<Map<Integer, Double>, Integer> slots) {
    double[] amounts = new double[Ledger.SIZE];
    Map<Integer, Double> mix = new TreeMap<>();
    for (Job.Outcome outcome : component.job(remedy, Map.of(), state, 0).outcomes()) {
      amounts[remedy.replaces() ? Ledger.REPLACEMENT : Ledger.REPAIR] +=
          outcome.chance() * outcome.work().cost();
      mix.put(grades[outcome.condition()], outcome.chance());
    }
    amounts[remedy.replaces() ? Ledger.REPLACEMENTS : Ledger.REPAIRS] = 1;
    if (isFailed(state)) {
      amounts[Ledger.FAILURE] = component.failureCost(state, 0);
      amounts[Ledger.FAILURES] = 1;
    }
    int slot =
        mix.size() == 1
            ? mix.keySet().iterator().next()
            : slots.computeIfAbsent(mix, this::addSlot);
    return new Act(remedy, slot, amounts);
  }

  private int addSlot(Map<Integer, Double> mix) {
    var outcomes = new Spread.Builder();
    var next = new Spread.Sum(states.length);
    double[] running = new double[Ledger.SIZE];
    double[] weighted = new double[Ledger.SIZE];
    mix.forEach(
        (grade, chance) -> {
          outcomes.add(grade, chance);
          next.add(wear.get(grade), chance);
          Ledger.add(running, plain.get(grade), chance);
          Ledger.add(weighted, discounted.get(grade), chance);
        });
    mixes.add(outcomes.build());
    wear.add(next.drain());
    plain.add(running);
    discounted.add(weighted);
    return wear.size() - 1;
  }

  private boolean isFailed(int state) {
    return component.conditions().get(state).failed();
  }

  String name() {
    return component.name();
  }

  String quoted(int grade) {
    return component.names(List.of(states[grade]));
  }

  public int grades() {
    return states.length;
  }

  /** The number of working grades. */
  public int working() {
    return working;
  }

  public int slots() {
    return wear.size();
  }

  /** A grade's place among the component's states. */
  public int state(int grade) {
    return states[grade];
  }

  /** The grade of a state; negative if no unit ever comes to it. */
  int grade(int state) {
    return grades[state];
  }

  public List<Act> acts(int grade) {
    return acts.get(grade);
  }

  public int slot(int grade, int move) {
    return move == WAIT ? grade : acts.get(grade).get(move).slot();
  }

  /** The working grades that a slot stands for. */
  Spread mix(int slot) {
    return mixes.get(slot);
  }

  /** The grades found one step later. */
  public Spread wear(int slot) {
    return wear.get(slot);
  }

  /** The {@link Ledger} of a step in a slot, with or without the interest within that step. */
  public double[] running(int slot, boolean weighted) {
    return (weighted ? discounted : plain).get(slot);
  }

  /** The chance that a working grade is left within a step. */
  double leaving(int grade) {
    Spread next = wear.get(grade);
    return IntStream.range(0, next.size())
        .filter(entry -> next.node(entry) != grade)
        .mapToDouble(next::weight)
        .sum();
  }

  /** Roughly the steps that it takes to go through all grades; at least 1. */
  public double span() {
    return Math.max(
        1,
        IntStream.range(0, working)
            .mapToDouble(this::leaving)
            .filter(chance -> chance > 0)
            .map(chance -> 1 / chance)
            .sum());
  }
}

package org.patina.engine.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Cancelling;

/** The joint states that fixed decisions reach from new, and how the system moves among them. */
public final class JointChain {
  private static final int MOST_ROUNDS = 30;

  private final JointSpace space;
  private final double setupCost;
  private final Consumer<Situation> decider;
  private final Situation situation;
  private final int[] reached;
  private final Landings landings;

  /** The decider chooses the moves of a situation. It is asked only about those that can arise. */
  public JointChain(JointSpace space, double setupCost, Consumer<Situation> decider) {
    this.space = space;
    this.setupCost = setupCost;
    this.decider = decider;
    situation = new Situation(space.groups());
    int[] slots = new int[space.states()];
    Arrays.fill(slots, -1);
    var entered = new BitSet();
    for (int[] fresh = {0}; fresh.length > 0; ) {
      double[] mass = new double[space.slots()];
      boolean more = false;
      for (int state : fresh) {
        slots[state] = space.slot(decided(state));
        if (!entered.get(slots[state])) {
          entered.set(slots[state]);
          mass[slots[state]] = 1;
          more = true;
        }
      }
      if (!more) {
        break;
      }
      double[] next = space.advance(mass);
      fresh =
          IntStream.range(0, slots.length)
              .filter(state -> next[state] > 0 && slots[state] < 0)
              .toArray();
    }
    reached = IntStream.range(0, slots.length).filter(state -> slots[state] >= 0).toArray();
    landings =
        new Landings(Arrays.stream(reached).map(state -> slots[state]).toArray(), space.slots());
  }

  /** The joint states, from all new. Every array of mass follows this order. */
  public int[] reached() {
    return reached;
  }

  /** It holds until the next call. */
  Situation decided(int state) {
    if (state % 1024 == 0) {
      Cancelling.check();
    }
    space.look(state, situation);
    decider.accept(situation);
    return situation;
  }

  /** Where some mass is found one step later. */
  double[] step(double[] mass) {
    return wear(land(mass));
  }

  private double[] land(double[] mass) {
    double[] landed = new double[landings.used().length];
    int[] slots = landings.slots();
    for (int at = 0; at < mass.length; at++) {
      landed[slots[at]] += mass[at];
    }
    return landed;
  }

  private double[] wear(double[] landed) {
    return Landings.pick(
        space.advance(Landings.place(landed, landings.used(), space, space.slots())), reached);
  }

  /**
   * The share of all steps from new that finds each state.
   *
   * @param loss the weight that a step loses by coming one later; 0 for the long run
   * @param span see {@link Plant#span}
   */
  public double[] shares(double loss, double span) {
    int start = landings.slots()[0];
    double[] landed = new double[landings.used().length];
    landed[start] = 1;
    double weight = loss > 0 ? 1 - loss : 1 - 1e-7 / span;
    double last = Double.POSITIVE_INFINITY;
    for (int round = 0; ; round++) {
      double[] found = wear(landed);
      Arrays.setAll(found, at -> (1 - loss) * found[at]);
      found[0] += loss;
      double[] residual = land(found);
      Ledger.add(residual, landed, -1);
      double off = Arrays.stream(residual).map(Math::abs).sum();
      boolean stuck = round == MOST_ROUNDS || (off > last / 2 && off < 1e-13);
      if (off <= Math.max(1e-15, 1e-11 / span) || (stuck && off <= 1e-7 / span)) {
        double total = Arrays.stream(found).map(mass -> Math.max(0, mass)).sum();
        return Arrays.stream(found).map(mass -> Math.max(0, mass) / total).toArray();
      }
      if (stuck) {
        throw new Refusal(
            "The system's long run does not settle, because some changes are far rarer than others."
                + " Use a longer `step`, or leave out the part that wears most slowly.");
      }
      last = off;
      Ledger.add(
          landed,
          Krylov.solve(
              mass -> {
                double[] next = land(wear(mass));
                Arrays.setAll(next, at -> mass[at] - weight * next[at]);
                return next;
              },
              residual,
              Math.min(0.1, Math.max(1e-7, Math.max(1e-16, 1e-12 / span) / off))),
          1);
    }
  }

  /** The {@link Ledger} of one step, with or without the interest within it. */
  double[] amounts(double[] mass, boolean weighted) {
    double[] amounts = new double[Ledger.SIZE];
    for (int at = 0; at < reached.length; at++) {
      if (mass[at] > 0) {
        Situation found = decided(reached[at]);
        found.book(amounts, mass[at], setupCost);
        found.bookRunning(amounts, mass[at], weighted);
      }
    }
    return amounts;
  }

  /** Bounds on the mean cost of a step, which owe nothing to {@link #shares}. */
  Bracket bracket(double loss, double span) {
    double[] prices = Ledger.costs();
    double[] costs = new double[reached.length];
    for (int at = 0; at < costs.length; at++) {
      double[] amounts = new double[Ledger.SIZE];
      decided(reached[at]).book(amounts, 1, setupCost);
      situation.bookRunning(amounts, 1, true);
      costs[at] = Ledger.worth(amounts, prices);
    }
    return Bracket.of(
        new Bracket.Problem() {
          @Override
          public int states() {
            return reached.length;
          }

          @Override
          public double[] improve(double[] values) {
            double[] sums = costs.clone();
            Ledger.add(sums, lowest(values), 1 - loss);
            return sums;
          }

          @Override
          public double[] lowest(double[] values) {
            return Landings.pick(expect(values), slots());
          }

          @Override
          public int[] slots() {
            return landings.slots();
          }

          @Override
          public double[] expect(double[] values) {
            return Landings.pick(
                space.expect(Landings.place(values, reached, space, space.states())),
                landings.used());
          }
        },
        loss,
        span);
  }
}

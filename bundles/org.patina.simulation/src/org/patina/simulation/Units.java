package org.patina.simulation;

import java.util.Arrays;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.system.Assembly;

/** The identical units of one part, counted by state, and how they wear within a step. */
final class Units {
  /** Stands for the infinite hazard of a sure move: no exponential draw gets this far. */
  private static final double SURE = 60;

  private static final int MOST_JUMPS = 1_000_000;

  /**
   * One state.
   *
   * @param hazard minus the logarithm of the chance that nothing happens to a unit in a step
   * @param running per time unit, whether it works or has failed
   */
  record Node(
      String name, boolean failed, Exits rates, Exits moves, double hazard, double running) {}

  /** Hears of each unit that ends a step in another state. */
  interface Witness {
    void moved(Units units, int from, int to);
  }

  final String name;
  final int size;
  final Blueprint blueprint;
  final Node[] nodes;

  /** The units in each state. */
  final int[] count;

  /** What the actions or the step under way will add to each count. */
  private final int[] change;

  private final double step;
  private final boolean prepaid;
  private final Ledger ledger;
  private final Dice dice;
  private boolean changing;

  Units(Assembly.Part part, Ledger ledger, Dice dice) {
    this.ledger = ledger;
    this.dice = dice;
    name = part.name();
    size = part.count();
    blueprint = part.blueprint();
    step = blueprint.steps().length();
    var graph = (Wearing.States) blueprint.wearing();
    prepaid = graph.rates().isEmpty();
    nodes = new Node[graph.conditions()];
    for (int state = 0; state < nodes.length; state++) {
      boolean failed = graph.isFailed(state);
      Exits rates = Exits.rates(graph, state);
      Exits moves = Exits.probabilities(graph, state);
      double moving = Math.min(SURE, -Math.log1p(-Math.min(1, moves.total(0))));
      nodes[state] =
          new Node(
              graph.states().get(state).name(),
              failed,
              rates,
              moves,
              failed ? 0 : rates.total(0) * step + moving,
              (failed ? blueprint.costs().failedRunning() : blueprint.costs().running())
                  .at(Circumstances.of(state, failed)));
    }
    count = new int[nodes.length];
    change = new int[nodes.length];
  }

  void renew() {
    Arrays.fill(count, 0);
    count[0] = size;
  }

  boolean isPrepaid() {
    return prepaid;
  }

  /** Of all its units together, in one step. */
  double hazard() {
    double sum = 0;
    for (int state = 0; state < count.length; state++) {
      sum += count[state] * nodes[state].hazard();
    }
    return sum;
  }

  /** Of all its units together, per time unit. */
  double running() {
    double sum = 0;
    for (int state = 0; state < count.length; state++) {
      sum += count[state] * nodes[state].running();
    }
    return sum;
  }

  /** Takes effect at the next {@link #commit}, so that all are judged as they were found. */
  void shift(int from, int to, int units) {
    change[from] -= units;
    change[to] += units;
    changing = true;
  }

  void commit() {
    for (int state = 0; changing && state < count.length; state++) {
      count[state] += change[state];
      change[state] = 0;
    }
    changing = false;
  }

  /**
   * Wears the units through the step that starts now, which has been paid for as if none changed.
   * Their hazards are laid end to end, and something happens to the one in which an exponential
   * number runs out, so the units that stay put cost no draw.
   *
   * @param luck what is left of that number
   * @return what is left of it for the next part
   */
  double wear(double luck, Witness witness) {
    double left = luck;
    for (int state = 0; state < count.length; state++) {
      double hazard = nodes[state].hazard();
      int waiting = count[state];
      while (left < waiting * hazard) {
        int spared = Math.min(waiting - 1, (int) (left / hazard));
        waiting -= spared + 1;
        int reached = follow(state, Math.max(0, left - spared * hazard));
        if (reached != state) {
          shift(state, reached, 1);
          witness.moved(this, state, reached);
        }
        left = dice.exponential();
      }
      left -= waiting * hazard;
    }
    commit();
    return left;
  }

  /** The state in which a unit ends the step, given that its luck runs out within it. */
  private int follow(int start, double luck) {
    int state = start;
    double now = untilJump(state, luck);
    boolean jumps = now < step || nodes[state].moves().total(0) == 0;
    double extra = 0;
    double extraWorth = 0;
    double failedAt = step;
    if (jumps) {
      now = Math.min(now, Math.nextDown(step));
    }
    for (int jump = 0; now < step; jump++) {
      if (jump == MOST_JUMPS) {
        throw new Refusal(
            "`%s` changes over a million times in one step, too often to simulate. Merge states that it flits between."
                .formatted(name));
      }
      int next = nodes[state].rates().pick(0, dice);
      double gain = (nodes[next].failed() ? 0 : nodes[next].running()) - nodes[state].running();
      extra += gain * (step - now);
      extraWorth += gain * worthFrom(now);
      failedAt = nodes[next].failed() ? now : step;
      state = next;
      ledger.countEvent();
      now += nodes[state].failed() ? step : untilJump(state, dice.exponential());
    }
    if (!nodes[state].failed() && (!jumps || dice.chance(nodes[state].moves().total(0)))) {
      state = nodes[state].moves().pick(0, dice);
      ledger.countEvent();
    }
    if (nodes[state].failed()) {
      if (blueprint.steps().failedFromStart()) {
        failedAt = 0;
        extra = -nodes[start].running() * step;
        extraWorth = -nodes[start].running() * worthFrom(0);
      }
      double rate = nodes[state].running();
      ledger.pay(Account.FAILURE_COST, rate * (step - failedAt), rate * worthFrom(failedAt));
      ledger.add(Account.FAILURES, 1);
    }
    ledger.pay(Account.RUNNING_COST, extra, extraWorth);
    return state;
  }

  private double untilJump(int state, double luck) {
    double rate = nodes[state].rates().total(0);
    return rate > 0 ? luck / rate : Double.POSITIVE_INFINITY;
  }

  /** What 1 per time unit, from a moment of this step to its end, is worth at its start. */
  private double worthFrom(double moment) {
    return prepaid ? step - moment : ledger.annuity(step) - ledger.annuity(moment);
  }
}

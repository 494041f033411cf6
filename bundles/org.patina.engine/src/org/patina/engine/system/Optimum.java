package org.patina.engine.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Activity;
import org.patina.engine.chain.Cancelling;

/**
 * The best decision in every joint state. The cheapest set of actions is found one axis at a time,
 * so the sets are never listed.
 */
public final class Optimum {
  private final JointSpace space;
  private final double[] prices;
  private final double setupCost;
  private final double loss;
  private final List<Transfer> transfers;
  private final List<JointSpace.Layer> layers;
  private final char[][] chosen;
  private final double[] running;
  private final int[] waiting;
  private final BitSet stops = new BitSet();
  private final double[] slotValues;
  private final Bracket bracket;

  /**
   * Solves a space, which may hold only some of the plant's units.
   *
   * @param prices of the {@link Ledger}; that of the set-up must not be negative
   */
  public Optimum(Plant plant, JointSpace space, double[] prices) {
    this.space = space;
    this.prices = prices.clone();
    setupCost = plant.assembly().setupCost();
    loss = plant.loss();
    transfers = space.groups().stream().map(group -> JointSpace.choicesOf(group, prices)).toList();
    layers = space.layers(transfers, true);
    chosen =
        layers.stream()
            .map(it -> new char[it.inner() * it.outer() * it.stencil().rows])
            .toArray(char[][]::new);
    running = space.running(prices);
    waiting = space.waiting();
    slotValues = new double[running.length];
    var problem = new Steps();
    bracket = Bracket.of(problem, loss, plant.span());
    if (bracket.split()) {
      // The last look was at where one can get, and not at what is best.
      problem.choose();
    }
  }

  /** On the mean price of a step. */
  public Bracket bracket() {
    return bracket;
  }

  /** Chooses the best moves for a situation that the space has looked at. */
  public void decide(Situation situation) {
    List<Group> groups = space.groups();
    int state = space.state(situation);
    for (int group = 0; group < groups.size(); group++) {
      Bag bag = situation.found(group);
      for (int at = 0; at < bag.size(); at++) {
        situation.choose(group, bag.bin(at), 0);
      }
    }
    if (stops.get(state)) {
      trace(state, situation);
    }
    for (int group = 0; group < groups.size(); group++) {
      Bag bag = situation.found(group);
      for (int at = 0; at < bag.size() && bag.bin(at) < groups.get(group).unit().working(); at++) {
        // The first way out of a working grade is to wait.
        situation.moves(group)[bag.bin(at)]--;
      }
    }
  }

  /** The price of a situation's moves and of the best future after them, up to a constant. */
  public double price(Situation situation) {
    double[] amounts = new double[Ledger.SIZE];
    situation.book(amounts, 1, setupCost);
    return Ledger.worth(amounts, prices) + slotValues[space.slot(situation)];
  }

  /** Follows the choices to a joint slot. */
  private int trace(int state, @Nullable Situation situation) {
    int place = state;
    for (int at = 0; at < chosen.length; at++) {
      JointSpace.Layer layer = layers.get(at);
      Stencil stencil = layer.stencil();
      int entry = chosen[at][place];
      int line = place / layer.inner();
      int block = line / stencil.rows;
      int row = line - block * stencil.rows;
      if (situation != null) {
        transfers
            .get(layer.group())
            .read(
                layer.stage(),
                entry,
                stencil.weights[row].length,
                situation.found(layer.group()),
                situation.moves(layer.group()));
      }
      place +=
          (block * stencil.columns + stencil.targets[stencil.starts[row] + entry] - line)
              * layer.inner();
    }
    return place;
  }

  private double[] least(double[] bySlot, double scale) {
    double[] from = bySlot;
    for (int at = chosen.length - 1; at >= 0; at--) {
      Cancelling.check();
      JointSpace.Layer layer = layers.get(at);
      double[] to = space.spare(from, chosen[at].length);
      layer.stencil().least(from, to, chosen[at], layer.inner(), layer.outer(), scale);
      from = to;
    }
    return Arrays.copyOf(from, waiting.length);
  }

  private final class Steps implements Bracket.Problem {
    private Landings landings = new Landings(new int[0], 0);
    private int round;

    @Override
    public int states() {
      return waiting.length;
    }

    @Override
    public double[] improve(double[] values) {
      Activity.tell("optimum, round " + ++round);
      double[] later = space.expect(values);
      Arrays.setAll(slotValues, slot -> running[slot] + (1 - loss) * later[slot]);
      return choose();
    }

    double[] choose() {
      double[] best = least(slotValues, 1);
      int[] slots = new int[best.length];
      for (int state = 0; state < best.length; state++) {
        best[state] += prices[Ledger.SETUP] * setupCost;
        boolean waits = waiting[state] >= 0 && slotValues[waiting[state]] <= best[state];
        stops.set(state, !waits);
        slots[state] = waits ? waiting[state] : trace(state, null);
        best[state] = waits ? slotValues[waiting[state]] : best[state];
      }
      landings = new Landings(slots, running.length);
      return best;
    }

    @Override
    public double[] lowest(double[] values) {
      return least(space.expect(values), 0);
    }

    @Override
    public int[] slots() {
      return landings.slots();
    }

    @Override
    public double[] expect(double[] values) {
      return Landings.pick(space.expect(values), landings.used());
    }
  }
}

package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;

/**
 * The best decision at each node of an {@link AgeLattice}. For a trial price per time unit g, going
 * from old to young finds the life with the least cost minus g times its length; that life's own
 * price is the next g (Dinkelbach, 1967).
 */
final class AgeInduction {
  private static final int MOST_ROUNDS = 100;
  private static final int MOST_SWEEPS = 5000;

  /** A gain below this share of a life's cost is rounding noise. */
  private static final double NOISE = 1e-12;

  /** The rest of a life after a move. Only one that loops to its own age changes with a sweep. */
  private static final class Prospect {
    private double cost;
    private double time;
    private boolean loops;
  }

  private final Component component;
  private final AgeLattice lattice;
  private final int size;
  private final double[] costs;
  private final double[] times;
  private final int[] chosen;

  /** By condition and move, at the age that is being settled. */
  private final Prospect[][] prospects;

  private double rate;

  AgeInduction(Component component, AgeLattice lattice) {
    this.component = component;
    this.lattice = lattice;
    size = lattice.conditions();
    costs = new double[size * lattice.places()];
    times = new double[costs.length];
    chosen = new int[costs.length];
    prospects = new Prospect[size][0];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int place = lattice.places() - 1; place >= 0; place--) {
        settle(place, round > 0);
      }
      double before = rate;
      rate = costs[0] / times[0];
      if (round > 0 && before - rate <= NOISE * Math.abs(rate)) {
        return;
      }
    }
    throw unsettled(0);
  }

  /** The price per time unit. */
  double rate() {
    return rate;
  }

  AgeLattice lattice() {
    return lattice;
  }

  /** The decision at each node that the best policy reaches. */
  Map<Integer, Decision> decisions() {
    Map<Integer, Decision> decisions = new TreeMap<>();
    reached()
        .keySet()
        .forEach(node -> decisions.put(node, lattice.moves(node).get(chosen[node]).decision()));
    return decisions;
  }

  /** What other decisions would lose, at each node that the best policy reaches. */
  List<Regrets.Occasion> regrets() {
    List<Regrets.Occasion> occasions = new ArrayList<>();
    reached()
        .forEach(
            (node, chance) ->
                occasions.add(
                    new Regrets.Occasion(
                        node % size,
                        lattice.age(node / size),
                        decision -> chance * regret(node, decision))));
    return occasions;
  }

  private double regret(int node, Decision decision) {
    for (AgeLattice.Move move : lattice.moves(node)) {
      if (move.decision().equals(decision)) {
        double extra = move.price() - costs[node] - rate * (move.time() - times[node]);
        for (int entry = 0; entry < move.next().size(); entry++) {
          int to = move.next().node(entry);
          extra += move.next().weight(entry) * (costs[to] - rate * times[to]);
        }
        return extra;
      }
    }
    return Regrets.RULED_OUT;
  }

  /** The chance of each node that the best policy reaches. */
  private Map<Integer, Double> reached() {
    double[] reach = new double[costs.length];
    double[] passed = new double[costs.length];
    reach[0] = 1;
    var open = new TreeSet<>(List.of(0));
    Map<Integer, Double> reached = new TreeMap<>();
    while (!open.isEmpty()) {
      int node = open.first();
      open.remove(node);
      double more = Math.min(1, reach[node]) - passed[node];
      if (reach[node] > AgeLattice.NEGLIGIBLE
          && more > 1e-4 * passed[node]
          && !lattice.moves(node).isEmpty()) {
        passed[node] += more;
        AgeLattice.Move move = lattice.moves(node).get(chosen[node]);
        reached.put(node, passed[node]);
        for (int entry = 0; entry < move.next().size(); entry++) {
          reach[move.next().node(entry)] += more * move.next().weight(entry);
          open.add(move.next().node(entry));
        }
      }
    }
    return reached;
  }

  /** Repairs lead to nodes of the same age, so those are gone over until they agree. */
  private void settle(int place, boolean mayChoose) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      boolean moved = false;
      for (int node = (place + 1) * size - 1; node >= place * size; node--) {
        if (!lattice.moves(node).isEmpty()) {
          moved |= update(node, mayChoose, sweep == 0);
        }
      }
      if (!moved) {
        return;
      }
    }
    throw unsettled(lattice.age(place));
  }

  private boolean update(int node, boolean mayChoose, boolean firstSweep) {
    List<AgeLattice.Move> moves = lattice.moves(node);
    if (prospects[node % size].length < moves.size()) {
      prospects[node % size] =
          Stream.generate(Prospect::new).limit(moves.size()).toArray(Prospect[]::new);
    }
    double oldCost = costs[node];
    double oldTime = times[node];
    double bestCost = 0;
    double bestTime = 0;
    int first = mayChoose ? 0 : safest(moves);
    for (int at = first; at < (mayChoose ? moves.size() : first + 1); at++) {
      Prospect prospect = prospects[node % size][at];
      if (firstSweep || prospect.loops) {
        foresee(prospect, node, moves.get(at));
      }
      double cost = prospect.cost;
      double time = prospect.time;
      double gain = bestCost - cost - rate * (bestTime - time);
      if (at == first || gain > NOISE * (Math.abs(cost) + Math.abs(rate * time))) {
        bestCost = cost;
        bestTime = time;
        chosen[node] = at;
      }
    }
    costs[node] = bestCost;
    times[node] = bestTime;
    return Math.abs(bestCost - oldCost) > 10 * NOISE * Math.abs(bestCost)
        || Math.abs(bestTime - oldTime) > 10 * NOISE * bestTime;
  }

  private void foresee(Prospect prospect, int node, AgeLattice.Move move) {
    int older = (node / size + 1) * size;
    double cost = move.price();
    double time = move.time();
    double leaving = 1;
    boolean loops = false;
    for (int entry = 0; entry < move.next().size(); entry++) {
      int to = move.next().node(entry);
      double weight = move.next().weight(entry);
      if (to == node) {
        leaving -= weight;
      } else {
        cost += weight * costs[to];
        time += weight * times[to];
        loops |= to < older;
      }
    }
    prospect.cost = cost / Math.max(leaving, NOISE);
    prospect.time = time / Math.max(leaving, NOISE);
    prospect.loops = loops;
  }

  /** To start from: running on, or else replacing. */
  private static int safest(List<AgeLattice.Move> moves) {
    return IntStream.range(0, moves.size())
        .filter(
            at ->
                !(moves.get(at).decision() instanceof Decision.Act act) || act.remedy().replaces())
        .findFirst()
        .orElse(0);
  }

  private Refusal unsettled(double age) {
    return new Refusal(
        "The search does not settle near age "
            + Numerals.brief(age)
            + ". Either repairing `"
            + component.name()
            + "` over and over costs less than running it, so raise the `downtime cost`, or some of"
            + " its states follow each other extremely quickly, so merge them.");
  }
}

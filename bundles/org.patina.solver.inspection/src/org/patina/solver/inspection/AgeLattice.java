package org.patina.solver.inspection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.policy.Decision;

/**
 * The conditions that a component can be found in at each of some ages, with every decision that is
 * open there. An age between two others is shared between them. At the last age it is replaced.
 */
final class AgeLattice {
  /** A node that no policy reaches with this chance is left out. */
  static final double NEGLIGIBLE = 1e-13;

  private static final long MOST_LINKS = 5_000_000;

  /** A decision's price and time, and the nodes that follow it short of a new life. */
  record Move(Decision decision, double price, double time, Spread next) {}

  private final Stages stages;
  private final Component component;
  private final ToDoubleFunction<Stage> price;
  private final List<Decision> running;
  private final Function<Remedy, Decision.Act> acts;
  private final double[] ages;
  private final int size;
  private final List<List<Move>> moves;
  private final double[] reach;
  private long links;

  /** A node is {@code place * conditions + condition}, by the place of its age. */
  AgeLattice(
      Stages stages,
      ToDoubleFunction<Stage> price,
      List<Decision> running,
      Function<Remedy, Decision.Act> acts,
      double[] ages) {
    this.acts = acts;
    this.stages = stages;
    this.price = price;
    this.running = running;
    this.ages = ages.clone();
    component = stages.component();
    size = component.conditions().size();
    if ((long) ages.length * size > MOST_LINKS) {
      throw tooLarge();
    }
    moves = new ArrayList<>(Collections.nCopies(ages.length * size, List.of()));
    reach = new double[moves.size()];
    reach[0] = 1;
    for (int place = 0; place < ages.length; place++) {
      Cancelling.check();
      explore(place);
    }
  }

  static Refusal tooLarge() {
    return new Refusal(
        "There are too many ages and conditions to decide on. Use a longer `step` or a longer"
            + " `shortest`, fewer states or levels, or a lower `at most`.");
  }

  int conditions() {
    return size;
  }

  int places() {
    return ages.length;
  }

  double age(int place) {
    return ages[place];
  }

  /** The simplest first; none if the node is left out. */
  List<Move> moves(int node) {
    return moves.get(node);
  }

  /** Follows every decision, with a bound on the chance of each node under any policy. */
  private void explore(int place) {
    int first = place * size;
    double[] shares = new double[size];
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(first, first + size)
        .filter(node -> reach[node] > NEGLIGIBLE)
        .forEach(open::add);
    while (!open.isEmpty()) {
      int node = open.remove();
      double more = Math.min(1, reach[node]) - shares[node - first];
      if (more <= 1e-3 * shares[node - first]) {
        continue;
      }
      shares[node - first] += more;
      if (moves.get(node).isEmpty()) {
        moves.set(node, offers(place, node - first));
      }
      for (Move move : moves.get(node)) {
        for (int entry = 0; entry < move.next().size(); entry++) {
          int to = move.next().node(entry);
          reach[to] += more * move.next().weight(entry);
          if (to < first + size && reach[to] > NEGLIGIBLE) {
            open.add(to);
          }
        }
      }
    }
  }

  private List<Move> offers(int place, int condition) {
    List<Remedy> remedies = component.remediesFor(condition);
    boolean last = place == ages.length - 1 && remedies.stream().anyMatch(Remedy::replaces);
    List<Move> offers = new ArrayList<>();
    if (!last && !component.conditions().get(condition).failed()) {
      for (Decision decision : running) {
        double age = ages[place];
        double cell =
            place + 1 < ages.length ? ages[place + 1] - age : ages[place] - ages[place - 1];
        Stage stage =
            decision instanceof Decision.Monitor
                ? stages.monitorFor(condition, age, cell)
                : stages.follow(condition, age, decision);
        offers.add(move(decision, stage, place));
      }
    }
    for (Remedy remedy : remedies) {
      Decision.Act act = acts.apply(remedy);
      Stage stage = stages.follow(condition, ages[place], act);
      boolean standstill =
          stage.uptime() == 0
              && IntStream.range(0, stage.next().size())
                  .allMatch(
                      at -> stage.next().node(at) == condition && stage.ageAt(at) == ages[place]);
      if (!standstill && (remedy.replaces() || !last)) {
        offers.add(move(act, stage, place));
      }
    }
    return offers;
  }

  private Move move(Decision decision, Stage stage, int place) {
    var next = new Spread.Builder();
    for (int entry = 0; entry < stage.next().size(); entry++) {
      int condition = stage.next().node(entry);
      double weight = stage.next().weight(entry);
      // An age is left unknown only where it plays no part.
      double age = Double.isNaN(stage.ageAt(entry)) ? ages[place] : stage.ageAt(entry);
      if (condition >= size) {
        throw new Refusal("Left alone, `" + component.name() + "` can stay as it is for ever.");
      }
      if (condition > 0 || age > 0) {
        int found = Arrays.binarySearch(ages, age * (1 + 1e-12));
        int below = Math.max(place, found < 0 ? -found - 2 : found);
        double share =
            below + 1 < ages.length && age > ages[below] * (1 + 1e-12)
                ? (age - ages[below]) / (ages[below + 1] - ages[below])
                : 0;
        next.add(below * size + condition, weight * (1 - share));
        next.add((below + 1) * size + condition, weight * share);
      }
    }
    links += 10 + stage.next().size();
    if (links > MOST_LINKS) {
      throw tooLarge();
    }
    return new Move(decision, price.applyAsDouble(stage), stage.time(), next.build());
  }
}

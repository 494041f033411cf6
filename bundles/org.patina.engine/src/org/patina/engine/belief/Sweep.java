package org.patina.engine.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Stage;

/**
 * Follows every history from a known condition, youngest first, until each has come to an anchor,
 * and adds them up into one stage. The update is that of Ghasemi, Yacout and Ouali, with each
 * state's weight multiplied by its chance of surviving before it moves and is read.
 */
final class Sweep {
  /** A condition that is known, in a new life or at an age that plays no part; or a fate. */
  record Anchor(int condition, Past past) {}

  /** Gives the stage that follows from one true state. */
  interface Follower {
    Stage follow(int condition, double age, Course course);
  }

  private record Crowd(Past past, Course course) {}

  /** Histories with less weight than this are dropped. No printed digit can show it. */
  private static final double NEGLIGIBLE = 1e-15;

  /** Beyond this many merges each gets fewer beliefs, so that the work grows only slowly. */
  private static final double FULL_MERGES = 60;

  private static final int NARROWEST_SHARE = 32;

  /** Survivors that are rarer than this get less than the narrowest share. */
  private static final double RARE = 1e-4;

  private static final int MOST_ROUNDS_AT_ONE_AGE = 5_000;
  private static final int MOST_CROWDS = 300_000;
  private static final long MOST_BELIEFS = 20_000_000;

  private final Component component;
  private final int states;
  private final Rulebook rulebook;
  private final boolean weighsBeliefs;
  private final Follower follower;
  private final int width;
  private final NavigableMap<Double, Map<Crowd, List<double[]>>> waiting = new TreeMap<>();
  private final Stage.Builder whole = new Stage.Builder();
  private final Map<Anchor, Double> ends = new LinkedHashMap<>();
  private int merges;
  private int crowds;
  private long beliefs;
  private double blurred;

  /** Sweeps, keeping at most {@code width} beliefs for one age and course. */
  Sweep(Component component, Rulebook rulebook, Follower follower, int width, Anchor start) {
    this.component = component;
    this.rulebook = rulebook;
    this.follower = follower;
    this.width = width;
    states = component.conditions().size();
    weighsBeliefs = rulebook.weighsBeliefs();
    decide(start, 1);
    double lastAge = -1;
    int rounds = 0;
    while (!waiting.isEmpty()) {
      var youngest = Objects.requireNonNull(waiting.pollFirstEntry());
      double age = youngest.getKey();
      rounds = Double.compare(age, lastAge) == 0 && !Double.isInfinite(age) ? rounds + 1 : 0;
      lastAge = age;
      requireProgress(rounds);
      youngest.getValue().forEach(this::advance);
    }
  }

  Stage stage() {
    return whole.build();
  }

  Map<Anchor, Double> ends() {
    return ends;
  }

  /** The weight of the histories that were merged with others of a different belief. */
  double blurred() {
    return blurred;
  }

  /** How many beliefs it met. */
  long beliefs() {
    return beliefs;
  }

  private void requireProgress(int rounds) {
    Cancelling.check();
    if (rounds > MOST_ROUNDS_AT_ONE_AGE) {
      throw new Refusal(
          "The policy repairs over and over at one age, so the component never runs again."
              + " Let it run after a repair.");
    }
    if (crowds > MOST_CROWDS || beliefs > MOST_BELIEFS) {
      throw new Refusal(
          "Under this policy a component can go through too many inspections before it is"
              + " replaced. Inspect less often, use rounder intervals, or replace from some age on.");
    }
  }

  private void decide(Anchor known, double weight) {
    double[] certain = new double[states];
    certain[known.condition()] = weight;
    Shortlist rules = rulebook.shortlist(known.condition(), known.past(), Rulebook.NO_SIGNAL);
    crowd(known.past(), rules.choose(certain, weight)).add(certain);
  }

  private List<double[]> crowd(Past past, Course course) {
    return waiting
        .computeIfAbsent(past.age(), age -> new LinkedHashMap<>())
        .computeIfAbsent(new Crowd(past, course), key -> new ArrayList<>());
  }

  private void advance(Crowd crowd, List<double[]> histories) {
    double[] sum = Cluster.sumOf(histories);
    if (Cluster.total(sum) < NEGLIGIBLE) {
      return;
    }
    crowds++;
    Optional<Inspection> reading = crowd.course().reading();
    Map<Anchor, Double> known = new LinkedHashMap<>();
    Map<Past, double[][]> unseen = new LinkedHashMap<>();
    for (int from = 0; from < states; from++) {
      if (sum[from] > 0) {
        Stage stage = follower.follow(from, crowd.past().age(), crowd.course());
        whole.include(stage, sum[from]);
        for (int entry = 0; entry < stage.next().size(); entry++) {
          int to = stage.next().node(entry);
          double weight = stage.next().weight(entry);
          Past past =
              to < states
                  ? rulebook.after(crowd.past(), crowd.course(), to, stage.ageAt(entry))
                  : rulebook.newLife();
          if (reading.isPresent() && to < states && !component.conditions().get(to).failed()) {
            unseen.computeIfAbsent(past, key -> new double[states][states])[from][to] += weight;
          } else {
            known.merge(new Anchor(to, past), sum[from] * weight, Double::sum);
          }
        }
      }
    }
    known.forEach(this::arrive);
    if (!unseen.isEmpty()) {
      List<double[]> kept = weighsBeliefs ? merged(histories, crowd.past().age()) : List.of(sum);
      unseen.forEach((past, moves) -> read(reading.orElseThrow(), kept, moves, past));
    }
  }

  private void arrive(Anchor known, double weight) {
    if (Double.isInfinite(known.past().age()) || known.past().equals(rulebook.newLife())) {
      ends.merge(known, weight, Double::sum);
    } else if (weight > 0) {
      decide(known, weight);
    }
  }

  private List<double[]> merged(List<double[]> histories, double age) {
    var all = Cluster.of(histories, rulebook.scoresAround(age));
    double share = Math.sqrt(all.weight()) * Math.min(1, FULL_MERGES / (merges + 1));
    double least = Math.min(1, Math.cbrt(all.weight() / RARE)) / NARROWEST_SHARE;
    List<Cluster> parts = all.split((int) (width * Math.max(share, least)) + 1);
    double lost = parts.stream().filter(Cluster::isBlurred).mapToDouble(Cluster::weight).sum();
    merges += lost > 0 ? 1 : 0;
    blurred += lost;
    return parts.stream().map(Cluster::sum).toList();
  }

  /** Moves the survivors, splits them by signal, and lets the rules fire on each new belief. */
  private void read(Inspection inspection, List<double[]> histories, double[][] moves, Past past) {
    List<double[]> moved = histories.stream().map(history -> times(history, moves)).toList();
    for (int signal = 0; signal < inspection.signals().size(); signal++) {
      double[] chances = new double[states];
      for (int state = 0; state < states; state++) {
        boolean failed = component.conditions().get(state).failed();
        chances[state] = failed ? 0 : inspection.chanceOfSignal(state, signal);
      }
      Shortlist rules = rulebook.shortlist(0, past, inspection.signals().get(signal));
      IdentityHashMap<Course, List<double[]>> joined = new IdentityHashMap<>();
      for (double[] before : moved) {
        double[] after = new double[states];
        Arrays.setAll(after, state -> before[state] * chances[state]);
        double total = Cluster.total(after);
        if (total > NEGLIGIBLE * NEGLIGIBLE) {
          joined.computeIfAbsent(rules.choose(after, total), it -> crowd(past, it)).add(after);
        }
      }
      beliefs += moved.size();
    }
  }

  private static double[] times(double[] weights, double[][] moves) {
    double[] moved = new double[weights.length];
    for (int from = 0; from < weights.length; from++) {
      for (int to = 0; weights[from] > 0 && to < weights.length; to++) {
        moved[to] += weights[from] * moves[from][to];
      }
    }
    return moved;
  }
}

package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.patina.fit.Likelihood.Cell;
import org.patina.fit.Likelihood.Tally;

/**
 * Observed against expected, each visit being predicted from those before it.
 *
 * <p>A timed failure cuts its leg short, so the chance of failing within the leg as recorded would
 * be biased. Instead the hazard is added up for as long as the asset was at risk, and what a visit
 * finds is predicted given that the asset still worked. Both have the mean of what is observed.
 */
final class Tallies {
  /** With several failed states, a hazard is shared among them in pieces no larger than this. */
  private static final double PIECE = 0.02;

  private static final int MOST_PIECES = 256;

  private final Course course;
  private final Graph graph;
  private final Legs legs;
  private final Bands bands;
  private final boolean failsAtSteps;
  private final List<Passage> route = new ArrayList<>();

  /** The kinds of visit in the records: the inspections with signals, and -1 for exact findings. */
  private final Set<Integer> kinds = new HashSet<>();

  /** By the finding before plus 1, and then by band; each for every finding. */
  private final double[][] observed;

  private final double[][] expected;

  /** The row of the leg at hand. */
  private int after;

  Tallies(Course course) {
    this.course = course;
    graph = course.graph;
    legs = course.legs;
    bands = new Bands(Math.min(legs.youngest, legs.oldest), legs.oldest);
    failsAtSteps = Arrays.stream(graph.probabilities.to).anyMatch(graph::isFailure);
    observed = new double[1 + graph.findings() + bands.count()][graph.findings()];
    expected = new double[observed.length][graph.findings()];
    for (int leg = 0; leg < legs.count; leg++) {
      if (!graph.isFailure(legs.found[leg])) {
        kinds.add(graph.inspectionOf(legs.found[leg]));
      }
    }
  }

  List<Tally> all() {
    double[] chances = new double[graph.size];
    for (int leg = 0; leg < legs.count; leg++) {
      if (legs.startsKnown(leg)) {
        chances = new double[graph.size];
        chances[legs.startState(leg)] = 1;
      }
      if (legs.before[leg] == Legs.NEW || !graph.isFailure(legs.before[leg])) {
        chances = predict(leg, chances);
      }
    }
    List<Tally> tallies = new ArrayList<>();
    List<Integer> failuresLast =
        IntStream.range(0, graph.findings())
            .boxed()
            .sorted(Comparator.comparing(graph::isFailure))
            .toList();
    for (int before = Legs.NEW; before < graph.findings(); before++) {
      List<Cell> cells = new ArrayList<>();
      for (int finding : failuresLast) {
        add(graph.name(finding), before + 1, finding, cells);
      }
      if (!cells.isEmpty()) {
        String title =
            before == Legs.NEW ? "Found first" : "Found next after " + graph.name(before);
        tallies.add(new Tally(title, "Condition", cells));
      }
    }
    for (int finding : failuresLast) {
      List<Cell> cells = new ArrayList<>();
      for (int band = 0; band < bands.count(); band++) {
        add(bands.name(band), rowOf(band), finding, cells);
      }
      if (!cells.isEmpty()) {
        tallies.add(new Tally("Found " + graph.name(finding) + ", by age", "Age", cells));
      }
    }
    return tallies;
  }

  private void add(String name, int row, int finding, List<Cell> cells) {
    if (observed[row][finding] > 0 || expected[row][finding] > 0) {
      cells.add(new Cell(name, observed[row][finding], expected[row][finding]));
    }
  }

  private int rowOf(int band) {
    return 1 + graph.findings() + band;
  }

  private void count(double[][] table, int band, int finding, double number) {
    table[after][finding] += number;
    table[rowOf(band)][finding] += number;
  }

  /** Counts a leg, and returns the chances of the states given its finding. */
  private double[] predict(int leg, double[] chances) {
    after = legs.before[leg] + 1;
    int found = legs.found[leg];
    int band = bands.of(legs.end[leg]);
    count(observed, band, found, 1);
    double[] working;
    double weight = graph.isFailure(found) ? 0 : 1;
    int kind = graph.inspectionOf(found);
    if (legs.timesFailures()) {
      working = atRisk(leg, chances);
    } else {
      Outlook outlook = outlook(chances, legs.start[leg], legs.end[leg], false);
      share(outlook, outlook.failing(), band);
      working = outlook.working;
      // Of a visit that finds a failure, the kind is known only if there is just one.
      if (kinds.size() <= 1) {
        weight = Math.exp(-outlook.hazard);
        kind = kinds.isEmpty() ? -1 : kinds.iterator().next();
      }
    }
    for (int finding = 0; finding < graph.findings() && weight > 0; finding++) {
      if (graph.inspectionOf(finding) == kind) {
        count(expected, band, finding, weight * chanceOf(finding, working));
      }
    }
    double total = graph.isSignal(found) ? chanceOf(found, working) : 0;
    for (int state = 0; state < graph.size && total > 0; state++) {
      working[state] = working[state] * course.chanceOf(found, state) / total;
    }
    return working;
  }

  private double chanceOf(int finding, double[] chances) {
    double total = 0;
    for (int state = 0; state < graph.size; state++) {
      total += chances[state] * course.chanceOf(finding, state);
    }
    return total;
  }

  /** Adds up the hazard of a leg band by band, and returns the chances given no failure. */
  private double[] atRisk(int leg, double[] chances) {
    double[] working = chances;
    double age = legs.start[leg];
    double end = legs.end[leg];
    boolean justBefore = legs.ending[leg] == Legs.Ending.FAILURE_BY_RATE;
    for (int band = bands.of(age); age < end; band++) {
      double until = band + 1 == bands.count() ? end : Math.min(end, bands.end(band));
      if (failsAtSteps) {
        working = stepByStep(working, age, until, justBefore && until == end, band);
      } else {
        working = smoothly(working, age, until, justBefore && until == end, band);
      }
      age = until;
    }
    return working;
  }

  /** The hazard at the end of a step is a chance, not minus a logarithm. */
  private double[] stepByStep(
      double[] chances, double start, double end, boolean justBefore, int band) {
    double[] working = chances;
    double age = start;
    double done = graph.stepsBy(start);
    double last = graph.stepsBy(end);
    last -= justBefore && graph.endOf(last) == end ? 1 : 0;
    double together = Math.ceil((last - done) / MOST_PIECES);
    while (done < last) {
      double steps = Math.min(together, last - done);
      done += steps;
      Outlook outlook;
      if (steps == 1) {
        working = smoothly(working, age, graph.endOf(done), true, band);
        outlook = new Outlook(graph, working, List.of(course.endOfStep(done - 1)));
      } else {
        // So many steps were survived that each has a small hazard, and they are taken as equal.
        outlook = outlook(working, age, graph.endOf(done), false);
      }
      share(outlook, -steps * Math.expm1(-outlook.hazard / steps), band);
      working = outlook.working;
      age = graph.endOf(done);
    }
    return smoothly(working, age, end, justBefore, band);
  }

  /** Over a time in which only rates lead to failure. */
  private double[] smoothly(
      double[] chances, double start, double end, boolean justBefore, int band) {
    if (graph.rates.count == 0 && failsAtSteps) {
      return chances;
    }
    Outlook whole = outlook(chances, start, end, justBefore);
    boolean several = graph.size - graph.depth > 1;
    int pieces = several ? (int) Math.min(MOST_PIECES, Math.ceil(whole.hazard / PIECE)) : 1;
    if (pieces <= 1) {
      share(whole, whole.hazard, band);
      return whole.working;
    }
    double[] working = chances;
    double age = start;
    for (int piece = 1; piece <= pieces; piece++) {
      double until = piece == pieces ? end : start + (end - start) * piece / pieces;
      Outlook outlook = outlook(working, age, until, justBefore && piece == pieces);
      share(outlook, outlook.hazard, band);
      working = outlook.working;
      age = until;
    }
    return whole.working;
  }

  private Outlook outlook(double[] chances, double start, double end, boolean justBefore) {
    route.clear();
    course.route(start, end, justBefore, route);
    return new Outlook(graph, chances, route);
  }

  /** Shares expected failures among the failed states, by their chances. */
  private void share(Outlook outlook, double failures, int band) {
    double failing = outlook.failing();
    for (int state = 0; state < graph.size; state++) {
      if (outlook.failed[state] > 0) {
        count(expected, band, state, failures * (outlook.failed[state] / failing));
      }
    }
  }
}

package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.List;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.fit.Histories;

/** The times from one visit to the next, each with what was found at its end. */
final class Legs {
  /** How the finding at the end of a leg came about. */
  enum Ending {
    VISIT,
    /** A failure at that very age, which has a density. */
    FAILURE_BY_RATE,
    /** A failure at the end of that very step. */
    FAILURE_BY_PROBABILITY
  }

  /** In place of the finding before, for an asset that is taken to be new at age 0. */
  static final int NEW = -1;

  /** Beyond this, whole numbers of steps cannot be told apart in a quotient of ages. */
  private static final double MOST_STEPS = 1e14;

  private final Graph graph;
  private final Histories histories;
  private final boolean exactFailures;
  private int offStep;
  private int passedOver;
  private int eitherWay;

  final double[] start;
  final double[] end;
  final int[] before;
  final int[] found;
  final Ending[] ending;
  final int[] visit;

  /** The first leg of each history, and then the number of legs. */
  final int[] firsts;

  int count;
  double youngest = Double.POSITIVE_INFINITY;
  double youngestAboveZero = Double.POSITIVE_INFINITY;
  double oldest;
  double longest;

  Legs(Graph graph, Histories histories, boolean exactFailures) {
    this.graph = graph;
    this.histories = histories;
    this.exactFailures = exactFailures;
    int visits = histories.visits();
    start = new double[visits];
    end = new double[visits];
    before = new int[visits];
    found = new int[visits];
    ending = new Ending[visits];
    visit = new int[visits];
    firsts = new int[histories.count() + 1];
    boolean hidden = false;
    for (int at = 0; at < visits; at++) {
      check(at);
      hidden |= graph.isSignal((int) histories.finding(at));
    }
    for (int history = 0; history < histories.count(); history++) {
      if (histories.start(history) < histories.start(history + 1)) {
        follow(history, hidden && !resumes(history));
      }
      firsts[history + 1] = count;
    }
  }

  boolean timesFailures() {
    return exactFailures;
  }

  /** Whether the state at the start of a leg is known. */
  boolean startsKnown(int leg) {
    return !graph.isSignal(before[leg]);
  }

  int startState(int leg) {
    return Math.max(0, before[leg]);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (offStep > 0) {
      notes.add(
          (offStep == 1 ? "1 visit does" : offStep + " visits do")
              + " not fall on a whole step of "
              + Numerals.brief(graph.steps.length())
              + (graph.onlySteps()
                  ? ". Each counts at the nearest step, and a timed failure at the end of its step."
                  : ". Rates act up to its very age, and probabilities at the whole steps before it.")
              + " A shorter `step`, or rates alone, would follow the ages more closely.");
    }
    if (passedOver > 0) {
      notes.add(
          (passedOver == 1 ? "1 visit is" : passedOver + " visits are")
              + " left out for falling on the same step as the visit before. A shorter `step`"
              + " would use more of the records.");
    }
    if (eitherWay > 0) {
      notes.add(
          (eitherWay == 1 ? "1 failure falls" : eitherWay + " failures fall")
              + " exactly on the end of a step, and so on a `probability` and not a `rate`. If the"
              + " ages of failures were rounded, give them more digits.");
    }
    return notes;
  }

  private void check(int at) {
    double age = histories.age(at);
    if (!(age >= 0 && Double.isFinite(age))) {
      throw new Refusal("The age in row " + histories.row(at) + " must be 0 or more.");
    }
    if (graph.steps.exist() && age / graph.steps.length() > MOST_STEPS) {
      throw new Refusal(
          "The age in row "
              + histories.row(at)
              + " is too many steps to count. Correct it, or lengthen the `step`.");
    }
  }

  /** Whether this is the rest of a history that was split, at a state that is known. */
  private boolean resumes(int history) {
    return history > 0
        && histories.asset(history).equals(histories.asset(history - 1))
        && !graph.isSignal((int) histories.finding(histories.start(history)));
  }

  private void follow(int history, boolean fromNew) {
    int first = histories.start(history);
    double origin = fromNew ? 0 : histories.age(first);
    double age = placed(origin, origin, false);
    int last = fromNew ? NEW : (int) histories.finding(first);
    if (!fromNew && !graph.steps.fit(origin)) {
      offStep++;
    }
    for (int at = fromNew ? first : first + 1; at < histories.start(history + 1); at++) {
      int finding = (int) histories.finding(at);
      double recorded = histories.age(at);
      boolean fails =
          graph.isFailure(finding) && recorded > 0 && (last == NEW || !graph.isFailure(last));
      Ending how = fails && exactFailures ? timed(finding, recorded) : Ending.VISIT;
      double next = placed(recorded, origin, how == Ending.FAILURE_BY_PROBABILITY);
      if (how != Ending.FAILURE_BY_RATE && !graph.steps.fit(recorded)) {
        offStep++;
      }
      if (next <= age && fails && (graph.onlySteps() || how == Ending.FAILURE_BY_PROBABILITY)) {
        // To leave out a failure would bias the fit, so it gets the next step.
        next = graph.endOf(graph.stepsBy(age) + 1);
      } else if (next <= age && graph.onlySteps() && recorded > 0 && !graph.isSignal(finding)) {
        passedOver++;
        continue;
      }
      add(age, Math.max(age, next), last, how, at);
      age = Math.max(age, next);
      last = finding;
    }
  }

  private Ending timed(int failure, double age) {
    if (!graph.probabilities.leadTo(failure)) {
      return graph.onlySteps() ? Ending.FAILURE_BY_PROBABILITY : Ending.FAILURE_BY_RATE;
    }
    if (!graph.rates.leadTo(failure)) {
      return Ending.FAILURE_BY_PROBABILITY;
    }
    // Either could be the cause, but a rate has no chance of hitting the very end of a step.
    if (graph.steps.fit(age)) {
      eitherWay++;
      return Ending.FAILURE_BY_PROBABILITY;
    }
    return Ending.FAILURE_BY_RATE;
  }

  /** The age at which a visit counts. */
  private double placed(double age, double origin, boolean atEndOfStep) {
    if (!graph.steps.exist()) {
      return age;
    }
    double step = graph.steps.length();
    if (!graph.onlySteps()) {
      if (graph.steps.fit(age)) {
        return graph.endOf(Math.rint(age / step));
      }
      return atEndOfStep ? graph.endOf(Math.ceil(age / step)) : age;
    }
    // Counting from the first visit keeps yearly visits a year apart, whatever their season.
    double since = (age - origin) / step;
    double nearest = Math.floor(since + 0.5);
    boolean whole = Math.abs(since - nearest) <= 1e-6 * age / step;
    return graph.endOf(
        Math.floor(origin / step + 0.5) + (atEndOfStep && !whole ? Math.ceil(since) : nearest));
  }

  private void add(double from, double to, int last, Ending how, int at) {
    start[count] = from;
    end[count] = to;
    before[count] = last;
    found[count] = (int) histories.finding(at);
    ending[count] = how;
    visit[count++] = at;
    youngest = Math.min(youngest, from);
    if (to > 0) {
      youngestAboveZero = Math.min(youngestAboveZero, from > 0 ? from : to);
    }
    oldest = Math.max(oldest, to);
    longest = Math.max(longest, to - from);
  }
}

package org.patina.engine.horizon;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Passage;
import org.patina.engine.evaluation.Rulebook;
import org.patina.engine.evaluation.Tally;
import org.patina.engine.forecast.Start;
import org.patina.engine.horizon.Places.Phase;
import org.patina.engine.horizon.Places.Place;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/** Follows a policy forwards to the horizon, with the chance of each place and condition. */
final class Pass implements Ledger {
  private static final double NEGLIGIBLE = 1e-16;

  /** Actions that follow each other at once must die down within so many rounds. */
  private static final int ROUNDS = 1000;

  private final Moves moves;
  private final Component component;
  private final Clock clock;
  private final Effort effort;
  private final Policy policy;
  private final Rulebook rules;
  private final Books books;
  private final boolean endsAtFailure;
  private final Sheet<double[]> due = new Sheet<>();
  private final BitSet known = new BitSet();
  private double failed;
  private long kept;

  /**
   * Prepares one pass.
   *
   * @param endsAtFailure whether a history is dropped at its first failure
   */
  Pass(Moves moves, Policy policy, Books books, boolean endsAtFailure) {
    this.moves = moves;
    this.policy = policy;
    this.books = books;
    this.endsAtFailure = endsAtFailure;
    component = moves.wearer().component();
    clock = moves.wearer().clock();
    effort = moves.wearer().effort();
    rules = new Rulebook(component, policy);
  }

  /** Runs from conditions that are known at an age and a point. */
  Pass from(Spread conditions, int age, int start) {
    double then = clock.time(age);
    int fired = new Start(0, 0, then, 0).timersDone(policy);
    arrive(moves.places().at(new Phase(Task.DECIDE, fired, start == 0), age), start, conditions, 1);
    for (int point = start; point < clock.end(); point++) {
      if (due.width(point) == 0) {
        continue;
      }
      double before = Double.POSITIVE_INFINITY;
      var met = new BitSet();
      for (int round = 1; due.width(point) > 0; round++) {
        Cancelling.check();
        double moved = round(point, met);
        if (round % ROUNDS == 0) {
          if (moved > 0.99 * before) {
            throw standstill(component, met.stream().boxed().toList());
          }
          before = moved;
          met.clear();
        }
      }
    }
    return this;
  }

  static Refusal standstill(Component component, List<Integer> conditions) {
    return new Refusal(
        "Time stops for good in "
            + component.names(conditions)
            + ", where one action follows another at once. Let the component run there.");
  }

  /** The weight of the histories that were dropped at a failure. */
  double failed() {
    return failed;
  }

  /** The conditions in which the rules fired. */
  IntStream known() {
    return known.stream();
  }

  /** Sends on all that is due at a point, and returns its weight. */
  private double round(int point, BitSet met) {
    Map<Place, double[]> taken = new LinkedHashMap<>();
    for (int number = 0; number < due.width(point); number++) {
      double[] weights = due.get(point, number);
      if (weights != null) {
        taken.put(moves.places().get(number), weights);
        kept -= weights.length;
      }
    }
    effort.spend(due.width(point) + (long) taken.size() * component.conditions().size());
    kept -= due.width(point);
    due.clear(point);
    double moved = 0;
    for (Map.Entry<Place, double[]> entry : taken.entrySet()) {
      double[] weights = entry.getValue();
      for (int condition = 0; condition < weights.length; condition++) {
        if (endsAtFailure && moves.isFailed(condition)) {
          failed += weights[condition];
        } else if (weights[condition] > NEGLIGIBLE) {
          moved += weights[condition];
          met.set(condition);
          follow(new Moves.Now(entry.getKey(), condition, point, weights[condition]));
        }
      }
    }
    return moved;
  }

  private void follow(Moves.Now now) {
    Phase phase = now.place().phase();
    if (!(phase.task() instanceof Task.Decide)) {
      moves.carryOn(now, this);
      return;
    }
    known.set(now.condition());
    double age = clock.time(now.place().age()) * (1 + 1e-9);
    Decision decision = rules.decision(now.condition(), age, clock.stepsLeft(now.point()));
    boolean working = !moves.isFailed(now.condition());
    Moves.Run planned = moves.runOf(decision, phase);
    Moves.Run run = working ? timed(now, planned) : planned;
    if (decision instanceof Decision.Act act && run.equals(planned)) {
      moves.order(now, act, this);
    } else if (working) {
      moves.run(now, run, this);
    } else {
      throw component.leftFailed(now.condition());
    }
  }

  /** Cuts a run short for a timer. At a tie the decision goes first, and the calendar last. */
  private Moves.Run timed(Moves.Now now, Moves.Run planned) {
    Phase phase = now.place().phase();
    Moves.Run run = planned;
    if (phase.fired() < policy.timers().size()) {
      Timer timer = policy.timers().get(phase.fired());
      int points = clock.points(timer.age()) - now.place().age();
      if (points < run.points()) {
        run =
            new Moves.Run(
                Math.max(0, points),
                planned.monitored(),
                new Phase(task(timer), phase.fired() + 1, phase.dated() && points <= 0));
      }
    }
    if (policy.calendar().isPresent()) {
      Timer timer = policy.calendar().get();
      int period = clock.points(timer.age());
      int past = now.point() % period;
      int points = past == 0 && !phase.dated() ? 0 : period - past;
      if (points < run.points()) {
        run =
            new Moves.Run(points, planned.monitored(), new Phase(task(timer), phase.fired(), true));
      }
    }
    return run;
  }

  private static Task task(Timer timer) {
    Task then =
        timer.remedy().<Task>map(it -> new Task.Order(new Decision.Act(it))).orElse(Task.DECIDE);
    return timer.inspection().<Task>map(it -> new Task.Look(it, then)).orElse(then);
  }

  @Override
  public void arrive(Place place, int point, Spread conditions, double weight) {
    double[] weights = due.get(point, place.number());
    if (weights == null) {
      weights = new double[component.conditions().size()];
      int width = due.width(point);
      due.put(point, place.number(), weights);
      effort.spend(weights.length + due.width(point) - width);
      kept += weights.length + due.width(point) - width;
      if (kept > Effort.MOST_KEPT) {
        throw Effort.tooMuch();
      }
    }
    for (int entry = 0; entry < conditions.size(); entry++) {
      weights[conditions.node(entry)] += weight * conditions.weight(entry);
    }
  }

  @Override
  public void count(int point, Tally tally, double amount) {
    books.count(point, tally, amount);
  }

  @Override
  public void end(Spread conditions, double weight, boolean stopped) {
    for (int entry = 0; endsAtFailure && entry < conditions.size(); entry++) {
      failed += moves.isFailed(conditions.node(entry)) ? weight * conditions.weight(entry) : 0;
    }
    books.end(conditions, weight, stopped);
  }

  @Override
  public int stocktaking(int point) {
    return books.stocktaking(point);
  }

  @Override
  public void running(int point, Spread conditions, double weight) {
    books.running(point, conditions, weight);
  }

  @Override
  public void wore(int point, Passage before, Passage after, double weight) {
    books.wore(point, before, after, weight);
  }

  @Override
  public void stopped(int point, double weight) {
    books.stopped(point, weight);
  }
}

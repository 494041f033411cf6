package org.patina.engine.propagation;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;

/** Follows a component that is left alone, stretch by stretch and step by step. */
final class Walk {
  /** With less than this left, a walk ends. Formulas need no value at the ages beyond. */
  static final double EXTINCT = 1e-11;

  private static final int MOST_HALVINGS = 44;

  /** What ends a run early. */
  enum Watch {
    /** A failure that shows. */
    FAILURE,
    /** That or, with no steps, any change. The sensor is paid for. */
    SENSOR,
    /** Nothing: work has been ordered. */
    NOTHING
  }

  /**
   * One moment of a walk.
   *
   * @param time since now
   * @param hidden the failures that have not ended the run
   * @param weight by which to multiply its chances, given what is known now
   */
  record Moment(double time, double age, Course course, Spread hidden, double weight) {
    double unseen() {
      return weight * (course.staying() + hidden.total());
    }
  }

  /** Is told of everything from now on. */
  interface Observer {
    /**
     * The walk went from one moment to another, in no time if a step ended.
     *
     * @param left who failed or changed meanwhile, not yet weighted
     * @param ended whose run that ended, or whose hidden failure showed, not yet weighted
     * @param stepStart the time at which the step under way began
     */
    void passed(Moment from, Moment to, Spread left, Spread ended, double stepStart);
  }

  private final Wearout wearout;
  private final Resolution resolution;
  private final Steps steps;
  private final Observer observer;
  private final double ageNow;
  private final double noticed;
  private final double noticedLater;
  private final boolean stepwise;
  private final boolean exactFlows;

  private Moment now;

  /** The hidden failures of earlier steps. Only they can show at the end of this one. */
  private Spread older = Spread.EMPTY;

  private double stepStart;
  private boolean told;
  private boolean over;

  /** Starts from a site that was found {@code ago}, at that age. */
  Walk(
      Wearout wearout,
      Resolution resolution,
      int site,
      double age,
      double ago,
      Watch watch,
      Observer observer) {
    this.wearout = wearout;
    this.resolution = resolution;
    this.observer = observer;
    Blueprint blueprint = wearout.blueprint;
    steps = blueprint.steps();
    ageNow = age + ago;
    boolean watched = watch == Watch.SENSOR && !steps.exist();
    noticed = watched ? 1 : watch == Watch.NOTHING ? 0 : blueprint.noticed();
    noticedLater = watch == Watch.NOTHING ? 0 : blueprint.noticedLater();
    stepwise = steps.exist() && (wearout.moves() || noticedLater > 0 || steps.failedFromStart());
    exactFlows = wearout.flowsExactly();
    now =
        new Moment(
            0 - ago,
            age,
            wearout.course(site, age, watched),
            Spread.of(site, wearout.site(site).failed() ? 1 : 0),
            1);
  }

  /** Ends the walk at the next chance. */
  void end() {
    over = true;
  }

  /**
   * The present moment. From the first call on, its chances are given that no failure has shown.
   */
  Moment present() {
    if (!told) {
      if (now.unseen() < EXTINCT) {
        throw unseenTooLong();
      }
      now = new Moment(0, ageNow, now.course(), now.hidden(), 1 / now.unseen());
      told = true;
    }
    return now;
  }

  static Refusal unseenTooLong() {
    return new Refusal(
        "By the model, a failure would all but surely have shown since the condition was found. Give a later finding.");
  }

  /**
   * Goes on for a time, with steps counted from here. False if none get there, or it is out of
   * reach.
   */
  boolean run(double length) {
    double start = now.time();
    double whole = steps.exist() && Double.isFinite(length) ? steps.floor(length) : length;
    double end = start + (steps.fit(length) ? whole : length);
    double reach = Math.min(end, resolution.reach());
    older = now.hidden();
    for (long step = 1; stepwise && now.time() < reach && goesOn(); step++) {
      stepStart = now.time();
      double stepEnd = start + step * steps.length();
      // The moment that is now must not be missed by a rounding error.
      flow(Math.min(end, Math.abs(stepEnd) < -1e-9 * start ? 0 : stepEnd));
      if (step * steps.length() <= whole && goesOn()) {
        move();
      }
    }
    if (!stepwise) {
      flow(reach);
    }
    present();
    return goesOn() && end <= resolution.reach();
  }

  private boolean goesOn() {
    return !over && now.unseen() >= EXTINCT;
  }

  private void flow(double until) {
    while (now.time() < until && goesOn()) {
      if (now.time() >= 0) {
        present();
      }
      double stop = now.time() < 0 ? Math.min(0, until) : until;
      double tick = resolution.tickAfter(now.time() < 0 ? now.age() : now.time());
      // What has passed is told to nobody, so it needs no stretches unless the rates change.
      boolean stretched = wearout.flows() && !(exactFlows && now.time() < 0);
      double to = stretched && now.time() + 1.01 * tick < stop ? now.time() + tick : stop;
      if (stretched) {
        refine(to, 0);
      } else {
        flowed(now.course().flow(now.age(), to - now.time()), to);
      }
    }
  }

  /** Halves a stretch until the chances in it are nearly straight and its halves agree with it. */
  private void refine(double to, int halvings) {
    double middle = (now.time() + to) / 2;
    double half = middle - now.time();
    boolean last = halvings == MOST_HALVINGS || half < 1e-14 * Math.abs(now.age());
    Course start = now.course();
    Course[] halves = null;
    try {
      Course first = start.flow(now.age(), half);
      Course second = first.flow(now.age() + half, half);
      if (last
          || strays(start, first, second, exactFlows ? second : start.flow(now.age(), 2 * half))
              <= resolution.tolerance()) {
        halves = new Course[] {first, second};
      }
    } catch (OutOfReach | CancellationException stop) {
      throw stop;
    } catch (RuntimeException noValue) {
      // The stretch may reach past the age that any component lives to.
      if (last) {
        throw noValue;
      }
    }
    if (halves != null) {
      flowed(halves[0], middle);
      flowed(halves[1], to);
    } else {
      refine(middle, halvings + 1);
      if (goesOn()) {
        refine(to, halvings + 1);
      }
    }
  }

  private double strays(Course start, Course middle, Course end, Course atOnce) {
    double[] bends = new double[wearout.conditions.count()];
    wearout.budget.spend(10 + bends.length / 8);
    add(bends, start.shown(), 0.5);
    add(bends, middle.shown(), -1);
    add(bends, end.shown(), 0.5);
    double most =
        Math.max(
            Math.abs((start.staying() + end.staying()) / 2 - middle.staying()),
            16 * Math.abs(atOnce.staying() - end.staying()));
    for (double bend : bends) {
      most = Math.max(most, Math.abs(bend));
    }
    // Rare survivors matter less one by one, but make a long tail together.
    return most / Math.sqrt(Math.max(EXTINCT, start.staying()) / now.weight());
  }

  static void add(double[] sums, Spread chances, double factor) {
    for (int entry = 0; entry < chances.size(); entry++) {
      sums[chances.node(entry)] += factor * chances.weight(entry);
    }
  }

  private void flowed(Course next, double time) {
    Spread left = next.left();
    Spread hidden = next.worsened(wearout.sum(now.hidden(), left.times(1 - noticed)));
    arrive(time, next, hidden, left, left.times(noticed));
  }

  private void move() {
    Course next = now.course().move(ageNow + stepStart);
    Spread left = next.left();
    Spread before = next.worsened(now.hidden());
    Spread showing = (wearout.flows() ? older : before).times(noticedLater);
    older = wearout.sum(less(before, showing), left.times(1 - noticed));
    arrive(now.time(), next, older, left, wearout.sum(showing, left.times(noticed)));
  }

  private static Spread less(Spread whole, Spread part) {
    if (part.size() == 0) {
      return whole;
    }
    Map<Integer, Double> taken = new HashMap<>();
    for (int entry = 0; entry < part.size(); entry++) {
      taken.merge(part.node(entry), part.weight(entry), Double::sum);
    }
    var rest = new Spread.Builder(whole.size());
    for (int entry = 0; entry < whole.size(); entry++) {
      rest.add(
          whole.node(entry),
          Math.max(0, whole.weight(entry) - taken.getOrDefault(whole.node(entry), 0.0)));
    }
    return rest.build();
  }

  private void arrive(double time, Course course, Spread hidden, Spread left, Spread ended) {
    wearout.budget.spend(6 + left.size() + hidden.size());
    Moment from = now;
    now = new Moment(time, ageNow + time, course, hidden, from.weight());
    if (told) {
      observer.passed(from, now, left, ended, stepStart);
    }
  }
}

package org.patina.engine.horizon;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.component.Work;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Exposure;
import org.patina.engine.deterioration.Passage;
import org.patina.engine.evaluation.Tally;
import org.patina.engine.horizon.Places.Phase;
import org.patina.engine.horizon.Places.Place;
import org.patina.engine.policy.Decision;

/**
 * Says what happens when, up to a horizon. Pricing follows these moves forwards, and a search
 * backwards.
 */
final class Moves {
  private static final int FOR_EVER = Integer.MAX_VALUE / 4;

  /** A component in a condition, at a place and a point, with the weight of getting there. */
  record Now(Place place, int condition, int point, double weight) {}

  /**
   * Running on for some points, unless a failure shows.
   *
   * @param then what holds afterwards
   */
  record Run(int points, boolean monitored, Phase then) {}

  private final Wearer wearer;
  private final Component component;
  private final Clock clock;
  private final Discount discount;
  private final Figure endCost;
  private final Places places;
  private final boolean mindsAgeAtFailure;
  private final Sheet<Double> endCosts = new Sheet<>();
  private final boolean endCostAges;
  private final Spread[] sure;

  /** Where the age at a failure is not minded, every failure that shows leads to the same place. */
  Moves(Wearer wearer, Figure endCost, int oldest, boolean mindsAgeAtFailure) {
    this.wearer = wearer;
    this.endCost = endCost;
    endCostAges = endCost.dependsOn(Factor.AGE);
    this.mindsAgeAtFailure = mindsAgeAtFailure || endCostAges;
    component = wearer.component();
    clock = wearer.clock();
    discount = wearer.discount();
    places = new Places(oldest);
    sure =
        IntStream.range(0, component.conditions().size())
            .mapToObj(at -> Spread.of(at, 1))
            .toArray(Spread[]::new);
  }

  /** Whether the age has a say in anything but a policy's rules. */
  static boolean ages(Component component, Figure endCost) {
    return component.ages()
        || endCost.dependsOn(Factor.AGE)
        || component.blueprint().wearing() instanceof Wearing.Life;
  }

  Wearer wearer() {
    return wearer;
  }

  Places places() {
    return places;
  }

  /** The run that a decision starts. That of an action has no length. */
  Run runOf(Decision decision, Phase phase) {
    Phase after = phase.later();
    if (decision instanceof Decision.Inspect inspect) {
      int points = clock.points(inspect.after());
      return new Run(
          points,
          false,
          (points > 0 ? after : phase).with(new Task.Look(inspect.inspection(), Task.DECIDE)));
    }
    if (decision instanceof Decision.ActLater later) {
      int points = clock.points(later.after());
      return new Run(
          points,
          false,
          (points > 0 ? after : phase).with(new Task.Order(new Decision.Act(later.remedy()))));
    }
    if (decision instanceof Decision.Act act) {
      return new Run(0, false, phase.with(new Task.Order(act)));
    }
    boolean monitored = decision instanceof Decision.Monitor;
    return new Run(monitored ? clock.perStep() : FOR_EVER, monitored, after);
  }

  /** The points until a run ends, with an online inspection at its end, or until the horizon. */
  int length(Run run, int point) {
    int online =
        run.then().task() instanceof Task.Look look && look.inspection().isOnline()
            ? clock.points(
                component
                    .deterioration()
                    .steps()
                    .floor(component.work(look.inspection(), 0, 0).duration()))
            : 0;
    return Math.min(run.points() + online, clock.end() - point);
  }

  void run(Now now, Run run, Ledger ledger) {
    int length = length(run, now.point());
    int planned = Math.min(length, run.points());
    fail(now, now.place().phase().fired(), 0, planned, ledger);
    fail(now, run.then().fired(), planned, length, ledger);
    outlast(now, run, ledger);
  }

  /** The failures that show later than {@code from} points into a run, up to {@code to}. */
  void fail(Now now, int fired, int from, int to, Ledger ledger) {
    if (from == to) {
      return;
    }
    Track track = wearer.track(now.condition(), now.place().age());
    List<Track.Failures> all = track.failures(to);
    int phase = places.numberOf(new Phase(Task.DECIDE, mindsAgeAtFailure ? fired : 0, false));
    int first = track.firstAfter(from);
    int at = first;
    for (; at < all.size() && all.get(at).points() <= to; at++) {
      Track.Failures failures = all.get(at);
      int point = now.point() + failures.points();
      point -= failures.exact() || clock.isCell(point) ? 0 : 1;
      int age = mindsAgeAtFailure ? now.place().age() + point - now.point() : 0;
      if (point == clock.end()) {
        end(failures.shown(), age, now.weight(), false, ledger);
      } else {
        ledger.arrive(places.at(phase, age), point, failures.shown(), now.weight());
      }
    }
    wearer.effort().spend(4L * (at - first));
  }

  /** What accrues in a run, and what follows if no failure shows in it. */
  void outlast(Now now, Run run, Ledger ledger) {
    Track track = wearer.track(now.condition(), now.place().age());
    int length = length(run, now.point());
    accrue(now, length, track::after, run.monitored(), ledger);
    Phase then = run.then();
    if (then.task() instanceof Task.Look look && look.inspection().isOnline()) {
      int start = now.point() + run.points();
      Spread met = start < clock.end() ? track.after(run.points()).unseen() : Spread.EMPTY;
      for (int entry = 0; entry < met.size(); entry++) {
        inspect(
            look.inspection(),
            met.node(entry),
            now.place().age() + run.points(),
            start,
            now.weight() * met.weight(entry),
            ledger);
      }
      then = (length > run.points() ? then.later() : then).with(look.then());
    }
    goOn(
        then,
        now.place().age() + length,
        now.point() + length,
        track.after(length).unseen(),
        now.weight(),
        ledger);
  }

  /** Does what is due at a place where the rules have no say. */
  void carryOn(Now now, Ledger ledger) {
    Phase phase = now.place().phase();
    if (phase.task() instanceof Task.Look look) {
      Work work =
          inspect(
              look.inspection(),
              now.condition(),
              now.place().age(),
              now.point(),
              now.weight(),
              ledger);
      stop(
          now,
          wearer.stops().of(work, now.point()),
          phase.with(look.then()),
          now.place().age(),
          ledger);
    } else if (phase.task() instanceof Task.Order order) {
      order(now, order.act(), ledger);
    } else if (phase.task() instanceof Task.Begin begin) {
      begin(now, begin.act(), ledger);
    }
  }

  void order(Now now, Decision.Act act, Ledger ledger) {
    component.requireAllowed(act.remedy(), now.condition());
    int age = now.place().age();
    double delay = job(now, act).delay();
    if (delay == 0) {
      begin(now, act, ledger);
      return;
    }
    List<Clock.Landing> landings = wearer.stops().of(delay, now.point());
    Phase then = now.place().phase().with(new Task.Begin(act));
    if (act.remedy().idlesDuringDelay()) {
      stop(now, landings, then, age, ledger);
      return;
    }
    int left = clock.end() - now.point();
    for (Clock.Landing landing : landings) {
      int length = Math.min(landing.points(), left);
      double lasts = Math.min(delay, clock.time(left));
      IntFunction<Passage> course =
          points ->
              wearer.unheeded(
                  now.condition(),
                  age,
                  points < length ? Math.min(lasts, clock.time(points)) : lasts);
      var share =
          new Now(now.place(), now.condition(), now.point(), now.weight() * landing.chance());
      accrue(share, length, course, false, ledger);
      goOn(
          length > 0 ? then.later() : then,
          age + length,
          now.point() + length,
          course.apply(length).unseen(),
          share.weight(),
          ledger);
    }
  }

  Job job(Now now, Decision.Act act) {
    return component.job(
        act.remedy(), act.settings(), now.condition(), clock.time(now.place().age()));
  }

  private void begin(Now now, Decision.Act act, Ledger ledger) {
    Phase phase = now.place().phase();
    int age = now.place().age();
    int point = now.point();
    if (!component.allows(act.remedy(), now.condition())) {
      // The crew finds a condition that this remedy cannot help, and that condition's rule fires.
      goOn(phase.with(Task.DECIDE), age, point, sure[now.condition()], now.weight(), ledger);
      return;
    }
    boolean replaces = act.remedy().replaces();
    var then = new Phase(Task.DECIDE, replaces ? 0 : phase.fired(), phase.dated());
    for (Job.Outcome outcome : job(now, act).outcomes()) {
      double share = now.weight() * outcome.chance();
      ledger.count(
          point,
          replaces ? Tally.REPLACEMENT_COST : Tally.REPAIR_COST,
          share * outcome.work().cost());
      ledger.count(point, replaces ? Tally.REPLACEMENTS : Tally.REPAIRS, share);
      if (isFailed(now.condition()) && !isFailed(outcome.condition())) {
        ledger.count(
            point,
            Tally.FAILURE_COST,
            share * component.failureCost(now.condition(), clock.time(age)));
        ledger.count(point, Tally.FAILURES, share);
        ledger.count(point, Tally.FAILED_REPLACEMENTS, replaces ? share : 0);
      } else if (isFailed(outcome.condition())) {
        ledger.wore(
            point,
            Passage.startingIn(now.condition()),
            Passage.startingIn(outcome.condition()),
            share);
      }
      stop(
          new Now(now.place(), outcome.condition(), point, share),
          wearer.stops().of(outcome.work(), point),
          then,
          replaces ? 0 : age,
          ledger);
    }
  }

  boolean isFailed(int condition) {
    return component.conditions().get(condition).failed();
  }

  private Work inspect(
      Inspection inspection, int condition, int age, int point, double weight, Ledger ledger) {
    Work work = component.work(inspection, condition, clock.time(age));
    ledger.count(point, Tally.INSPECTIONS, weight);
    ledger.count(point, Tally.INSPECTION_COST, weight * work.cost());
    return work;
  }

  private void stop(Now now, List<Clock.Landing> landings, Phase then, int age, Ledger ledger) {
    double left = clock.time(clock.end() - now.point());
    for (Clock.Landing landing : landings) {
      double weight = now.weight() * landing.chance();
      double lasts = Math.min(landing.time(), left);
      int to = Math.min(now.point() + landing.points(), clock.end());
      double booked = 0;
      for (int at = ledger.stocktaking(now.point()); at < to; at = ledger.stocktaking(at + 1)) {
        double soFar = discount.over(Math.min(lasts, clock.time(at - now.point())));
        standStill(at, weight * (soFar - booked), ledger);
        ledger.stopped(at, weight);
        booked = soFar;
      }
      standStill(to, weight * (discount.over(lasts) - booked), ledger);
      if (now.point() + landing.points() > clock.end()) {
        end(sure[now.condition()], age, weight * discount.at(lasts), true, ledger);
      } else {
        goOn(
            to > now.point() ? then.later() : then,
            age,
            to,
            sure[now.condition()],
            weight * discount.at(lasts),
            ledger);
      }
    }
  }

  private void standStill(int point, double time, Ledger ledger) {
    ledger.count(point, Tally.STOPPED_TIME, time);
    ledger.count(point, Tally.DOWNTIME_COST, time * component.downtimeCost());
  }

  private void accrue(
      Now now, int length, IntFunction<Passage> course, boolean monitored, Ledger ledger) {
    int to = now.point() + length;
    Passage before = new Passage(sure[now.condition()], Spread.EMPTY, Exposure.NONE);
    double sensedBefore = 0;
    for (int at = Math.min(to, ledger.stocktaking(now.point()));
        ;
        at = Math.min(to, ledger.stocktaking(at + 1))) {
      Passage passage = course.apply(at - now.point());
      Exposure soFar = passage.exposure();
      Exposure booked = before.exposure();
      ledger.wore(at, before, passage, now.weight());
      ledger.count(at, Tally.UPTIME, now.weight() * (soFar.uptime() - booked.uptime()));
      ledger.count(
          at, Tally.RUNNING_COST, now.weight() * (soFar.runningCost() - booked.runningCost()));
      ledger.count(
          at, Tally.FAILED_TIME, now.weight() * (soFar.failedTime() - booked.failedTime()));
      ledger.count(
          at, Tally.FAILURE_COST, now.weight() * (soFar.failedCost() - booked.failedCost()));
      if (monitored) {
        double sensed =
            component.deterioration().prepaid() ? clock.time(at - now.point()) : soFar.time();
        double more = now.weight() * (sensed - sensedBefore);
        ledger.count(at, Tally.MONITORED_TIME, more);
        ledger.count(at, Tally.INSPECTION_COST, more * component.monitoringCost().orElse(0));
        sensedBefore = sensed;
      }
      if (at == to) {
        return;
      }
      wearer.effort().spend(Effort.DECISION + passage.unseen().size());
      ledger.running(at, passage.unseen(), now.weight());
      before = passage;
    }
  }

  private void goOn(
      Phase phase, int age, int point, Spread conditions, double weight, Ledger ledger) {
    wearer.effort().spend(Effort.DECISION + conditions.size());
    if (point == clock.end()) {
      end(conditions, age, weight, false, ledger);
    } else {
      ledger.arrive(places.at(phase, age), point, conditions, weight);
    }
  }

  private void end(Spread conditions, int age, double weight, boolean stopped, Ledger ledger) {
    int row = endCostAges ? age : 0;
    double sum = 0;
    for (int entry = 0; entry < conditions.size(); entry++) {
      int condition = conditions.node(entry);
      Double cost = endCosts.get(row, condition);
      if (cost == null) {
        cost = endCost.at(component.circumstances(condition, clock.time(row)));
        endCosts.put(row, condition, cost);
      }
      sum += conditions.weight(entry) * cost;
    }
    ledger.count(clock.end(), Tally.END_COST, weight * sum);
    ledger.end(conditions, weight, stopped);
  }
}

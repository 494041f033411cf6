package org.patina.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.GroupPolicy;

/**
 * One system under one policy, step by step. Steps in which nothing happens are skipped. One thread
 * at a time may use it.
 */
final class SystemHistory implements Realisation {
  private final Assembly assembly;
  private final Dice dice = new Dice();
  private final Ledger ledger;
  private final List<Units> parts;
  private final Foreman foreman;
  private final double step;

  /** For each part, how many times one of its units has been acted on. */
  private final long[] actions;

  private final List<Event> diary = new ArrayList<>();
  private final Units.Witness witness = this::moved;
  private int room;
  private long steps;

  /** Whether the actions of the present step have been chosen, and whether there were any. */
  private boolean decided;

  private boolean stopped;

  SystemHistory(Assembly assembly, GroupPolicy policy, double force) {
    this.assembly = assembly;
    ledger = new Ledger(force);
    parts = assembly.parts().stream().map(part -> new Units(part, ledger, dice)).toList();
    foreman = new Foreman(parts, policy);
    step = assembly.parts().get(0).blueprint().steps().length();
    actions = new long[parts.size()];
  }

  @Override
  public Dice dice() {
    return dice;
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  List<Units> parts() {
    return parts;
  }

  Foreman foreman() {
    return foreman;
  }

  double step() {
    return step;
  }

  /** The steps since the start. */
  long steps() {
    return steps;
  }

  /** Since this object was made. */
  long actions(int part) {
    return actions[part];
  }

  /** Starts again with all parts new, at time 0. */
  void start() {
    ledger.clear();
    ledger.countEvent();
    parts.forEach(Units::renew);
    steps = 0;
    decided = false;
  }

  /** The first events of a history from new. */
  List<Event> trace(int events) {
    room = events;
    start();
    note(0, "", "starts", "all new");
    while (diary.size() < room) {
      act();
      if (isSettled()) {
        note(0, "", "stays so for good", "");
        break;
      }
      proceed(Long.MAX_VALUE / 2);
      if (steps >= Long.MAX_VALUE / 2 || ledger.events() > Experiment.MOST_EVENTS) {
        break;
      }
    }
    return List.copyOf(diary);
  }

  /** Whether nothing is done at this step, and nothing can ever change. */
  boolean isSettled() {
    return decided && !stopped && parts.stream().allMatch(it -> it.hazard() == 0);
  }

  /**
   * Goes on until the states have been found at a step, but not yet acted on.
   *
   * @return false if the ledger counted so many events before that
   */
  boolean proceedTo(long target, long events) {
    while (steps < target && ledger.events() < events) {
      Cancelling.check();
      proceed(target);
    }
    return steps >= target;
  }

  /** Acts, and runs to the end of the first step in which something happens, or to the target. */
  void proceed(long target) {
    act();
    double hazard = 0;
    double prepaid = 0;
    double accruing = 0;
    for (Units units : parts) {
      hazard += units.hazard();
      if (units.isPrepaid()) {
        prepaid += units.running();
      } else {
        accruing += units.running();
      }
    }
    double luck = dice.exponential();
    // After a stop the states are others than the rules saw, so those must be asked again.
    long quiet = stopped ? 0 : Math.min(target - steps - 1, (long) (luck / hazard));
    double length = (quiet + 1) * step;
    ledger.pay(
        Account.RUNNING_COST,
        (prepaid + accruing) * length,
        (prepaid * step / ledger.annuity(step) + accruing) * ledger.annuity(length));
    ledger.add(Account.TIME, quiet * step);
    luck = Math.max(0, luck - quiet * hazard);
    for (Units units : parts) {
      luck = units.wear(luck, witness);
    }
    ledger.add(Account.TIME, step);
    steps += quiet + 1;
    decided = false;
  }

  /** Does what the rules ask at this step, unless that has been done. */
  void act() {
    if (decided) {
      return;
    }
    decided = true;
    stopped = foreman.stops();
    if (stopped) {
      ledger.countEvent();
      ledger.add(Account.STOPS, 1);
      ledger.pay(Account.SETUP_COST, assembly.setupCost());
      note(0, "", "stops", "");
    }
    for (int part = 0; part < parts.size(); part++) {
      Units units = parts.get(part);
      for (int state = 0; state < units.count.length; state++) {
        if (units.count[state] > 0) {
          Foreman.Job job = stopped ? foreman.atStop(part, state) : null;
          if (job != null) {
            actions[part] += units.count[state];
            work(units, state, job);
          } else if (units.nodes[state].failed()) {
            throw new Refusal(
                "No rule acts on `%s` in `%s`. Add one that repairs or replaces."
                    .formatted(units.name, units.nodes[state].name()));
          }
        }
      }
    }
    if (stopped) {
      parts.forEach(Units::commit);
    }
  }

  private void work(Units units, int state, Foreman.Job job) {
    int count = units.count[state];
    boolean replaces = job.remedy().replaces();
    ledger.countEvents(count);
    ledger.add(Account.REMEDIES, count);
    ledger.add(Account.REPLACEMENTS, replaces ? count : 0);
    int left = count;
    double rest = 0;
    for (double chance : job.chances()) {
      rest += chance;
    }
    for (int at = 0; left > 0; at++) {
      double chance = job.chances().get(at);
      int landed = at == job.states().size() - 1 ? left : dice.successes(left, chance / rest);
      left -= landed;
      rest -= chance;
      int outcome = job.states().get(at);
      units.shift(state, outcome, landed);
      ledger.pay(Account.FAILURE_COST, landed * job.damage());
      ledger.pay(replaces ? Account.REPLACEMENT_COST : Account.REPAIR_COST, landed * job.cost());
      if (landed > 0 && diary.size() < room) {
        String which = units.size == 1 ? "" : " of " + landed;
        String what = job.remedy().name() + which + " in " + units.nodes[state].name();
        note(0, units.name, what, units.nodes[outcome].name());
      }
    }
  }

  private void moved(Units units, int from, int to) {
    if (diary.size() < room) {
      String what = units.nodes[to].failed() ? "fails from " : "changes from ";
      note(
          step,
          units.name,
          (units.size == 1 ? "" : "one ") + what + units.nodes[from].name(),
          units.nodes[to].name());
    }
  }

  private void note(double ahead, String part, String what, String condition) {
    if (diary.size() < room) {
      double time = ledger.get(Account.TIME) + ahead;
      diary.add(
          new Event(time, OptionalDouble.empty(), part, what, condition, ledger.get(Account.COST)));
    }
  }
}

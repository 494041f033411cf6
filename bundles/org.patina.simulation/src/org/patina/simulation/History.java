package org.patina.simulation;

import java.util.Arrays;
import java.util.Map;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Start;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.simulation.Operation.Ending;
import org.patina.simulation.Operation.Watch;

/** One component under one policy, decision by decision. One thread at a time may use it. */
final class History implements Realisation {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int MOST_AT_ONE_MOMENT = 100_000;

  private final Blueprint blueprint;
  private final Policy policy;
  private final Dice dice = new Dice();
  private final Ledger ledger;
  private final Specimen specimen;
  private final Diary diary;
  private final Timeline timeline;
  private final Operation operation;
  private final Orders orders;
  private final Knowledge knowledge;
  private final Deadline deadline;
  private final Tariff failureCost;
  private final double[] edges;
  private int timersFired;
  private int atThisMoment;

  /** Whether no decision will ever come again. */
  private boolean settled;

  History(Blueprint blueprint, Policy policy, Objective objective) {
    this.blueprint = blueprint;
    this.policy = policy;
    ledger = new Ledger(objective.discount().force());
    deadline = new Deadline(blueprint, objective, ledger, Limit.of(blueprint.wearing(), policy));
    specimen = Specimen.of(blueprint, dice);
    diary = new Diary(blueprint.wearing(), specimen, ledger);
    timeline = new Timeline(blueprint, specimen, ledger, dice);
    double period = policy.calendar().map(Timer::age).orElse(NEVER);
    operation = new Operation(blueprint, period, specimen, ledger, dice, diary, timeline, deadline);
    orders = new Orders(blueprint, policy);
    knowledge = new Knowledge(blueprint, policy, specimen, deadline);
    failureCost =
        new Tariff(blueprint.costs().failure(), blueprint.wearing(), Double.NaN, Map.of());
    edges = Limit.edges(policy.rules().get(0));
  }

  @Override
  public Dice dice() {
    return dice;
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  Diary diary() {
    return diary;
  }

  Timeline timeline() {
    return timeline;
  }

  boolean isSettled() {
    return settled;
  }

  /** Whether the horizon has been reached. */
  boolean isOver() {
    return deadline.isReached();
  }

  /** Starts again with a new component, at time 0. */
  void start() {
    ledger.clear();
    operation.startCalendar();
    settled = false;
    atThisMoment = 0;
    renew();
    diary.note(0, "starts");
  }

  /**
   * Starts again from a finding. False if a failure showed between then and time 0, give or take
   * {@code slack}, so that this history does not count.
   */
  boolean startFrom(Start start, double slack) {
    start();
    timeline.clear();
    operation.begin(start);
    knowledge.renewed();
    timersFired = start.timersDone(policy);
    double ago = -ledger.get(Account.TIME);
    if (ago == 0) {
      return true;
    }
    Orders.Order order = knowledge.match(orders, operation.age());
    Decision decision = order == null ? Decision.WAIT : order.rule().decision();
    boolean sensed = decision instanceof Decision.Monitor && blueprint.steps().exist();
    boolean atOnce =
        decision instanceof Decision.Act || (decision instanceof Decision.Monitor && !sensed);
    double after = atOnce ? 0 : order == null ? NEVER : order.after();
    double due = untilTimer();
    boolean timerFirst = due < after * (1 - Operation.SAME);
    double length = Math.max(ago, Math.min(due, after));
    boolean dateFirst = operation.untilDate() < length * (1 - Operation.SAME);
    if (!run(dateFirst ? operation.untilDate() : length, sensed ? Watch.SENSOR : Watch.FAILURE)) {
      return settled || ledger.get(Account.TIME) > slack;
    }
    if (dateFirst || timerFirst) {
      fire();
    } else if (decision instanceof Decision.Monitor) {
      knowledge.see();
    } else if (order != null) {
      perform(order.task());
    }
    return true;
  }

  /** Goes on to the next moment at which the rules fire, or finds that there is none. */
  void proceed() {
    double time = ledger.get(Account.TIME);
    decide();
    if (settled) {
      diary.note(operation.age(), "stays so for good");
    } else if (isOver()) {
      deadline.settle(specimen, operation.age(), dice);
      timeline.finish();
      diary.note(operation.age(), "reaches the horizon");
    }
    atThisMoment = ledger.get(Account.TIME) > time ? 0 : atThisMoment + 1;
    if (atThisMoment > MOST_AT_ONE_MOMENT) {
      throw new Refusal(
          "Time stops at age "
              + Numerals.brief(operation.age())
              + ": one action follows another for ever. Let the component run, or replace it sooner.");
    }
  }

  /** Proceeds until the ledger's clock is at or past a time, or has counted so many events. */
  void proceedTo(double time, long events) {
    while (ledger.get(Account.TIME) < time && ledger.events() < events && !isOver()) {
      if (settled) {
        // Whole steps, so that the next call goes on from the grid.
        Steps steps = blueprint.steps();
        operation.run(steps.floor(time - ledger.get(Account.TIME)) + steps.length(), Watch.NOTHING);
        ledger.countEvent();
        return;
      }
      proceed();
    }
  }

  private void decide() {
    double due = Math.min(untilTimer(), operation.untilDate());
    boolean failed = specimen.failed();
    if (due < 0 && !failed) {
      fire();
      return;
    }
    Orders.Order order = knowledge.match(orders, operation.age());
    if (order != null && order.rule().decision() instanceof Decision.Act) {
      perform(order.task());
    } else if (failed || (order == null && due == NEVER)) {
      throw new Refusal(
          "No rule says what to do in condition `"
              + diary.condition()
              + "` at age "
              + Numerals.brief(operation.age())
              + ". Add one"
              + (failed ? " that repairs or replaces." : "."));
    } else if (due == 0) {
      fire();
    } else if (order != null && order.rule().decision() instanceof Decision.Monitor) {
      monitor(blueprint.steps().exist() ? order.after() : untilNextRule(), due);
    } else if (order == null || due < order.after() * (1 - Operation.SAME)) {
      if (run(due, Watch.FAILURE)) {
        fire();
      }
    } else if (run(order.after(), Watch.FAILURE)) {
      perform(order.task());
    }
  }

  private void monitor(double after, double due) {
    boolean timerFirst = due < after * (1 - Operation.SAME);
    specimen.watch(blueprint.steps().exist() ? NEVER : nextEdge());
    Ending ending = operation.run(timerFirst ? due : after, Watch.SENSOR);
    specimen.watch(NEVER);
    settled = ending == Ending.NEVER;
    knowledge.see();
    if (ending == Ending.DUE) {
      ledger.countEvent();
      diary.note(operation.age(), "the sensor is read");
      if (timerFirst) {
        fire();
      }
    }
  }

  /** A sensor with no steps is always read, so a rule fires as soon as its age has come. */
  private double untilNextRule() {
    double age = operation.age();
    double next = NEVER;
    for (Orders.Order order : orders.in(specimen.condition())) {
      if (order.rule().fromAge() > age * (1 + Operation.SAME)) {
        next = Math.min(next, order.rule().fromAge() - age);
      }
    }
    return next;
  }

  private double nextEdge() {
    for (double edge : edges) {
      if (edge > specimen.wear()) {
        return edge;
      }
    }
    return NEVER;
  }

  /** Runs unseen, and says whether it got to the end with no failure showing. */
  private boolean run(double length, Watch watch) {
    double fromAge = operation.age();
    Ending ending = operation.run(length, watch);
    if (ending == Ending.DUE) {
      knowledge.ran(fromAge, length);
    } else {
      settled = ending == Ending.NEVER;
      knowledge.see();
    }
    return ending == Ending.DUE;
  }

  private double untilTimer() {
    if (timersFired == policy.timers().size()) {
      return NEVER;
    }
    double age = policy.timers().get(timersFired).age();
    return Math.abs(age - operation.age()) <= Operation.SAME * age ? 0 : age - operation.age();
  }

  private void fire() {
    if (untilTimer() <= operation.untilDate()) {
      perform(orders.timer(timersFired++));
    } else {
      operation.keepDate();
      perform(orders.calendar());
    }
  }

  private void perform(Orders.Task task) {
    Orders.Visit visit = task.visit();
    Orders.Job job = task.job();
    if ((visit == null || inspect(visit)) && job != null) {
      order(job);
    }
  }

  /** False if a failure showed before an online inspection was over. */
  private boolean inspect(Orders.Visit visit) {
    Inspection inspection = visit.inspection();
    ledger.countEvent();
    ledger.add(Account.INSPECTIONS, 1);
    timeline.add(Item.INSPECTIONS, 1);
    pay(
        Account.INSPECTION_COST,
        Item.INSPECTION_COST,
        visit.cost().draw(specimen, operation.age(), 0, dice));
    double time = visit.duration().time(specimen, operation.age(), 0, dice);
    if (time > 0) {
      diary.note(operation.age(), inspection.name(), "starts");
    }
    if (!inspection.isOnline()) {
      operation.stop(time);
    } else if (!run(blueprint.steps().floor(time), Watch.FAILURE)) {
      return false;
    }
    if (isOver()) {
      return false;
    }
    if (inspection.isExact() || specimen.failed()) {
      knowledge.see();
      diary.note(operation.age(), inspection.name(), "finds the condition");
    } else {
      int signal = dice.pick(visit.readings().get(specimen.condition()));
      knowledge.read(inspection, signal);
      if (diary.isOpen()) {
        diary.note(operation.age(), inspection.name(), "reads " + inspection.signals().get(signal));
      }
    }
    return true;
  }

  private void order(Orders.Job job) {
    Remedy remedy = job.remedy();
    ledger.countEvent();
    knowledge.see();
    double delay = isAllowed(job) ? job.delay().time(specimen, operation.age(), 0, dice) : 0;
    if (delay > 0) {
      diary.note(operation.age(), remedy.name(), "is ordered");
      if (remedy.idlesDuringDelay()) {
        operation.stop(delay);
      } else {
        operation.run(delay, Watch.NOTHING);
        knowledge.see();
      }
    }
    if (isOver()) {
      return;
    }
    if (isAllowed(job)) {
      work(job);
    } else {
      diary.note(operation.age(), remedy.name(), "is dropped");
    }
  }

  private boolean isAllowed(Orders.Job job) {
    return !knowledge.isUsedUp(job)
        && job.remedy().isAllowedIn(blueprint.wearing(), specimen.condition(), specimen.failed());
  }

  private void work(Orders.Job job) {
    boolean replaces = job.remedy().replaces();
    double age = operation.age();
    double outcome = replaces ? 0 : outcome(job);
    double recovery = Math.max(0, specimen.wear() - outcome);
    if (specimen.failed()) {
      ledger.add(Account.PUT_RIGHT, 1);
      pay(Account.FAILURE_COST, Item.FAILURE_COST, failureCost.draw(specimen, age, recovery, dice));
    }
    pay(
        replaces ? Account.REPLACEMENT_COST : Account.REPAIR_COST,
        replaces ? Item.REPLACEMENT_COST : Item.REPAIR_COST,
        job.cost().draw(specimen, age, recovery, dice));
    ledger.add(Account.REMEDIES, 1);
    timeline.add(replaces ? Item.REPLACEMENTS : Item.REPAIRS, 1);
    diary.note(age, job.remedy().name(), "starts");
    operation.stop(job.duration().time(specimen, age, recovery, dice));
    if (replaces) {
      ledger.add(Account.REPLACEMENTS, 1);
      ledger.add(Account.REPLACED_FAILED, specimen.failed() ? 1 : 0);
      ledger.add(Account.AGE_AT_REPLACEMENT, age);
      renew();
    } else {
      specimen.repair(outcome, age);
      knowledge.repaired(job);
    }
    if (!isOver()) {
      diary.note(operation.age(), job.remedy().name(), "is done");
    }
  }

  private void pay(Account account, Item cost, double amount) {
    ledger.pay(account, amount);
    timeline.add(cost, amount);
  }

  /** The state or the wear in which a repair will leave the component. */
  private double outcome(Orders.Job job) {
    double[] drawn = new double[job.outcomes().size()];
    Arrays.setAll(drawn, at -> job.outcomes().get(at).draw(specimen, operation.age(), 0, dice));
    if (blueprint.wearing() instanceof Wearing.Wear wear) {
      return specimen.landing(wear.scale().wearOf(drawn[0]));
    }
    return drawn.length == 0 ? 0 : job.states().get(dice.pick(drawn));
  }

  private void renew() {
    operation.renew();
    knowledge.renewed();
    timersFired = 0;
  }
}

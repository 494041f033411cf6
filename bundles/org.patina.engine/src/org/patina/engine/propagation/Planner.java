package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.forecast.Start;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** Reads the policy: which step follows once something is known or falls due. */
final class Planner {
  /** Ages that differ by this share are the same. */
  static final double SAME = 1e-9;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Wearout wearout;
  private final Blueprint blueprint;
  private final Policy policy;
  private final Beliefs beliefs;

  /** For each remedy, the count from which more makes no difference. */
  private final int[] counted;

  /** The steps to the horizon while a choice is being made; else 0. */
  private int stepsLeft;

  Planner(Wearout wearout, Policy policy, Beliefs beliefs) {
    this.wearout = wearout;
    this.policy = policy;
    this.beliefs = beliefs;
    blueprint = wearout.blueprint;
    counted = blueprint.remedies().stream().mapToInt(it -> it.mostTimes().orElse(0)).toArray();
    guards()
        .forEach(
            guard -> {
              if (guard instanceof Guard.Repaired done) {
                int remedy = blueprint.remedies().indexOf(done.repair());
                counted[remedy] = Math.max(counted[remedy], done.times());
              }
            });
  }

  boolean weighsBeliefs() {
    return guards().anyMatch(Guard.Expected.class::isInstance);
  }

  private Stream<Guard> guards() {
    return policy.rules().stream().flatMap(List::stream).flatMap(rule -> rule.guards().stream());
  }

  Step.Standing standing(Start start, double age) {
    return standing(wearout.siteOf(start), age, start.timersDone(policy));
  }

  Step.Standing believing(Step.Standing at, Signal signal) {
    return at.believing(beliefs.from(signal.chances().stream().mapToDouble(it -> it).toArray()));
  }

  /** The standing of one that has had no repair. */
  Step.Standing standing(int site, double age, int timers) {
    return new Step.Standing(
        site, age, 0, Collections.nCopies(counted.length, 0), timers, Beliefs.KNOWN);
  }

  Step.Standing repaired(Step.Standing at, Remedy repair, int site) {
    List<Integer> repairs = new ArrayList<>(at.repairs());
    int remedy = blueprint.remedies().indexOf(repair);
    repairs.set(remedy, Math.min(counted[remedy], repairs.get(remedy) + 1));
    return new Step.Standing(site, at.age(), at.blur(), repairs, at.timers(), Beliefs.KNOWN);
  }

  /** Reads the policy as it is with so many steps left. */
  Step withStepsLeft(int steps, Supplier<Step> reading) {
    stepsLeft = steps;
    try {
      return reading.get();
    } finally {
      stepsLeft = 0;
    }
  }

  /** The rules fire, on the condition itself or else on a signal. */
  Step decide(Step.Standing at, @Nullable String signal) {
    if (wearout.horizon != null && stepsLeft == 0) {
      return new Step.Choice(at);
    }
    double due = untilTimer(at);
    boolean failed = wearout.site(at.site()).failed();
    if (due < 0 && !failed) {
      return fire(at);
    }
    Decision decision = match(at, signal);
    if (decision instanceof Decision.Act act && allows(at, act.remedy())) {
      return order(at, act);
    }
    if (failed
        || decision instanceof Decision.Act
        || (decision == null && due == NEVER && policy.calendar().isEmpty())) {
      return stuck(at);
    }
    return due == 0 ? fire(at) : run(at, decision, due, 0);
  }

  /** The rule fired some time ago, and nothing has been seen or done since. */
  Step resume(Step.Standing at, double ago) {
    Step step = plan(at, null, ago);
    return step instanceof Step.Run run ? run.noEarlierThanNow() : step;
  }

  /** The same, with the length that was planned, though that may have passed. */
  Step plan(Step.Standing at, @Nullable String signal, double ago) {
    Decision decision = match(at, signal);
    double due = untilTimer(at);
    if (decision == null && due == NEVER && policy.calendar().isEmpty()) {
      return stuck(at);
    }
    return run(at, decision, due, ago);
  }

  private Step run(Step.Standing at, @Nullable Decision decision, double due, double ago) {
    double after = NEVER;
    Step.Until until = Step.Until.LENGTH;
    Walk.Watch watch = Walk.Watch.FAILURE;
    Step.Task task = Step.Task.NONE;
    if (decision instanceof Decision.Inspect inspect) {
      after = inspect.after();
      task = new Step.Task(inspect.inspection(), null);
    } else if (decision instanceof Decision.ActLater later) {
      after = later.after();
      task = new Step.Task(null, new Decision.Act(later.remedy()));
    } else if (decision instanceof Decision.Act act) {
      after = 0;
      task = new Step.Task(null, act);
    } else if (decision instanceof Decision.Monitor && blueprint.steps().exist()) {
      after = blueprint.steps().length();
      watch = Walk.Watch.SENSOR;
    } else if (decision instanceof Decision.Monitor && ago > 0) {
      after = 0;
    } else if (decision instanceof Decision.Monitor) {
      after = untilNextRule(at);
      until = Step.Until.AGE;
      watch = Walk.Watch.SENSOR;
    }
    if (due < after * (1 - SAME)) {
      after = due;
      until = Step.Until.TIMER;
      task = Step.Task.of(policy.timers().get(at.timers()));
    }
    return new Step.Run(mindful(at, task), after, until, watch, task, ago);
  }

  /** Only an inspection with signals builds on the belief before it. */
  private Step.Standing mindful(Step.Standing at, Step.Task task) {
    return task.inspection() == null || task.inspection().isExact()
        ? at.seen()
        : at.believing(beliefs.merged(at.belief(), at.age()));
  }

  private Step fire(Step.Standing at) {
    return perform(at.pastTimer(), Step.Task.of(policy.timers().get(at.timers())));
  }

  /** A task falls due while the component is not in a run. */
  Step perform(Step.Standing at, Step.Task task) {
    return onlineTime(task) > 0
        ? new Step.Run(at, 0, Step.Until.LENGTH, Walk.Watch.FAILURE, task, 0)
        : finish(at, task);
  }

  /** A task falls due at the end of a run, which has covered any online inspection. */
  Step finish(Step.Standing at, Step.Task task) {
    if (task.inspection() != null) {
      return new Step.Visit(at, task.inspection(), task.act(), onlineTime(task) > 0);
    }
    return task.act() == null ? decide(at.seen(), null) : order(at, task.act());
  }

  /** For how long the component runs on during the task's inspection. */
  double onlineTime(Step.Task task) {
    Inspection inspection = task.inspection();
    return inspection == null || !inspection.isOnline()
        ? 0
        : blueprint.steps().floor(inspection.duration().at(wearout.at(0, 0)));
  }

  Step order(Step.Standing at, Decision.Act act) {
    Remedy.Terms terms = act.remedy().terms();
    double delay =
        allows(at, act.remedy())
            ? Stops.time(
                terms.delay(), wearout.at(at.site(), at.age()).withSettings(act.settings()))
            : 0;
    if (delay == 0) {
      return begin(at, act);
    }
    return terms.idle()
        ? new Step.Idle(at.seen(), act, delay)
        : new Step.Run(
            at.seen(), delay, Step.Until.LENGTH, Walk.Watch.NOTHING, new Step.Task(null, act), 0);
  }

  /** Any lead time is over. A remedy that is no longer allowed is dropped. */
  Step begin(Step.Standing at, Decision.Act act) {
    return allows(at, act.remedy()) ? new Step.Work(at.seen(), act) : decide(at.seen(), null);
  }

  /** Whether a failure in this site is sure to be replaced on terms that are free of the age. */
  boolean forgetsAge(int site) {
    List<Policy.Rule> rules = policy.rules().get(wearout.site(site).condition());
    return wearout.site(site).failed()
        && !rules.isEmpty()
        && rules.get(0).fromAge() == 0
        && rules.get(0).guards().isEmpty()
        && rules.get(0).decision() instanceof Decision.Act act
        && forgetsAge(site, new Step.Task(null, act));
  }

  /** The same for a task. */
  boolean forgetsAge(int site, Step.Task task) {
    Wearout.Site it = wearout.site(site);
    if (task.act() == null
        || wearout.endCostAges()
        || !task.act().remedy().replaces()
        || !task.act().remedy().isAllowedIn(blueprint.wearing(), it.condition(), it.failed())) {
      return false;
    }
    Remedy.Terms terms = task.act().remedy().terms();
    Stream<Figure> visit =
        task.inspection() == null
            ? Stream.empty()
            : Stream.of(task.inspection().cost(), task.inspection().duration());
    return Stream.concat(
                visit,
                Stream.of(
                    terms.cost(), terms.duration(), terms.delay(), blueprint.costs().failure()))
            .noneMatch(figure -> figure.dependsOn(Factor.AGE))
        && (terms.idle()
            || terms.delay().at(wearout.at(site, 0).withSettings(task.act().settings())) == 0
            || (it.failed()
                && Double.isNaN(it.wear())
                && !blueprint.costs().failedRunning().dependsOn(Factor.AGE)));
  }

  private boolean allows(Step.Standing at, Remedy remedy) {
    Wearout.Site site = wearout.site(at.site());
    return !isUsedUp(at, remedy)
        && remedy.isAllowedIn(blueprint.wearing(), site.condition(), site.failed());
  }

  private boolean isUsedUp(Step.Standing at, Remedy remedy) {
    return remedy.mostTimes().isPresent() && timesDone(at, remedy) >= remedy.mostTimes().getAsInt();
  }

  private int timesDone(Step.Standing at, Remedy remedy) {
    return at.repairs().get(blueprint.remedies().indexOf(remedy));
  }

  private @Nullable Decision match(Step.Standing at, @Nullable String signal) {
    for (Policy.Rule rule :
        policy.rules().get(signal == null ? wearout.site(at.site()).condition() : 0)) {
      Remedy remedy =
          rule.decision() instanceof Decision.Act act
              ? act.remedy()
              : rule.decision() instanceof Decision.ActLater later ? later.remedy() : null;
      boolean matches =
          rule.fromAge() <= at.age() * (1 + SAME) && (remedy == null || !isUsedUp(at, remedy));
      for (int guard = 0; matches && guard < rule.guards().size(); guard++) {
        matches = holds(rule.guards().get(guard), at, signal);
      }
      if (matches) {
        return rule.decision();
      }
    }
    return null;
  }

  private boolean holds(Guard guard, Step.Standing at, @Nullable String signal) {
    if (guard instanceof Guard.WearIn band) {
      double wear = wearout.site(at.site()).wear();
      return wear >= band.from() && wear < band.to();
    } else if (guard instanceof Guard.StepsLeft range) {
      if (stepsLeft == 0) {
        throw new Refusal(
            "The policy counts the steps that are left, so it needs a horizon. Minimize a total cost.");
      }
      return stepsLeft >= range.fewest() && stepsLeft <= range.most();
    } else if (guard instanceof Guard.Repaired done) {
      return timesDone(at, done.repair()) >= done.times();
    } else if (guard instanceof Guard.Expected expected) {
      double[] belief = beliefs.of(at);
      double mean = 0;
      for (int state = 0; state < belief.length; state++) {
        mean += belief[state] * expected.scores().get(state);
      }
      return expected.comparison().holds(mean, expected.bound());
    }
    return signal != null && ((Guard.Signalled) guard).signals().contains(signal);
  }

  private double untilTimer(Step.Standing at) {
    if (at.timers() == policy.timers().size()) {
      return NEVER;
    }
    double age = policy.timers().get(at.timers()).age();
    return Math.abs(age - at.age()) <= SAME * age ? 0 : age - at.age();
  }

  /** A sensor with no steps is always read, so a rule fires as soon as its age has come. */
  private double untilNextRule(Step.Standing at) {
    return policy.rules().get(wearout.site(at.site()).condition()).stream()
        .filter(rule -> rule.fromAge() > at.age() * (1 + SAME))
        .mapToDouble(rule -> rule.fromAge() - at.age())
        .min()
        .orElse(NEVER);
  }

  private Step stuck(Step.Standing at) {
    String name = wearout.conditions.names().get(wearout.site(at.site()).shown());
    return new Step.Stuck(
        "From this start the component can be found in `"
            + name
            + "`, and the policy has no rule that can be followed there. Add one, or end with `otherwise`.");
  }
}

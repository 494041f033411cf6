package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.component.Work;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.evaluation.Tally;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** What follows a failure or the timer, until the component is left to run again. */
final class Reactions {
  private static final int MOST_ACTIONS = 10_000;
  private static final int MOST_IN_A_ROW = 200;
  private static final double NEGLIGIBLE = 1e-16;

  /** One way in which a reaction ends. Its weight is discounted to the reaction's beginning. */
  record Ending(Gap gap, Start start, double weight) {}

  /** The figures of all the actions, and where they lead. */
  record Reaction(Stage figures, List<Ending> endings) {}

  private final Stages stages;
  private final Component component;
  private final Routine routine;
  private final boolean carriesAge;
  private final boolean sameAtEveryAge;
  private final double[] stops;
  private final double[] turningAges;
  private final Map<Remedy, Integer> countedUpTo = new HashMap<>();

  Reactions(Stages stages, Routine routine) {
    this.stages = stages;
    this.routine = routine;
    component = stages.component();
    routine.check(component);
    stops = TimeGrid.stops(component, routine);
    turningAges =
        DoubleStream.concat(
                Arrays.stream(routine.ruleAges()), stages.jumps().stream().mapToDouble(age -> age))
            .sorted()
            .toArray();
    carriesAge = routine.carriesAge(component);
    sameAtEveryAge = !routine.ageMatters(component) || (!carriesAge && !actionsFeelAge());
    routine.remedies().forEach(remedy -> countedUpTo.put(remedy, routine.countedUpTo(remedy)));
    if (decide(Start.NEW) instanceof Decision.Act) {
      throw new Refusal(
          "Beside an `every` timer, the policy must let a new component run. Give it `wait`.");
    }
  }

  boolean carriesAge() {
    return carriesAge;
  }

  /** Whether every stop and lead time is a whole number of cells. */
  boolean stopsFit(double cell) {
    for (double stop : stops) {
      if (!TimeGrid.isWhole(stop / cell)) {
        return false;
      }
    }
    return true;
  }

  /** The first age after {@code age} at which a rule comes into play or a cost jumps. */
  double nextTurn(double age) {
    for (double from : turningAges) {
      if (from > age) {
        return from;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  boolean sameAtEveryAge() {
    return sameAtEveryAge;
  }

  Reaction toFailure(Start found) {
    var course = new Course();
    course.obey(found, Gap.NONE, 1, 0);
    return new Reaction(course.figures.build(), course.endings);
  }

  Reaction toTimer(Start found) {
    var course = new Course();
    course.fire(found);
    return new Reaction(course.figures.build(), course.endings);
  }

  private boolean actionsFeelAge() {
    Stream<Figure> figures =
        Stream.of(
                Stream.of(component.blueprint().costs().failure()),
                routine.inspection().stream().flatMap(it -> Stream.of(it.cost(), it.duration())),
                routine
                    .remedies()
                    .map(Remedy::terms)
                    .flatMap(it -> Stream.of(it.cost(), it.duration(), it.delay())))
            .flatMap(some -> some);
    return routine.ruleAges().length > 0
        || figures.anyMatch(figure -> figure.dependsOn(Factor.AGE))
        || routine.remedies().anyMatch(this::hasLeadTime);
  }

  private boolean hasLeadTime(Remedy remedy) {
    return IntStream.range(0, component.conditions().size())
        .anyMatch(
            at -> component.allows(remedy, at) && component.sampleJob(remedy, at).delay() > 0);
  }

  private Decision decide(Start known) {
    for (Policy.Rule rule : routine.rules().get(known.condition())) {
      if (rule.fromAge() <= known.age() * (1 + 1e-9)
          && rule.guards().stream().allMatch(guard -> holds(guard, known))
          && !(rule.decision() instanceof Decision.Act act && isUsedUp(act.remedy(), known))) {
        return rule.decision();
      }
    }
    if (component.conditions().get(known.condition()).failed()) {
      throw new Refusal(
          "The policy can reach "
              + component.names(List.of(known.condition()))
              + " but has no rule for it. Add one, or end with `otherwise`.");
    }
    return Decision.WAIT;
  }

  private static boolean holds(Guard guard, Start known) {
    return guard instanceof Guard.Repaired done && known.times(done.repair()) >= done.times();
  }

  private static boolean isUsedUp(Remedy remedy, Start known) {
    return known.times(remedy) >= remedy.mostTimes().orElse(Integer.MAX_VALUE);
  }

  /** One reaction while it is worked out. {@link Stages} prices each action; this adds its time. */
  private final class Course {
    private final Stage.Builder figures = new Stage.Builder();
    private final List<Ending> endings = new ArrayList<>();
    private int actions;

    void fire(Start found) {
      Gap gap = Gap.NONE;
      double weight = 1;
      if (routine.inspection().isPresent()) {
        Inspection look = routine.inspection().get();
        Work work = component.work(look, found.condition(), found.age());
        figures.count(Tally.INSPECTIONS, 1);
        figures.count(Tally.INSPECTION_COST, work.cost());
        if (!look.isOnline()) {
          double stopped = work.span(stages.discount());
          figures.count(Tally.STOPPED_TIME, stopped);
          figures.count(Tally.DOWNTIME_COST, stopped * component.downtimeCost());
          gap = gap.plus(work);
          weight = work.weightAtEnd(stages.discount());
        }
      }
      if (routine.remedy().isEmpty()) {
        obey(found, gap, weight, 0);
      } else if (isUsedUp(routine.remedy().get(), found)) {
        throw new Refusal(
            "The `every` timer can do `"
                + routine.remedy().get().name()
                + "` more often than its `at most` allows. Let the timer replace.");
      } else {
        order(new Decision.Act(routine.remedy().get()), found, gap, weight, 0);
      }
    }

    void obey(Start known, Gap gap, double weight, int depth) {
      Decision decision = decide(known);
      if (decision instanceof Decision.Act act) {
        if (weight > NEGLIGIBLE) {
          order(act, known, gap, weight, depth);
        }
      } else if (component.conditions().get(known.condition()).failed()) {
        throw new Refusal(
            "A known failure must be put right at once, but the policy lets "
                + component.names(List.of(known.condition()))
                + " run on. Give it a repair or a replacement.");
      } else {
        endings.add(new Ending(gap, carriesAge ? known : known.at(known.condition(), 0), weight));
      }
    }

    private void order(Decision.Act act, Start known, Gap before, double weight, int depth) {
      if (++actions > MOST_ACTIONS || depth > MOST_IN_A_ROW) {
        throw new Refusal(
            "Too many actions can follow each other at once in "
                + component.names(List.of(known.condition()))
                + " to price them beside an `every` timer. Let the component run there.");
      }
      Remedy remedy = act.remedy();
      figures.include(stages.follow(known.condition(), known.age(), act), weight);
      double delay = component.job(remedy, act.settings(), known.condition(), known.age()).delay();
      Gap gap = before.plus(delay);
      if (delay == 0 || remedy.idlesDuringDelay()) {
        carryOut(act, known, gap, weight * stages.discount().at(delay), depth);
        return;
      }
      Spread met = stages.dynamics().runUnheeded(known.condition(), known.age(), delay).unseen();
      for (int entry = 0; entry < met.size(); entry++) {
        Start later = known.at(met.node(entry), known.age() + delay);
        if (component.allows(remedy, later.condition())) {
          carryOut(act, later, gap, weight * met.weight(entry), depth);
        } else {
          obey(later, gap, weight * met.weight(entry), depth + 1);
        }
      }
    }

    private void carryOut(Decision.Act act, Start known, Gap gap, double weight, int depth) {
      Remedy remedy = act.remedy();
      Map<Remedy, Integer> repairs = known.repairs();
      if (known.times(remedy) < countedUpTo.getOrDefault(remedy, 0)) {
        repairs = new HashMap<>(repairs);
        repairs.merge(remedy, 1, Integer::sum);
      }
      Job job = component.job(remedy, act.settings(), known.condition(), known.age());
      for (Job.Outcome outcome : job.outcomes()) {
        obey(
            remedy.replaces() ? Start.NEW : new Start(outcome.condition(), known.age(), repairs),
            gap.plus(outcome.work()),
            weight * outcome.chance() * outcome.work().weightAtEnd(stages.discount()),
            depth + 1);
      }
    }
  }
}

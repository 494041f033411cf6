package org.patina.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.patina.engine.component.Inspection;
import org.patina.engine.component.Remedy;
import org.patina.engine.component.Work;
import org.patina.engine.evaluation.StageChain;
import org.patina.engine.law.Law;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Repair;
import org.patina.model.RepairOutcome;
import org.patina.model.Replacement;
import org.patina.model.State;

/** Works out what each action of the model costs and does, in every condition. */
final class ActionCompiler {
  private final Values values;
  private final Conditions conditions;
  private final Map<State, Integer> numbers;

  ActionCompiler(Values values, Conditions conditions) {
    this.values = values;
    this.conditions = conditions;
    numbers = conditions.numbers();
  }

  /**
   * Compiles an inspection.
   *
   * @param meets whether an inspection can find a condition; a failure that always shows it cannot
   */
  Inspection inspection(org.patina.model.Inspection inspection, IntPredicate meets) {
    Figure cost = Figure.of(values, inspection.getCost(), 0);
    Figure duration = Figure.of(values, inspection.getDuration(), 0);
    List<Work> work = new ArrayList<>();
    for (Situation here : conditions.situations()) {
      work.add(meets.test(work.size()) ? new Work(cost.in(here), duration.in(here)) : work.get(0));
    }
    if (inspection.isOnline() && work.stream().map(Work::duration).distinct().count() > 1) {
      throw Obstacle.unsupported(
          Spans.of(inspection.getDuration()),
          "an `online` inspection whose length depends on the condition, which changes meanwhile",
          "Give one duration.");
    }
    return new Inspection(inspection.getName(), work, inspection.isOnline());
  }

  Remedy remedy(org.patina.model.Remedy remedy) {
    if (remedy instanceof Repair repair) {
      refuseUnsupported(repair);
    }
    Set<State> from = Set.copyOf(remedy.getAllowedFrom());
    Figure cost = Figure.of(values, remedy.getCost(), 0);
    Figure duration = Figure.of(values, remedy.getDuration(), 0);
    Figure delay = Figure.of(values, remedy.getDelay(), 0);
    Map<Integer, Remedy.Job> jobs = new HashMap<>();
    for (int condition = 0; condition < conditions.size(); condition++) {
      Situation here = conditions.situations().get(condition);
      boolean allowed =
          from.isEmpty()
              ? remedy instanceof Replacement || !here.failed()
              : from.contains(conditions.states().get(condition));
      if (allowed) {
        List<Remedy.Outcome> outcomes = new ArrayList<>();
        chances(remedy, here)
            .forEach(
                (next, chance) -> {
                  Situation during = recovering(here, next, remedy instanceof Replacement);
                  Work work = new Work(cost.in(during), duration.in(during));
                  outcomes.add(new Remedy.Outcome(next, chance, work));
                });
        jobs.put(condition, new Remedy.Job(delay.in(here), outcomes));
      }
    }
    Remedy.Kind kind = remedy instanceof Repair ? Remedy.Kind.REPAIR : Remedy.Kind.REPLACEMENT;
    return new Remedy(remedy.getName(), kind, jobs, remedy.isIdle());
  }

  private void refuseUnsupported(Repair repair) {
    if (!repair.getSettings().isEmpty()) {
      throw Obstacle.unsupported(
          Spans.of(repair.getSettings().get(0)),
          "a repair with a `setting`",
          "Make it a `param`, and try values with `choose`.");
    }
    if (repair.getMaxTimes() != null) {
      throw Obstacle.unsupported(
          Spans.of(repair.getMaxTimes()),
          "a repair that is allowed `at most` so often",
          "Let it lead to states of its own, from which it is not allowed.");
    }
    if (repair.getOutcomes().isEmpty() && repair.getTargetLevel() == null) {
      throw Obstacle.unsupported(
          Spans.of(repair), "a minimal repair of a lifetime", "Leave the repair out.");
    }
  }

  /** The conditions that a remedy can leave behind. Their chances sum to exactly 1. */
  private Map<Integer, Double> chances(org.patina.model.Remedy remedy, Situation here) {
    if (!(remedy instanceof Repair repair)) {
      return Map.of(0, 1.0);
    }
    Map<Integer, Double> chances = new TreeMap<>();
    for (RepairOutcome outcome : repair.getOutcomes()) {
      double chance = Figure.of(values, outcome.getChance(), 1).in(here);
      if (chance > 0) {
        chances.merge(Objects.requireNonNull(numbers.get(outcome.getState())), chance, Double::sum);
      }
    }
    conditions.scale().ifPresent(scale -> chances.putAll(levels(repair, scale, here)));
    double total = chances.values().stream().mapToDouble(chance -> chance).sum();
    chances.replaceAll((next, chance) -> chance / total);
    return chances;
  }

  /** What falls outside the scale counts as the nearest level. */
  private Map<Integer, Double> levels(Repair repair, Scale scale, Situation here) {
    Formula target = values.compile(repair.getTargetLevel());
    int last = scale.levels() - 1;
    if (!target.isLaw()) {
      double measure = Figure.of(values, repair.getTargetLevel(), 0).in(here);
      return Map.of(Math.max(0, Math.min(last, scale.levelOf(measure))), 1.0);
    }
    if ((long) scale.levels() * scale.levels() > StageChain.MOST_LINKS) {
      throw StageChain.tooLarge();
    }
    Law law = target.law(here);
    Map<Integer, Double> chances = new HashMap<>();
    double before = 0;
    for (int level = 0; level <= last; level++) {
      double edge = scale.measureAt(level + 1);
      double upTo =
          level == last ? 1 : scale.end() > scale.start() ? law.cdf(edge) : law.survival(edge);
      if (upTo > before) {
        chances.put(level, upTo - before);
        before = upTo;
      }
    }
    return chances;
  }

  private Situation recovering(Situation here, int next, boolean replaces) {
    if (conditions.scale().isEmpty()) {
      return here;
    }
    Scale scale = conditions.scale().get();
    double left = replaces ? scale.start() : scale.measureAt(next + 0.5);
    double recovery = Math.max(0, (here.level() - left) * Math.signum(scale.end() - scale.start()));
    return new Situation(
        here.state(), here.failed(), here.age(), here.level(), recovery, here.limit());
  }
}

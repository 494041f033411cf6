package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.component.Work;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/** The actions that a policy or a search may use. */
public record Repertoire(List<Inspection> inspections, List<Decision.Act> acts) {
  static Repertoire of(Policy policy) {
    List<Decision> decisions =
        policy.rules().stream()
            .flatMap(List::stream)
            .map(Policy.Rule::decision)
            .distinct()
            .toList();
    List<Inspection> inspections = new ArrayList<>();
    List<Decision.Act> acts = new ArrayList<>();
    for (Decision decision : decisions) {
      if (decision instanceof Decision.Inspect inspect) {
        inspections.add(inspect.inspection());
      } else if (decision instanceof Decision.Act act) {
        acts.add(act);
      } else if (decision instanceof Decision.ActLater later) {
        acts.add(new Decision.Act(later.remedy()));
      }
    }
    for (Timer timer :
        Stream.concat(policy.timers().stream(), policy.calendar().stream()).toList()) {
      timer.inspection().ifPresent(inspections::add);
      timer.remedy().map(Decision.Act::new).ifPresent(acts::add);
    }
    return new Repertoire(
        inspections.stream().distinct().toList(), acts.stream().distinct().toList());
  }

  /**
   * Adds the times of which stops and lead times are made, and says whether that is all of them.
   */
  boolean listTimes(Component component, Set<Double> times) {
    boolean all = true;
    for (int condition = 0; condition < component.conditions().size(); condition++) {
      for (Inspection inspection : inspections) {
        if (!inspection.isOnline()) {
          all &=
              !inspection.duration().dependsOn(Factor.AGE)
                  && list(component.work(inspection, condition, 0), times);
        }
      }
      for (Decision.Act act : acts) {
        if (component.allows(act.remedy(), condition)) {
          Remedy.Terms terms = act.remedy().terms();
          all &=
              !terms.duration().dependsOn(Factor.AGE)
                  && !terms.delay().dependsOn(Factor.AGE)
                  && !(terms.duration().dependsOn(Factor.RECOVERY) && component.ages());
          Job job = component.job(act.remedy(), act.settings(), condition, 0);
          times.add(job.delay());
          for (Job.Outcome outcome : job.outcomes()) {
            all &= list(outcome.work(), times);
          }
        }
      }
    }
    return all;
  }

  private static boolean list(Work work, Set<Double> times) {
    if (work.law().isEmpty()) {
      times.add(work.duration());
      return true;
    }
    OptionalDouble offset = Stops.offsetOfCount(work.law().get());
    offset.ifPresent(it -> times.addAll(List.of(1.0, Math.abs(it))));
    return offset.isPresent();
  }
}

package org.patina.solver.renewal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.horizon.HorizonSearch;
import org.patina.engine.horizon.Repertoire;
import org.patina.engine.horizon.Scan;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Proposal;

/** The strategies of this family where the study ends at a horizon. */
final class ToHorizon {
  private static final String FEW_RESPONSES =
      "Beside the timer, a failure was given each action in turn, and the best ones of running to failure. A mix of them may cost a little less.";

  private ToHorizon() {}

  /** Waits, and gives each failure the best of some remedies for its age and the time left. */
  static Proposal runToFailure(Enquiry question, Predicate<Remedy> usable) {
    List<Decision.Act> acts =
        onFailure(question.component(), usable).stream().map(Decision.Act::new).toList();
    return HorizonSearch.solve(
        question,
        new HorizonSearch.Family(new Repertoire(List.of(), acts), false, false),
        search -> search.best(left -> List.of(Decision.WAIT)));
  }

  /**
   * The best number of steps for a timer, which is the same up to the horizon.
   *
   * @param looks the inspections, or none, to try before the planned replacement
   * @param onCalendar whether the timer goes by the calendar rather than by the age
   */
  static Proposal withTimer(
      Enquiry question,
      Predicate<Remedy> usable,
      List<Optional<Inspection>> looks,
      boolean onCalendar) {
    Proposal waiting = runToFailure(question, usable);
    Set<List<List<Policy.Rule>>> responses = responses(question.component(), usable);
    boolean choice = responses.size() > 1;
    responses.add(waiting.policy().rules());
    int steps = ((Objective.TotalCost) question.objective()).steps();
    double step = question.blueprint().steps().length();
    Policy best = waiting.policy();
    double lowest = question.rate(best);
    boolean complete = true;
    for (Remedy replacement :
        steps > 1 ? PlannedReplacement.plannable(question.component()) : List.<Remedy>of()) {
      for (Optional<Inspection> look : looks) {
        for (List<List<Policy.Rule>> rules : responses) {
          IntFunction<Policy> policy =
              count -> {
                var timer = new Timer(count * step, look, Optional.of(replacement));
                return onCalendar
                    ? new Policy(rules, List.of(), Optional.of(timer))
                    : new Policy(rules, List.of(timer));
              };
          int most =
              Failures.repairs(rules) ? steps - 1 : Math.min(steps - 1, Scan.longestRun(question));
          Scan scan =
              Scan.of(
                  1,
                  most,
                  count -> question.evaluator().rate(policy.apply(count), question::price, 0),
                  question.evaluator().horizon()::effort);
          complete &= scan.complete();
          // The scan sees only the coarsest grid, on which a neighbour may lose by a hair.
          for (int count = Math.min(most, scan.best() + 1);
              count >= Math.max(1, scan.best() - 1);
              count--) {
            double rate = question.rate(policy.apply(count));
            if (rate < lowest - Solver.TIE * Math.abs(lowest)) {
              best = policy.apply(count);
              lowest = rate;
            }
          }
        }
      }
    }
    List<String> notes = new ArrayList<>();
    if (best.equals(waiting.policy())) {
      notes.add(PlannedReplacement.NEVER_PAYS);
      notes.addAll(waiting.notes());
    } else {
      notes.add(
          "The timer stays the same up to the horizon, even where it fires just before the end.");
    }
    if (choice) {
      notes.add(FEW_RESPONSES);
    }
    if (!complete) {
      notes.add(Scan.CUT_SHORT);
    }
    return new Proposal(best, notes, true);
  }

  private static List<Remedy> onFailure(Component component, Predicate<Remedy> usable) {
    return Failures.kinds(component).stream()
        .flatMap(kind -> component.remediesFor(kind.get(0)).stream())
        .filter(usable)
        .distinct()
        .toList();
  }

  /** For each remedy, the rules that use it on every failure that allows it. */
  private static Set<List<List<Policy.Rule>>> responses(
      Component component, Predicate<Remedy> usable) {
    Set<List<List<Policy.Rule>>> all = new LinkedHashSet<>();
    for (Remedy favourite : onFailure(component, usable)) {
      List<Response> responses = new ArrayList<>();
      for (List<Integer> kind : Failures.kinds(component)) {
        List<Remedy> allowed = component.remediesFor(kind.get(0));
        Remedy lasting =
            allowed.stream()
                .filter(usable.and(it -> it.mostTimes().isEmpty()))
                .findFirst()
                .orElseThrow();
        Remedy first = allowed.contains(favourite) ? favourite : lasting;
        responses.add(new Response(first, lasting, 0, Double.POSITIVE_INFINITY));
      }
      all.add(Failures.rules(component, responses));
    }
    return all;
  }
}

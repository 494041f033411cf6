package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.engine.Numerals;
import org.patina.engine.belief.BeliefUnfolder;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** Inspects every survivor at one interval, then replaces it or not, by its age and the belief. */
public final class BeliefReplacement implements BuiltInStrategy {
  private static final Option EVERY =
      Option.ofTime("every", "The time between inspections; optimised if not given.");
  private static final Option ANYTIME =
      Option.ofSwitch("anytime", "Allow a planned replacement between two inspections.");

  private static final int MOST_WORKING_STATES = 30;

  private record Candidate(Rounds rounds, Optional<String> note, boolean endless) {}

  @Override
  public Declaration declaration() {
    return new Declaration(
        "belief_replacement",
        "Inspect at one interval, and replace by the age and by what the signals suggest.",
        List.of(EVERY, ANYTIME),
        60);
  }

  @Override
  public Optional<String> objection(Enquiry question, Options options) {
    Component component = question.component();
    String name = "`" + component.name() + "`";
    if (question.objective() instanceof Objective.TotalCost) {
      return Optional.of(
          "Patina does not follow `signals` and beliefs up to a horizon. Minimize average or discounted cost.");
    }
    if (!(component.blueprint().wearing() instanceof Wearing.States)
        || component.blueprint().inspections().stream().allMatch(Inspection::isExact)) {
      return Optional.of(
          name
              + " has no inspection with `signals`, so there is no belief to act on. Give it states"
              + " and such an inspection, or use `periodic_inspection`.");
    }
    if (component.deterioration().wearOrder().size() > MOST_WORKING_STATES) {
      return Optional.of(
          name
              + " has over "
              + MOST_WORKING_STATES
              + " working states, too many to hold a belief about. Merge those that behave alike.");
    }
    if (Menu.plannable(component).isEmpty()) {
      return Optional.of(
          name
              + " has no replacement that is allowed in every working state, and signals leave the"
              + " state in doubt. Add a `replace` with no `from`.");
    }
    List<Integer> stuck =
        Menu.failures(component).stream()
            .filter(failure -> Menu.replacementsIn(component, failure).findAny().isEmpty())
            .toList();
    if (!stuck.isEmpty()) {
      return Optional.of(
          "No replacement is allowed in "
              + component.names(stuck)
              + ", so a failure does not start a new life. Add it to a replacement's `from`.");
    }
    if (component.blueprint().noticed() + component.blueprint().noticedLater() > 0
        && Menu.failures(component).stream()
            .flatMap(failure -> Menu.replacementsIn(component, failure))
            .anyMatch(component::mindsAgeAtFailure)) {
      return Optional.of(BeliefUnfolder.AGE_AT_FAILURE);
    }
    Steps steps = component.deterioration().steps();
    OptionalDouble every = options.value(EVERY);
    if (every.isPresent() && !steps.fit(every.getAsDouble())) {
      return Optional.of(
          "`every` is "
              + Numerals.brief(every.getAsDouble())
              + ", which is not a whole number of steps of "
              + Numerals.brief(steps.length())
              + ". Change one of them.");
    }
    return component.blueprint().inspections().stream()
        .flatMap(it -> BeliefUnfolder.objection(question.evaluator().stages(), it, 0).stream())
        .findFirst();
  }

  @Override
  public Proposal solve(Enquiry question, Options options) {
    boolean anytime = options.isOn(ANYTIME);
    List<Menu> menus = Menu.all(question.component());
    Draft best = null;
    Candidate chosen = null;
    double informed = Double.POSITIVE_INFINITY;
    List<Draft> drafts = new ArrayList<>();
    for (Menu menu : menus) {
      Candidate candidate = candidate(question, menu, options);
      double foreseen = Foresight.lowestRate(candidate.rounds());
      informed = Math.min(informed, foreseen);
      if (best == null || foreseen < best.rate()) {
        Draft draft = Draft.of(question.component(), candidate.rounds());
        drafts.add(draft);
        if (best == null || draft.rate() < best.rate()) {
          best = draft;
          chosen = candidate;
        }
      }
    }
    var verdict = new Verdict(question, Objects.requireNonNull(best).policy());
    Objects.requireNonNull(chosen).note().ifPresent(verdict::add);
    verdict.compare(informed, Uninformed.lowestRate(question, menus, anytime));
    verdict.bound(best, drafts, anytime);
    verdict.listUnused();
    return verdict.proposal(!chosen.endless());
  }

  private static Candidate candidate(Enquiry question, Menu menu, Options options) {
    boolean anytime = options.isOn(ANYTIME);
    OptionalDouble every = options.value(EVERY);
    if (every.isPresent()) {
      double interval = question.component().deterioration().steps().floor(every.getAsDouble());
      return new Candidate(
          new Rounds(question, menu, Numerals.rounded(interval, 12), anytime),
          Optional.empty(),
          false);
    }
    var search = new IntervalSearch(question, menu, anytime);
    double interval = search.best();
    return new Candidate(
        new Rounds(question, menu, interval, anytime), search.note(interval), search.isEndless());
  }

  @Override
  public Leeway leeway(Enquiry question, Options options) {
    return Leeway.of(Leeway.Shape.BELIEF)
        .withIntervals(options.value(EVERY), options.value(EVERY), OptionalDouble.empty());
  }
}

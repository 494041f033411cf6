package org.patina.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.patina.engine.Refusal;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.constraint.Frontier;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solution;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Study;

/** Traces the front of each strategy in a study, under every {@code choose} value. */
final class FrontRun {
  private final PatinaModel model;
  private final StudyResult base;
  private final Terms terms;
  private final Indicator against;
  private final Set<String> notes = new LinkedHashSet<>();

  FrontRun(PatinaModel model, StudyResult base, Optional<Indicator> asked) {
    this.model = model;
    this.base = base;
    terms = base.terms().orElseThrow();
    if (base.best().orElseThrow().priced() instanceof Result.SystemSubject) {
      throw new Refusal(
          "A front needs a study of one component, and `"
              + base.asset()
              + "` is a system. Study one of its components, or `require` a bound on the system.");
    }
    boolean neverDown =
        base.results().stream()
            .allMatch(it -> it.indicators().getOrDefault(Indicator.AVAILABILITY, 0.0) > 1 - 1e-12);
    against = asked.orElse(neverDown ? Indicator.FAILURE_RATE : Indicator.AVAILABILITY);
    if (neverDown && (asked.isEmpty() || against == Indicator.AVAILABILITY)) {
      notes.add(
          "Availability is 100% under every policy of this study, so there is nothing to trade for it"
              + (asked.isEmpty() ? ", and cost is set against the failure rate instead" : "")
              + ". If work stops the component, say how long it `takes`.");
    }
    if (base.results().stream().noneMatch(it -> it.indicators().containsKey(against))) {
      throw new Refusal(
          "No policy of `"
              + base.name()
              + "` has the indicator `"
              + against.key()
              + "`. Set the cost against another.");
    }
  }

  Front run(Frontier.Effort effort, Consumer<String> progress) {
    Study study = model.study(base.name());
    Component component = Variant.componentOf(study);
    List<Entrant> entrants = Entrant.of(study, model.strategies());
    Map<Integer, List<Front.Point>> points = new TreeMap<>();
    List<Front.Point> own = new ArrayList<>();
    for (Result result :
        base.results().stream().sorted(Comparator.comparingInt(Result::line)).toList()) {
      if (!result.indicators().containsKey(against)) {
        notes.add(
            "`"
                + result.name()
                + "` is left out, since its policy has no `"
                + against.key()
                + "`.");
      } else if (result.search().isEmpty()) {
        own.add(point(result));
      } else {
        points.put(result.line(), new ArrayList<>(List.of(point(result))));
      }
    }
    for (Values values : Values.forStudy(study, model.set())) {
      Variant variant = forCost(Variant.compile(study, component, values));
      points.forEach(
          (line, found) ->
              found.addAll(
                  trace((Entrant.Searched) entrants.get(line), variant, effort, progress)));
    }
    List<Front.Curve> curves = new ArrayList<>();
    points.forEach(
        (line, found) ->
            curves.add(
                new Front.Curve(entrants.get(line).name(), Front.undominated(against, found))));
    if (!terms.interest().isEmpty() && curves.stream().anyMatch(it -> it.points().size() > 2)) {
      notes.add(
          "Costs are discounted and indicators are not, so a policy between the ends may cost a little more than it must. `require` searches further for one bound.");
    }
    List<Requirement> required =
        base.best().orElseThrow().compliance().checks().stream()
            .map(Compliance.Check::requirement)
            .toList();
    required.stream()
        .filter(it -> it.indicator() != against)
        .forEach(
            it ->
                notes.add(
                    "The front takes no account of `require " + Requirements.text(it) + "`."));
    return new Front(
        base,
        costTerms(),
        against,
        curves,
        own,
        required.stream().filter(it -> it.indicator() == against).toList(),
        List.copyOf(notes));
  }

  private List<Front.Point> trace(
      Entrant.Searched entrant,
      Variant variant,
      Frontier.Effort effort,
      Consumer<String> progress) {
    try {
      if (variant.objection(entrant).isPresent()) {
        // It has a result, so it applies under another `choose` value.
        return List.of();
      }
      Frontier frontier =
          Frontier.of(
              entrant.strategy(),
              variant.question(),
              entrant.options(variant),
              against,
              effort,
              found ->
                  progress.accept(
                      entrant.name() + " (" + (found + 1) + " of up to " + effort.points() + ")"));
      if (frontier.goesOn()) {
        notes.add(
            "`"
                + entrant.name()
                + "` can go further, at several times its least cost or by acting without pause.");
      }
      return frontier.solutions().stream().map(it -> point(entrant.name(), it, variant)).toList();
    } catch (Refusal refusal) {
      notes.add("The front of `" + entrant.name() + "` is incomplete. " + refusal.reason());
    } catch (ValueException faulty) {
      notes.add(
          "The front of `" + entrant.name() + "` is incomplete. " + faulty.problem().message());
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      if (e instanceof CancellationException || !entrant.isPlugin()) {
        throw e;
      }
      notes.add(
          "The plug-in `"
              + entrant.name()
              + "` failed with "
              + e
              + ". Tell its author, or remove it.");
    }
    return List.of();
  }

  private Front.Point point(Result result) {
    double cost =
        isOfAvailability()
            ? result.indicators().getOrDefault(Indicator.AVERAGE_COST, Double.NaN)
            : result.value();
    return new Front.Point(
        result.name(),
        cost,
        result.indicators().getOrDefault(against, Double.NaN),
        result.bound(),
        result.indicators(),
        result.chosen(),
        result.rules(),
        result.instructions());
  }

  private Front.Point point(String name, Solution solution, Variant variant) {
    Map<Indicator, Double> indicators = solution.evaluation().indicators();
    List<Instruction> instructions =
        new ComponentAnswer(variant, solution, Compliance.NONE).instructions();
    return new Front.Point(
        name,
        solution.evaluation().value(),
        indicators.getOrDefault(against, Double.NaN),
        solution.bound(),
        indicators,
        variant.values().chosen(),
        RuleText.of(instructions),
        instructions);
  }

  private boolean isOfAvailability() {
    return terms.goal() == Terms.Goal.AVAILABILITY;
  }

  private Variant forCost(Variant variant) {
    return isOfAvailability()
        ? new Variant(
            variant.source(),
            variant.values(),
            variant.states(),
            new Enquiry(variant.component(), new Objective.AverageCost()),
            List.of())
        : variant;
  }

  private Terms costTerms() {
    return isOfAvailability()
        ? new Terms(
            Terms.Goal.AVERAGE_COST,
            terms.currency(),
            terms.timeUnit(),
            terms.calendar(),
            terms.unitsPerYear(),
            terms.interest(),
            terms.horizon())
        : terms;
  }
}

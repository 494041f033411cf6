package org.patina.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.component.Component;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Reread;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.scoping.Spans;
import org.patina.lang.validation.Validator;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Study;

/** Works out points of a sweep on a reading of the model of its own. For one thread. */
final class SweepBench {
  private final Strategies strategies;
  private final Map<String, Double> set;
  private final SweepPlan plan;
  private final Result kept;
  private final Study study;

  /** The warnings that the study has anyway. Their numbers move with the values. */
  private final Set<String> usual = new HashSet<>();

  SweepBench(PatinaModel model, StudyResult base, Result kept, SweepPlan plan) {
    strategies = model.strategies();
    set = model.set();
    this.plan = plan;
    this.kept = kept;
    study =
        Reread.of(model.document().text()).model().orElseThrow().getStudies().stream()
            .filter(it -> it.getName().equals(base.name()))
            .findFirst()
            .orElseThrow();
    Stream.concat(model.problems().stream(), base.problems().stream())
        .forEach(it -> usual.add(key(it)));
  }

  /** The point at the base values, where the study has been solved already. */
  static SweepPoint atBase(SweepPlan plan, Result best, Result kept) {
    PolicyKind kind;
    if (best.priced() instanceof Result.SystemSubject system) {
      kind = PolicyKind.of(best.name(), best.chosen(), system);
    } else {
      Result.Subject subject = best.subject();
      var evaluator = new Evaluator(Component.of(subject.blueprint()), subject.objective());
      kind = PolicyKind.of(best.name(), best.chosen(), subject.policy(), evaluator);
    }
    return new SweepPoint(
        plan.base(),
        Optional.of(
            new SweepPoint.Best(
                kind,
                best.value(),
                best.error(),
                best.bound(),
                best.instructions(),
                best.rules(),
                kept.compliance().isMet()
                    ? OptionalDouble.of(
                        loss(
                            best.priced().objective(),
                            best.value(),
                            kept.value(),
                            best.error() + kept.error()))
                    : OptionalDouble.empty())),
        OptionalDouble.of(kept.value()),
        Optional.empty(),
        List.of());
  }

  /** Without a {@code search}, only the kept policy is priced. */
  SweepPoint at(List<Double> place, boolean search) {
    Map<String, Double> values = new HashMap<>(set);
    Map<Stress, Double> factors = new HashMap<>();
    for (int at = 0; at < place.size(); at++) {
      SweepAxis axis = plan.axes().get(at);
      if (axis.stress().isPresent()) {
        factors.put(axis.stress().get(), place.get(at));
      } else if (plan.grid() || place.get(at) != axis.base()) {
        // One at a time, a parameter that is not varied must follow its formula.
        values.put(axis.name(), place.get(at));
      }
    }
    List<Problem> problems =
        new ArrayList<>(
            factors.isEmpty()
                ? Validator.recheck(study, strategies.declarations(), values)
                : List.of());
    if (problems.stream().noneMatch(Problem::isError)) {
      try {
        return solved(place, values, new Stressing(factors), search, problems);
      } catch (ValueException e) {
        problems.add(e.problem());
      } catch (Refusal e) {
        problems.add(Obstacle.NO_ANSWER.at(Spans.of(study), e.reason()));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        // Far-out values are where a bug would hide, and it must not cost all the other points.
        problems.add(
            new Problem(
                Severity.ERROR,
                SweepPoint.BUG,
                "This is a bug in Patina, not a mistake in your model: "
                    + e
                    + ". Please report it with the model.",
                Spans.of(study)));
      }
    }
    return new SweepPoint(
        place,
        Optional.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        problems.stream().filter(Problem::isError).toList());
  }

  private SweepPoint solved(
      List<Double> place,
      Map<String, Double> values,
      Stressing stressing,
      boolean search,
      List<Problem> problems) {
    var run = new StudyRun(study, strategies, values);
    Optional<Evaluation> priced = Optional.empty();
    String misfit = "The values that it chose are no longer among those of `choose`.";
    for (Values combination : Values.forStudy(study, values)) {
      boolean keeps = combination.chosen().equals(kept.chosen());
      if (!search && !keeps) {
        continue;
      }
      Scenario scenario = Scenario.compile(study, combination, stressing::apply);
      if (search) {
        run.enterAll(scenario, name -> Cancelling.check());
      }
      try {
        if (keeps) {
          priced = Optional.of(scenario.price(kept.priced()));
          Requirements.miss(Compliance.of(scenario.requirements(), priced.get()))
              .ifPresent(
                  it ->
                      problems.add(
                          Obstacle.KEPT_MISSES.at(
                              Spans.of(study.getRequirements().get(0)),
                              it.replaceFirst("^It", "The policy that is kept"))));
        }
      } catch (Refusal e) {
        misfit = e.reason();
      } catch (ValueException e) {
        misfit = e.problem().message();
      }
    }
    List<Entry> ranked = search ? run.rank() : List.of();
    problems.addAll(run.problems());
    return new SweepPoint(
        place,
        ranked.isEmpty() ? Optional.empty() : Optional.of(best(ranked.get(0), priced)),
        priced.map(it -> OptionalDouble.of(it.value())).orElse(OptionalDouble.empty()),
        priced.isPresent() ? Optional.empty() : Optional.of(misfit),
        problems.stream()
            .filter(it -> (it.isError() && ranked.isEmpty()) || !usual.contains(key(it)))
            .toList());
  }

  private static SweepPoint.Best best(Entry winner, Optional<Evaluation> kept) {
    Answer answer = winner.answer();
    Evaluation best = answer.evaluation();
    Scenario scenario = answer.scenario();
    List<Instruction> instructions = answer.instructions();
    // What misses a requirement may well be cheaper, which is no gain.
    OptionalDouble loss =
        kept.filter(it -> Compliance.of(scenario.requirements(), it).isMet()).stream()
            .mapToDouble(
                it ->
                    loss(scenario.objective(), best.value(), it.value(), best.error() + it.error()))
            .findFirst();
    return new SweepPoint.Best(
        answer.kind(winner.entrant().name()),
        best.value(),
        best.error(),
        answer.bound(),
        instructions,
        winner.rules(instructions),
        loss);
  }

  private static double loss(Objective objective, double best, double kept, double error) {
    double gap = objective.badness(kept) - objective.badness(best);
    return Result.isTie(best, kept) || Math.abs(gap) <= error ? 0 : gap;
  }

  private static String key(Problem problem) {
    return problem.code() + problem.span().offset();
  }
}

package org.patina.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solution;
import org.patina.engine.solving.Solver;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Strategy;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.model.PatinaPackage;
import org.patina.model.StrategyCall;
import org.patina.model.Study;

/** A strategy or a policy of the user's that takes part in a study. */
sealed interface Entrant {
  /** The name of its result. */
  String name();

  /** Where to point if it has no answer. */
  Span place();

  /** Whether a crash in it is somebody else's bug. */
  default boolean isPlugin() {
    return false;
  }

  /** Finds or prices its policy. The question is the variant's own, or one at other prices. */
  Solution solve(Variant variant, Enquiry question);

  /** A family of policies to search; {@code call} is absent if the study names none. */
  record Searched(String name, Span place, Strategy strategy, Optional<StrategyCall> call)
      implements Entrant {

    Options options(Variant variant) {
      return call.map(line -> new Options(variant.values().options(line))).orElse(Options.NONE);
    }

    @Override
    public Solution solve(Variant variant, Enquiry question) {
      Solution solution = Solver.solve(strategy, question, options(variant));
      requireOnGrid(solution.policy(), variant.component().blueprint().steps());
      return solution;
    }

    @Override
    public boolean isPlugin() {
      return !strategy.getClass().getName().startsWith("org.patina.solver.");
    }

    /** The language could not store any other. */
    private static void requireOnGrid(Policy policy, Steps steps) {
      DoubleStream intervals =
          policy.rules().stream()
              .flatMap(List::stream)
              .map(Policy.Rule::decision)
              .flatMapToDouble(
                  it ->
                      it instanceof Decision.Inspect inspect
                          ? DoubleStream.of(inspect.after())
                          : DoubleStream.empty());
      if (!DoubleStream.concat(intervals, policy.timers().stream().mapToDouble(Timer::age))
          .allMatch(steps::fit)) {
        throw new Refusal("Its policy has a time that is not a whole number of steps.");
      }
    }
  }

  /** A policy that the user wrote. */
  record Own(org.patina.model.Policy policy) implements Entrant {
    @Override
    public String name() {
      return policy.getName();
    }

    @Override
    public Span place() {
      return Spans.of(policy);
    }

    @Override
    public Solution solve(Variant variant, Enquiry question) {
      Policy compiled = PolicyCompiler.compile(policy, variant).orElseThrow();
      return Solution.of(compiled, question);
    }
  }

  /** The study's strategies and then its policies; every strategy, if it has neither. */
  static List<Entrant> of(Study study, Strategies strategies) {
    List<Entrant> entrants = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (StrategyCall call : study.getStrategies()) {
      int count = counts.merge(call.getStrategy(), 1, Integer::sum);
      entrants.add(
          new Searched(
              call.getStrategy() + (count > 1 ? "_" + count : ""),
              Spans.of(call, PatinaPackage.Literals.STRATEGY_CALL__STRATEGY),
              strategies.named(call.getStrategy()).orElseThrow(),
              Optional.of(call)));
    }
    study.getPolicies().stream()
        .filter(policy -> policy.getSolved() == null)
        .forEach(policy -> entrants.add(new Own(policy)));
    if (entrants.isEmpty()) {
      for (Strategy strategy : strategies.all()) {
        entrants.add(
            new Searched(
                strategy.declaration().name(), Spans.of(study), strategy, Optional.empty()));
      }
    }
    return entrants;
  }
}

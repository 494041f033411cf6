package org.patina.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Strategy;
import org.patina.engine.system.SystemStrategy;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.model.Assembly;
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

  /** A family of policies to search; {@code call} is absent if the study names none. */
  record Searched(String name, Span place, Strategy strategy, Optional<StrategyCall> call)
      implements Entrant {

    Options options(Scenario scenario) {
      return call.map(line -> new Options(scenario.values().options(line))).orElse(Options.NONE);
    }

    @Override
    public boolean isPlugin() {
      return !strategy.getClass().getName().startsWith("org.patina.solver.");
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
  }

  /**
   * The study's strategies and then its policies; with neither, every strategy for its kind of
   * asset.
   */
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
        if ((strategy instanceof SystemStrategy) == (study.getAsset() instanceof Assembly)) {
          entrants.add(
              new Searched(
                  strategy.declaration().name(), Spans.of(study), strategy, Optional.empty()));
        }
      }
    }
    return entrants;
  }
}

package org.patina.simulation;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.law.Law;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;

/**
 * What one event of the dearest kind would add to each account, judged from the blueprint, since a
 * sample may hold none.
 */
final class Stakes {
  private static final int DRAWS = 8;

  private final Blueprint blueprint;
  private final double limit;
  private final Sample sample;
  private final Dice dice = new Dice();
  private final Map<Account, Double> stakes = new EnumMap<>(Account.class);

  Stakes(Blueprint blueprint, Policy policy, Objective objective, Sample sample) {
    this.blueprint = blueprint;
    this.sample = sample;
    limit = Limit.of(blueprint.wearing(), policy);
    for (int condition = 0; condition < blueprint.wearing().conditions(); condition++) {
      weigh(condition, policy);
      if (objective instanceof Objective.TotalCost total) {
        raise(Account.END_COST, size(total.endCost(), typical(condition)));
      }
    }
    double cost =
        EnumSet.range(Account.RUNNING_COST, Account.DOWNTIME_COST).stream()
            .mapToDouble(this::of)
            .sum();
    raise(Account.COST, cost);
    raise(Account.PRESENT_VALUE, cost + of(Account.END_COST));
    raise(Account.INSPECTIONS, blueprint.inspections().isEmpty() ? 0 : 1);
    for (Account length : List.of(Account.TIME, Account.WORKING, Account.AGE_AT_REPLACEMENT)) {
      raise(length, mean(Account.TIME, Account.REPLACEMENTS));
    }
  }

  double of(Account account) {
    return stakes.getOrDefault(account, 0.0);
  }

  private void weigh(int condition, Policy policy) {
    Wearing wearing = blueprint.wearing();
    boolean failed = wearing.isFailed(condition);
    Circumstances at = typical(condition);
    Costs costs = blueprint.costs();
    double spell = mean(Account.TIME, Account.SPELLS);
    double unnoticed =
        blueprint.noticed() < 1
            ? spell
            : blueprint.steps().failedFromStart() ? blueprint.steps().length() : 0;
    if (failed) {
      raise(Account.FAILURES, 1);
      raise(Account.REPLACED_FAILED, 1);
      raise(Account.FAILED_AT_ALL, 1);
      raise(Account.PUT_RIGHT, 1);
      raise(Account.OUT_OF_SERVICE, unnoticed);
      raise(
          Account.FAILURE_COST,
          size(costs.failure(), at) + unnoticed * size(costs.failedRunning(), at));
    } else {
      raise(Account.RUNNING_COST, spell * size(costs.running(), at));
    }
    for (Inspection inspection : blueprint.inspections()) {
      raise(Account.INSPECTION_COST, size(inspection.cost(), at));
    }
    for (Decision.Act act : remedies(condition, policy)) {
      Remedy.Terms terms = act.remedy().terms();
      Circumstances set = at.withSettings(act.settings());
      double delay = size(terms.delay(), set);
      double stop = size(terms.duration(), set) + (terms.idle() ? delay : 0);
      raise(
          act.remedy().replaces() ? Account.REPLACEMENT_COST : Account.REPAIR_COST,
          size(terms.cost(), set));
      raise(Account.DOWNTIME_COST, stop * Math.abs(costs.downtime()));
      if (failed && !terms.idle()) {
        raise(Account.OUT_OF_SERVICE, unnoticed + delay + stop);
        raise(
            Account.FAILURE_COST,
            size(costs.failure(), at) + (unnoticed + delay) * size(costs.failedRunning(), at));
      } else {
        raise(Account.OUT_OF_SERVICE, stop + (failed ? unnoticed : 0));
      }
    }
  }

  private List<Decision.Act> remedies(int condition, Policy policy) {
    Wearing wearing = blueprint.wearing();
    Stream<Decision.Act> ruled =
        policy.rules().get(condition).stream()
            .map(Policy.Rule::decision)
            .map(
                it -> it instanceof Decision.ActLater later ? new Decision.Act(later.remedy()) : it)
            .filter(Decision.Act.class::isInstance)
            .map(Decision.Act.class::cast);
    Stream<Decision.Act> timed =
        Stream.concat(policy.timers().stream(), policy.calendar().stream())
            .flatMap(timer -> timer.remedy().stream())
            .map(Decision.Act::new);
    return Stream.concat(ruled, timed)
        .filter(act -> act.remedy().isAllowedIn(wearing, condition, wearing.isFailed(condition)))
        .distinct()
        .toList();
  }

  private Circumstances typical(int condition) {
    Wearing wearing = blueprint.wearing();
    Circumstances at =
        Circumstances.of(condition, wearing.isFailed(condition))
            .atAge(mean(Account.AGE_AT_REPLACEMENT, Account.REPLACEMENTS))
            .withLimit(limit);
    if (!(wearing instanceof Wearing.Wear wear)) {
      return at;
    }
    double worn = wear.scale().span() * Math.min(1, (condition + 0.5) / (wear.conditions() - 1));
    return at.atLevel(wear.scale().measureOf(worn)).recovering(worn);
  }

  private double size(Figure figure, Circumstances at) {
    Law law;
    try {
      law = figure.law(at);
    } catch (RuntimeException noValue) {
      // These circumstances are made up. A history that really meets them reports the fault.
      return 0;
    }
    return DoubleStream.generate(() -> Math.abs(dice.draw(law))).limit(DRAWS).sum() / DRAWS;
  }

  private double mean(Account amount, Account per) {
    return sample.total(amount) / Math.max(1, sample.total(per));
  }

  private void raise(Account account, double stake) {
    stakes.merge(account, stake, Math::max);
  }
}

package org.patina.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** The value of {@code limit}: the least worn measure at which a policy repairs or replaces. */
final class Limit {
  private Limit() {}

  /** The failure level if it acts on nothing that works; NaN unless the component has a measure. */
  static double of(Wearing wearing, Policy policy) {
    if (!(wearing instanceof Wearing.Wear wear)) {
      return Double.NaN;
    }
    Scale scale = wear.scale();
    if (wear.isGraded()) {
      return IntStream.range(0, scale.levels())
          .filter(level -> mayAct(policy.rules().get(level), 0))
          .mapToDouble(level -> scale.measureAt(level + 0.5))
          .findFirst()
          .orElse(scale.end());
    }
    List<Policy.Rule> rules = policy.rules().get(0);
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(edges(rules)))
        .filter(edge -> edge < scale.span() && mayAct(rules, edge))
        .map(scale::measureOf)
        .findFirst()
        .orElse(scale.end());
  }

  /** The amounts of wear at which the rules may change their mind, from the least. */
  static double[] edges(List<Policy.Rule> rules) {
    return rules.stream()
        .flatMap(rule -> rule.guards().stream())
        .flatMapToDouble(
            it ->
                it instanceof Guard.WearIn band
                    ? DoubleStream.of(band.from(), band.to())
                    : DoubleStream.empty())
        .filter(edge -> edge > 0 && Double.isFinite(edge))
        .sorted()
        .toArray();
  }

  /** Whether a remedy comes up at this wear, at some age and after some number of repairs. */
  private static boolean mayAct(List<Policy.Rule> rules, double wear) {
    for (Policy.Rule rule : rules) {
      if (rule.guards().stream()
          .allMatch(
              it ->
                  !(it instanceof Guard.WearIn band)
                      || (wear >= band.from() && wear < band.to()))) {
        if (rule.decision() instanceof Decision.Act) {
          return true;
        }
        if (rule.fromAge() == 0
            && rule.guards().stream().allMatch(Guard.WearIn.class::isInstance)) {
          return false;
        }
      }
    }
    return false;
  }
}

package org.patina.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Policy;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.GroupPolicy;

/**
 * One policy and what it achieves.
 *
 * @param name the strategy's, or that of the user's policy
 * @param line its place among the study's strategies and then its policies, from 0
 * @param search how it was found; absent for a policy of the user's
 * @param error how far off the value may be; 0 if no grid or pruning went into it
 * @param figures that only its strategy has
 * @param rules the policy in the language
 * @param instructions the policy, ready to be put into words
 * @param startValues the discounted cost from each condition, by name
 * @param chosen the best values from the study's {@code choose} lists
 * @param choices every combination that was tried
 * @param bound whether it shows what could be had at best, rather than what to do
 * @param compliance with the study's requirements
 * @param breakEven for free monitoring, the price per time unit at which sensors just pay
 */
public record Result(
    String name,
    int line,
    Optional<Search> search,
    Priced priced,
    double value,
    double error,
    List<String> rules,
    List<Instruction> instructions,
    Map<Indicator, Double> indicators,
    Map<Indicator, Double> discountedParts,
    Map<String, Double> figures,
    Map<String, Double> startValues,
    Map<String, Double> chosen,
    List<Choice> choices,
    List<String> notes,
    boolean bound,
    OptionalDouble breakEven,
    Compliance compliance) {

  /**
   * The search behind a result, and what an annotation stores of it.
   *
   * @param options as the study gives them
   * @param storedRules the result's own, unless there are too many
   */
  public record Search(
      Declaration strategy,
      Map<String, Double> options,
      List<String> storedRules,
      double storedValue) {}

  /** What was priced, in the engine's terms, so that a simulation can check it. */
  public sealed interface Priced {
    Objective objective();

    /** Each component once. */
    List<Blueprint> blueprints();
  }

  /** A component under a policy. */
  public record Subject(Blueprint blueprint, Policy policy, Objective objective) implements Priced {
    @Override
    public List<Blueprint> blueprints() {
      return List.of(blueprint);
    }
  }

  /** A system under a policy. */
  public record SystemSubject(Assembly assembly, GroupPolicy policy, Objective objective)
      implements Priced {
    @Override
    public List<Blueprint> blueprints() {
      return assembly.parts().stream().map(Assembly.Part::blueprint).distinct().toList();
    }
  }

  /**
   * What was priced, for work that only one component allows.
   *
   * @throws Refusal if it is a system
   */
  public Subject subject() {
    if (priced instanceof SystemSubject system) {
      throw new Refusal(
          "This needs a study of one component, and `"
              + system.assembly().name()
              + "` is a system.");
    }
    return (Subject) priced;
  }

  /** The value under one combination of the {@code choose} lists. */
  public record Choice(Map<String, Double> chosen, double value, boolean meetsRequirements) {}

  /** Whether two values differ by no more than the solvers' own accuracy. */
  public static boolean isTie(double one, double other) {
    return Math.abs(one - other) <= Solver.TIE * Math.abs(one);
  }
}

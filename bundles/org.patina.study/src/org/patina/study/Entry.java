package org.patina.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.engine.Numerals;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Policy;
import org.patina.engine.solving.BreakEven;
import org.patina.engine.solving.Solution;
import org.patina.engine.strategy.Declaration;

/**
 * An entrant's best solution over the {@code choose} values.
 *
 * @param line the entrant's place in the study
 */
record Entry(
    Entrant entrant, int line, Variant variant, Solution solution, List<Result.Choice> choices) {

  double value() {
    return solution.evaluation().value();
  }

  /** Puts the best first. A tie goes to the cheaper, and then to the simpler. */
  static List<Entry> ranked(List<Entry> entries) {
    List<Entry> left = new ArrayList<>(entries);
    left.sort(Comparator.comparingInt(Entry::complexity).thenComparingInt(Entry::line));
    List<Entry> ranked = new ArrayList<>();
    // Ties within a tolerance are not an ordering that a sort could rely on.
    while (!left.isEmpty()) {
      int best = 0;
      for (int other = 1; other < left.size(); other++) {
        best = left.get(other).beats(left.get(best)) ? other : best;
      }
      ranked.add(left.remove(best));
    }
    return ranked;
  }

  boolean beats(Entry other) {
    if (solution.bound() != other.solution.bound()) {
      return other.solution.bound();
    }
    Objective objective = variant.question().objective();
    return Result.isTie(value(), other.value())
        ? objective instanceof Objective.Availability
            && cost() < other.cost()
            && !Result.isTie(cost(), other.cost())
        : objective.badness(value()) < objective.badness(other.value());
  }

  /** The result, given the best value among those that can be recommended. */
  Result result(OptionalDouble rival) {
    Evaluation evaluation = solution.evaluation();
    List<Instruction> instructions = Instructions.of(solution.policy(), variant.component());
    List<String> notes = new ArrayList<>(solution.notes());
    List<String> rules =
        entrant instanceof Entrant.Own own
            ? PolicyCompiler.text(own.policy())
            : RuleText.of(instructions);
    Optional<Result.Search> search =
        entrant instanceof Entrant.Searched searched
            ? Optional.of(search(searched, rules, notes))
            : Optional.empty();
    List<Condition> conditions = variant.component().conditions();
    Map<String, Double> startValues = new LinkedHashMap<>();
    for (double value : evaluation.startValues()) {
      startValues.put(conditions.get(startValues.size()).name(), value);
    }
    return new Result(
        entrant.name(),
        line,
        search,
        new Result.Subject(
            variant.component().blueprint(), solution.policy(), variant.question().objective()),
        value(),
        evaluation.error(),
        rules,
        instructions,
        evaluation.indicators(),
        evaluation.discountedParts(),
        solution.figures(),
        startValues,
        variant.values().chosen(),
        choices,
        notes,
        solution.bound(),
        solution.bound() && rival.isPresent()
            ? BreakEven.price(
                variant.question(), solution, rival.getAsDouble(), it -> entrant.solve(variant, it))
            : OptionalDouble.empty(),
        Compliance.NONE);
  }

  private Result.Search search(Entrant.Searched searched, List<String> rules, List<String> notes) {
    Declaration declaration = searched.strategy().declaration();
    Map<String, Double> options = searched.options(variant).given();
    if (rules.size() <= Simplifier.MOST_RULES) {
      return new Result.Search(declaration, options, rules, value());
    }
    Policy simpler = Simplifier.shorten(solution.policy(), variant);
    List<String> fewer = RuleText.of(Instructions.of(simpler, variant.component()));
    if (fewer.size() == rules.size()) {
      // Its length comes from rules on age or counts, which have no intervals to merge.
      return new Result.Search(declaration, options, rules, value());
    }
    double value = Solution.of(simpler, variant.question()).evaluation().value();
    notes.add(
        "It has "
            + rules.size()
            + " rules, so `--write` stores one of "
            + fewer.size()
            + " with nearly equal intervals merged. That one's value is "
            + Numerals.significant(value, 7)
            + ", worse by "
            + Numerals.significant(Math.abs(value - value()), 2)
            + ".");
    return new Result.Search(declaration, options, fewer, value);
  }

  private double cost() {
    return solution.evaluation().indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0);
  }

  private int complexity() {
    return entrant instanceof Entrant.Searched searched
        ? searched.strategy().declaration().complexity()
        : Integer.MAX_VALUE;
  }
}

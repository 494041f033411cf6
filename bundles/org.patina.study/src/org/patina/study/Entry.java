package org.patina.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.engine.Numerals;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Declaration;

/**
 * An entrant's best answer over the {@code choose} values.
 *
 * @param line the entrant's place in the study
 */
record Entry(Entrant entrant, int line, Answer answer, List<Result.Choice> choices) {

  double value() {
    return answer.evaluation().value();
  }

  /**
   * Puts the best first. Meeting the requirements, or coming closer, counts before the value. A tie
   * goes to the cheaper, and then to the simpler.
   */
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
    if (answer.bound() != other.answer.bound()) {
      return other.answer.bound();
    }
    Compliance own = answer.compliance();
    Compliance others = other.answer.compliance();
    if (own.isMet() != others.isMet()) {
      return own.isMet();
    }
    if (Math.abs(own.shortfall() - others.shortfall()) > Solver.TIE) {
      return own.shortfall() < others.shortfall();
    }
    Objective objective = answer.scenario().objective();
    return Result.isTie(value(), other.value())
        ? objective instanceof Objective.Availability
            && cost() < other.cost()
            && !Result.isTie(cost(), other.cost())
        : objective.badness(value()) < objective.badness(other.value());
  }

  /** As the user wrote them, or else in as few rules as say the same. */
  List<String> rules(List<Instruction> instructions) {
    return entrant instanceof Entrant.Own own
        ? PolicyCompiler.text(own.policy())
        : RuleText.of(instructions);
  }

  /** The result, given the best value among those that can be recommended. */
  Result result(OptionalDouble rival) {
    Evaluation evaluation = answer.evaluation();
    List<Instruction> instructions = answer.instructions();
    List<String> notes = new ArrayList<>(answer.notes());
    List<String> rules = rules(instructions);
    Optional<Result.Search> search =
        entrant instanceof Entrant.Searched searched
            ? Optional.of(search(searched, rules, notes))
            : Optional.empty();
    return new Result(
        entrant.name(),
        line,
        search,
        answer.priced(),
        value(),
        evaluation.error(),
        rules,
        instructions,
        evaluation.indicators(),
        evaluation.discountedParts(),
        answer.figures(),
        answer.startValues(),
        answer.scenario().values().chosen(),
        choices,
        notes,
        answer.bound(),
        answer.bound() && rival.isPresent()
            ? answer.breakEven(entrant, rival.getAsDouble())
            : OptionalDouble.empty(),
        answer.compliance());
  }

  private Result.Search search(Entrant.Searched searched, List<String> rules, List<String> notes) {
    Declaration declaration = searched.strategy().declaration();
    Map<String, Double> options = searched.options(answer.scenario()).given();
    // Rules on age or counts have no intervals to merge, and merging must not break a requirement.
    Optional<Answer> simpler =
        rules.size() <= Simplifier.MOST_RULES
            ? Optional.empty()
            : answer.shortened().filter(it -> it.compliance().isMet());
    List<String> fewer = simpler.map(it -> RuleText.of(it.instructions())).orElse(rules);
    if (fewer.size() == rules.size()) {
      return new Result.Search(declaration, options, rules, value());
    }
    double value = simpler.orElseThrow().evaluation().value();
    notes.add(
        "It has "
            + rules.size()
            + " rules, so `--write` stores one of "
            + fewer.size()
            + (answer.scenario().objective() instanceof Objective.TotalCost
                ? " that follows the time left less closely"
                : " with nearly equal intervals merged")
            + ". That one's value is "
            + Numerals.significant(value, 7)
            + ", worse by "
            + Numerals.significant(Math.abs(value - value()), 2)
            + ".");
    return new Result.Search(declaration, options, fewer, value);
  }

  private double cost() {
    return answer.evaluation().indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0);
  }

  private int complexity() {
    return entrant instanceof Entrant.Searched searched
        ? searched.strategy().declaration().complexity()
        : Integer.MAX_VALUE;
  }
}

package org.example.midlife;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Strategy;

/**
 * One inspection in each life: replace if it finds too much wear, and otherwise at a later age. It
 * suits a component that can be opened only rarely.
 */
public final class MidlifeCheck implements Strategy {
  private static final Option AGES =
      new Option(
          "ages",
          "How many ages to try, up to twice the mean life.",
          Option.Kind.COUNT,
          OptionalDouble.of(24),
          2,
          200);

  @Override
  public Declaration declaration() {
    return new Declaration(
        "midlife_check",
        "Inspect once in each life, and replace then or at a later age.",
        List.of(AGES),
        25);
  }

  @Override
  public Optional<String> objection(Question question, Options options) {
    if (question.wearOrder().size() < 2 || inspection(question).isEmpty()) {
      return Optional.of("It needs an inspection that tells worn conditions from new.");
    }
    return replacement(question).isEmpty()
        ? Optional.of("It needs a replacement that is allowed in every condition.")
        : Optional.empty();
  }

  @Override
  public Proposal solve(Question question, Options options) {
    int count = (int) options.value(AGES).orElseThrow();
    double step = question.blueprint().steps().length();
    double[] ages =
        IntStream.rangeClosed(1, count)
            .mapToDouble(at -> 2 * question.meanLife() * at / count)
            .map(age -> step > 0 ? step * Math.ceil(age / step) : age)
            .distinct()
            .toArray();
    // A policy that never looks, in case there is only one age.
    Policy best = policy(question, 1, ages[0], ages[0]);
    double lowest = question.rate(best);
    int conditions = question.wearOrder().size();
    for (int limit = 1; limit <= conditions; limit += 1 + conditions / 25) {
      for (int look = 0; look < ages.length; look++) {
        for (int last = look + 1; last < ages.length; last++) {
          Policy candidate = policy(question, limit, ages[look], ages[last]);
          double rate = question.rate(candidate);
          if (rate < lowest) {
            best = candidate;
            lowest = rate;
          }
        }
      }
    }
    return new Proposal(best, List.of("It is the best among " + ages.length + " ages."), true);
  }

  /** The first {@code limit} conditions in the order of wear may run on. */
  private static Policy policy(Question question, int limit, double look, double last) {
    Optional<Remedy> replacement = replacement(question);
    List<Decision> decisions =
        new ArrayList<>(
            Collections.nCopies(
                question.conditions(), new Decision.Act(replacement.orElseThrow())));
    question
        .wearOrder()
        .subList(0, limit)
        .forEach(condition -> decisions.set(condition, Decision.WAIT));
    List<Timer> timers = new ArrayList<>(List.of(new Timer(last, Optional.empty(), replacement)));
    if (look < last) {
      timers.add(new Timer(look, inspection(question), Optional.empty()));
    }
    return new Policy(Policy.of(decisions).rules(), timers);
  }

  private static Optional<Inspection> inspection(Question question) {
    return question.blueprint().inspections().stream().filter(Inspection::isExact).findFirst();
  }

  private static Optional<Remedy> replacement(Question question) {
    return question.blueprint().remedies().stream()
        .filter(Remedy::replaces)
        .filter(
            remedy ->
                IntStream.range(0, question.conditions())
                    .allMatch(at -> question.allows(remedy, at)))
        .findFirst();
  }
}

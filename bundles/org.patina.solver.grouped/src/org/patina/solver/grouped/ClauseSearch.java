package org.patina.solver.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.system.Group;

/** Finds a few tests that keep the cases which a change helps, and shut out those that it harms. */
final class ClauseSearch {
  private static final int FEW_GRADES = 9;

  /** A case, and what the change gains there. */
  record Effect(int at, double gain) {}

  private final Cases cases;
  private final List<Group> groups;

  ClauseSearch(Cases cases, List<Group> groups) {
    this.cases = cases;
    this.groups = groups;
  }

  /**
   * Adds the most telling test (Quinlan's gain) until no harm is left. All hold in the seed case.
   *
   * @param most tests
   */
  List<Clause> grow(List<Effect> effects, int seed, int most) {
    List<Clause> clauses = new ArrayList<>();
    List<Effect> left = effects;
    while (clauses.size() < most && left.stream().anyMatch(it -> it.gain() < 0)) {
      Cancelling.check();
      Clause clause = best(left, seed);
      if (clause == null) {
        break;
      }
      clauses.add(clause);
      left = passing(left, List.of(clause));
    }
    return clauses;
  }

  /** Drops each test without which the rule scores no worse. */
  List<Clause> prune(
      List<Clause> clauses, List<Effect> effects, ToDoubleFunction<List<Effect>> score) {
    List<Clause> kept = clauses;
    double best = score.applyAsDouble(passing(effects, kept));
    for (int at = clauses.size() - 1; at >= 0; at--) {
      List<Clause> fewer = new ArrayList<>(kept);
      fewer.remove(at);
      double without = score.applyAsDouble(passing(effects, fewer));
      if (without >= best) {
        kept = fewer;
        best = without;
      }
    }
    return kept;
  }

  List<Effect> passing(List<Effect> effects, List<Clause> clauses) {
    IntPredicate test = test(clauses);
    return effects.stream().filter(it -> test.test(it.at())).toList();
  }

  IntPredicate test(List<Clause> clauses) {
    IntPredicate all = at -> true;
    for (Clause clause : clauses) {
      short[] counts = cases.count(clause.group(), clause.grade());
      all = all.and(at -> clause.holds(counts[at]));
    }
    return all;
  }

  private @Nullable Clause best(List<Effect> effects, int seed) {
    int[] places = effects.stream().mapToInt(Effect::at).toArray();
    double[] gains = effects.stream().mapToDouble(Effect::gain).toArray();
    double allHelp = Arrays.stream(gains).filter(gain -> gain > 0).sum();
    double purity = Math.log(allHelp / Arrays.stream(gains).map(Math::abs).sum());
    Clause best = null;
    double most = Double.NEGATIVE_INFINITY;
    for (int group = 0; group < groups.size(); group++) {
      int units = groups.get(group).count();
      for (int grade : cuts(group, seed)) {
        short[] counts = cases.count(group, grade);
        double[] help = new double[units + 1];
        double[] harm = new double[units + 1];
        for (int at = 0; at < places.length; at++) {
          (gains[at] > 0 ? help : harm)[counts[places[at]]] += Math.abs(gains[at]);
        }
        double allHarm = Arrays.stream(harm).sum();
        for (boolean atLeast : new boolean[] {true, false}) {
          double helped = 0;
          double harmed = 0;
          for (int taken = 0; taken < units; taken++) {
            int bound = atLeast ? units - taken : taken;
            helped += help[bound];
            harmed += harm[bound];
            var clause = new Clause(group, grade, atLeast, bound);
            if (helped > 0 && harmed < allHarm * (1 - 1e-9) && clause.holds(counts[seed])) {
              double score = helped * (Math.log(helped / (helped + harmed)) - purity);
              best = score > most ? clause : best;
              most = Math.max(most, score);
            }
          }
        }
      }
    }
    return best;
  }

  /** Of many grades, some evenly spaced ones and those that set the seed apart from all else. */
  private int[] cuts(int group, int seed) {
    int grades = groups.get(group).unit().grades();
    return IntStream.concat(
            IntStream.range(1, FEW_GRADES)
                .map(at -> grades <= FEW_GRADES ? at : at * grades / FEW_GRADES),
            cases.best(seed).stream()
                .filter(it -> it.group() == group)
                .flatMapToInt(it -> IntStream.of(it.grade(), it.grade() + 1)))
        .filter(grade -> grade > 0 && grade < grades)
        .distinct()
        .toArray();
  }
}

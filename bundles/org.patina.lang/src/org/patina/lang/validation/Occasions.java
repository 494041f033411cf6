package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;

/**
 * Says which variables have a meaning for each value of a component, and samples the situations in
 * which that value is needed. There are no samples while the deterioration is unsound.
 */
final class Occasions {
  private static final int MOST_GRADES = 200;

  private final Kind kind;
  private final Optional<Conditions> conditions;

  Occasions(Kind kind, Optional<Conditions> conditions) {
    this.kind = kind;
    this.conditions = conditions;
  }

  /** Needed in some conditions, with what any condition tells and these variables besides. */
  Occasion in(Function<Conditions, BitSet> where, VariableKind... more) {
    Set<VariableKind> variables = EnumSet.of(VariableKind.AGE, more);
    if (kind == Kind.GRAPH) {
      variables.add(VariableKind.STATE);
    }
    if (kind == Kind.WEAR) {
      variables.add(VariableKind.LEVEL);
    } else {
      variables.removeAll(Set.of(VariableKind.RECOVERY, VariableKind.LIMIT));
    }
    return new Occasion(
        variables,
        formula ->
            conditions.map(known -> sample(known, where.apply(known), formula)).orElse(List.of()));
  }

  /** The levels of wear from new to failed, where there are any. */
  Optional<Ends> scale() {
    return conditions.map(known -> known.drift().grades()).map(Grades::ends);
  }

  private static List<Situation> sample(Conditions conditions, BitSet where, Formula formula) {
    Grades grades = conditions.drift().grades();
    List<Double> ages =
        formula.uses(VariableKind.AGE) ? conditions.drift().ages() : List.of(Double.NaN);
    List<Situation> sample = new ArrayList<>();
    for (int condition : distinct(conditions, where, formula)) {
      Situation at = conditions.situation(condition);
      for (double age : ages) {
        if (grades == null) {
          sample.add(at.atAge(age));
          continue;
        }
        // A limit equal to the level suits an action on either side of it.
        for (double recovery : List.of(0.0, grades.loss(at.level()))) {
          sample.add(new Situation(-1, at.failed(), age, at.level(), recovery, at.level()));
        }
      }
    }
    return sample;
  }

  /** Leaves out the conditions that the formula cannot tell from others, and thins out grades. */
  private static int[] distinct(Conditions conditions, BitSet where, Formula formula) {
    if (conditions.drift().grades() != null) {
      int stride = Math.max(1, conditions.count() / MOST_GRADES);
      return where.stream().filter(i -> i % stride == 0 || i >= conditions.count() - 2).toArray();
    }
    if (formula.uses(VariableKind.STATE)) {
      return where.stream().toArray();
    }
    return IntStream.concat(
            where.stream().filter(i -> !conditions.isFailed(i)).limit(1),
            conditions.drift().failed().stream().filter(where::get).limit(1))
        .toArray();
  }
}

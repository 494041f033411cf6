package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Situation;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Component;

/** Checks a wear law and its scale. */
final class WearCheck {
  private static final int MOST_LEVELS = 50_000;

  /** How a law of wear stands at one age. The size is the mean or the shape. */
  private record Stage(double age, boolean normal, double size, double spread, Law law) {}

  private final Component component;
  private final Values values;
  private final Findings findings;

  WearCheck(Component component, Values values, Findings findings) {
    this.component = component;
    this.values = values;
    this.findings = findings;
  }

  /** Checks each line by itself. */
  void checkLines() {
    Quantities quantities = new Quantities(values, findings);
    findings.passes(this::formula);
    Optional<Double> start = quantities.fixed(component.getStartsAt(), "`starts at`", Bound.ANY);
    Optional<Double> end =
        quantities.fixed(
            component.getFailsAt(),
            "Without `starts at`, `fails at`",
            component.getStartsAt() == null ? Bound.POSITIVE : Bound.ANY);
    if (start.isPresent() && start.equals(end)) {
      findings.add(
          Mistake.BAD_WEAR,
          component.getStartsAt(),
          "`starts at` equals `fails at`, so a new component has already failed. Correct one of them.");
    }
    if (quantities.fixed(component.getLevels(), "`levels`", Bound.COUNT).orElse(0.0)
        > MOST_LEVELS) {
      findings.add(
          Mistake.BAD_COUNT,
          component.getLevels(),
          "`levels` may be at most "
              + MOST_LEVELS
              + ". Use fewer, or remove the line to read the level exactly.");
    }
  }

  private Formula formula() {
    return Quantities.restricted(
        values.compile(component.getWear()), "`wear`", Set.of(VariableKind.AGE));
  }

  /** Follows the law until the component has surely failed. */
  Drift checkTogether(OptionalDouble step) {
    Grades grades =
        Grades.of(
            component.getStartsAt() == null ? 0 : values.number(component.getStartsAt()),
            values.number(component.getFailsAt()),
            Optional.ofNullable(component.getLevels()).map(levels -> (int) values.number(levels)));
    Formula formula = formula();
    Stage first = stage(formula, 0);
    checkStart(formula, first, step);
    double room = grades.loss(grades.edge(grades.count()));
    List<Double> ages = new ArrayList<>();
    Stage last = first;
    double unit = step.orElse(1);
    for (double age = 1e-9 * unit; age < 1e12 * unit && last.law.cdf(room) > 1e-12; age *= 1.05) {
      Stage next = stage(formula, age);
      checkGrowth(last, next);
      if (last.law.cdf(room) > 1e-3) {
        ages.add(Math.max(age, step.orElse(0)));
      }
      last = next;
    }
    checkEnd(first, last, grades.loss(grades.level(grades.count() - 1)));
    return Drift.chain(ages, grades);
  }

  private Stage stage(Formula formula, double age) {
    Law law = formula.law(Situation.UNKNOWN.atAge(age));
    if (law instanceof Law.Normal normal) {
      return new Stage(age, true, normal.mean(), normal.sd(), law);
    } else if (law instanceof Law.Gamma gamma) {
      return new Stage(age, false, gamma.shape(), gamma.scale(), law);
    }
    throw bad("Wear must follow `normal(mean, sd)` or `gamma(shape, scale)`, with nothing added.");
  }

  private void checkStart(Formula formula, Stage first, OptionalDouble step) {
    if (!formula.uses(VariableKind.AGE)) {
      throw bad(
          "This is the law of the wear at a given age, so it must use `age`, as in `gamma(shape = 0.5 * age, scale = 2)`.");
    }
    if (Math.abs(first.size) > 1e-12) {
      throw bad(
          "A new component has no wear, but the "
              + sizeName(first)
              + " at age 0 is "
              + Numerals.brief(first.size)
              + ". Make it 0, and give the first reading with `starts at`.");
    }
    if (first.normal && step.isEmpty()) {
      throw Mistake.NEEDS_STEP.raise(
          Spans.of(component.getWear()),
          "Normal wear is followed step by step, but the component has no step. Add a line such as `step 1`.");
    }
  }

  private void checkGrowth(Stage before, Stage after) {
    String when = " near age " + Numerals.significant(after.age, 3);
    if (before.normal != after.normal) {
      throw bad("The wear changes from one law to another" + when + ". Use one law for all ages.");
    }
    if (falls(before.size, after.size)) {
      throw bad(
          "The "
              + sizeName(after)
              + " of the wear falls"
              + when
              + ", but it must rise. For a falling measure, give the loss here and use `starts at`.");
    }
    if (after.normal && falls(before.spread, after.spread)) {
      throw bad(
          "The `sd` of the wear falls" + when + ". It must stay or grow, as in `4 * sqrt(age)`.");
    }
    if (!after.normal
        && (falls(before.spread, after.spread) || falls(after.spread, before.spread))) {
      throw bad(
          "The `scale` of gamma wear changes"
              + when
              + ", so its increments are not independent. Put `age` in the `shape` only.");
    }
  }

  private void checkEnd(Stage first, Stage last, double topMidpoint) {
    if (last.size <= first.size) {
      throw bad("The " + sizeName(last) + " of the wear never rises. Make it grow with `age`.");
    }
    if (last.normal && last.size < topMidpoint) {
      throw bad(
          "The `mean` of the wear levels off at "
              + Numerals.brief(last.size)
              + ", so the highest levels correspond to no age. Let it rise to the failure level.");
    }
    if (last.normal && last.spread <= first.spread) {
      findings.add(
          Mistake.CONSTANT_SPREAD,
          component.getWear(),
          "The `sd` does not grow with age, so wear from a known level is treated as certain. Let it grow, as in `4 * sqrt(age)`.");
    }
  }

  private static boolean falls(double before, double after) {
    return after < before - 1e-12 * Math.abs(before);
  }

  private static String sizeName(Stage stage) {
    return stage.normal ? "`mean`" : "`shape`";
  }

  private ValueException bad(String message) {
    return Mistake.BAD_WEAR.raise(Spans.of(component.getWear()), message);
  }
}

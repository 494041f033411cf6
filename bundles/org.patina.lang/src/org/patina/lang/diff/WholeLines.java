package org.patina.lang.diff;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.lang.diff.Change.Kind;
import org.patina.lang.diff.Change.Value;
import org.patina.lang.value.CalendarUnit;
import org.patina.model.ActionCall;
import org.patina.model.Argument;
import org.patina.model.Expression;
import org.patina.model.Interest;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Rule;
import org.patina.model.Usage;

/**
 * Compares the lines that make sense only as a whole: rules, use, interest and lists of numbers.
 */
record WholeLines(Version before, Version after, Spelling spelling, Formulas formulas) {

  /** Equal rules, then those for the same occasion, then those with the same decision. */
  Pairs pairRules(List<EObject> olds, List<EObject> news) {
    return new Pairs(olds, news)
        .by(spelling::of)
        .by(
            rule ->
                rule.eClass().getEStructuralFeatures().stream()
                    .map(it -> it.getName() + spelling.of(rule, it))
                    .toList())
        .by(rule -> List.of(rule.eClass(), spelling.of(rule, Literals.RULE__DECISION)));
  }

  /** A rule's text up to its decision. */
  static String head(EObject rule) {
    String text = Written.text(rule);
    int colon =
        text.lastIndexOf(
            ':', text.length() - Written.value(rule, Literals.RULE__DECISION).length());
    return colon < 0 ? text : text.substring(0, colon).strip();
  }

  /** The whole formulas in a part, or the part itself if it is one. */
  static List<Expression> formulasIn(EObject part) {
    return part instanceof Expression formula
        ? List.of(formula)
        : part.eContents().stream().flatMap(it -> formulasIn(it).stream()).toList();
  }

  Optional<Change> compare(EObject old, EObject current) {
    if (spelling.of(old).equals(spelling.of(current))) {
      return Optional.empty();
    }
    boolean same = false;
    OptionalDouble percent = OptionalDouble.empty();
    var outline = new Spelling(spelling.naming(), formula -> "formula");
    List<Expression> olds = formulasIn(old);
    List<Expression> news = formulasIn(current);
    if (outline.of(old).equals(outline.of(current))) {
      int[] changed =
          IntStream.range(0, news.size())
              .filter(i -> !formulas.sameValue(olds.get(i), news.get(i)))
              .toArray();
      // The outline does not tell which setting a number belongs to.
      boolean placed = settings(old).equals(settings(current));
      same = changed.length == 0 && placed;
      if (changed.length == 1 && placed) {
        percent = formulas.percent(olds.get(changed[0]), news.get(changed[0]));
      }
    } else if (!(current instanceof Rule)) {
      double was = yearly(before, old);
      double is = yearly(after, current);
      same = Formulas.isClose(was, is);
      percent = same ? percent : Change.percent(was, is);
    }
    if (same && current instanceof Usage use) {
      same =
          formulas
              .studiesThatTellApart(
                  ((Usage) old).getAmount(), use.getAmount(), yearlyRatio(old, use))
              .isEmpty();
    }
    return Optional.of(
        Change.of(
                same ? Kind.REWRITTEN : Kind.CHANGED,
                Label.of(current),
                Value.of(Written.text(old), old),
                Value.of(Written.text(current), current))
            .by(percent));
  }

  Optional<Change> compareLists(EObject old, EObject current, EReference feature) {
    if (spelling.of(old, feature).equals(spelling.of(current, feature))) {
      return Optional.empty();
    }
    boolean same =
        Dimension.UNKNOWN.factor(before, after).isPresent() && formulas.sameWorth(old, current);
    return Optional.of(
        Change.of(
            same ? Kind.REWRITTEN : Kind.CHANGED,
            Label.of(current, feature),
            Value.of(Written.value(old, feature), old),
            Value.of(Written.value(current, feature), current)));
  }

  private List<String> settings(EObject rule) {
    return EcoreUtil2.eAllOfType(rule, Argument.class).stream()
        .filter(it -> it.eContainer() instanceof ActionCall)
        .map(it -> spelling.of(it, Literals.ARGUMENT__NAME))
        .toList();
  }

  /** What turns the old amount into the new, given that both come to the same in a year. */
  private double yearlyRatio(EObject old, Usage current) {
    double ratio =
        after.number(current.getAmount()).orElse(1)
            / before.number(((Usage) old).getAmount()).orElse(1);
    return Double.isFinite(ratio) ? ratio : 1;
  }

  /**
   * The use or the interest over a year, in terms that both versions share; NaN if there are none.
   */
  private double yearly(Version version, EObject line) {
    if (line instanceof Interest interest) {
      double fraction = version.number(interest.getFraction()).orElse(Double.NaN);
      return Math.expm1(Math.log1p(fraction) * timesAYear(interest.getPeriod()));
    }
    var use = (Usage) line;
    return version.number(use.getAmount()).orElse(Double.NaN)
        * after.units().length(use.getUnit()).orElse(Double.NaN)
        * timesAYear(use.getPeriod());
  }

  private static double timesAYear(String period) {
    return CalendarUnit.named(period).map(CalendarUnit.YEAR::in).orElse(Double.NaN);
  }
}

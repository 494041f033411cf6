package org.patina.engine.ageing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Durations;
import org.patina.engine.deterioration.TimeScale;

/** Finds the ages at which the cost or duration of an action jumps, as when a warranty ends. */
public final class Jumps {
  private static final int LOOKS_PER_CELL = 4;
  private static final int MOST_CONDITIONS = 12;

  private Jumps() {}

  public static List<Double> of(Component component, TimeScale scale) {
    Blueprint blueprint = component.blueprint();
    List<Figure> figures = new ArrayList<>(List.of(blueprint.costs().failure()));
    blueprint.inspections().forEach(it -> figures.addAll(List.of(it.cost(), it.duration())));
    for (Remedy remedy : blueprint.remedies()) {
      Remedy.Terms terms = remedy.terms();
      figures.addAll(List.of(terms.cost(), terms.duration(), terms.delay()));
    }
    figures.removeIf(figure -> !figure.dependsOn(Factor.AGE));
    List<Double> edges = AgeGrid.smoothKnots(scale, 2 * scale.longest());
    int conditions = component.conditions().size();
    var found = new TreeSet<Double>();
    for (Figure figure : figures) {
      // Failures come last among levels of wear, and matter most.
      for (int at = conditions - 1; at >= 0; at -= 1 + conditions / MOST_CONDITIONS) {
        Circumstances here = component.circumstances(at, 0).recovering(0);
        scan(age -> value(figure, here.atAge(age)), edges, found);
      }
    }
    return List.copyOf(found);
  }

  private static void scan(DoubleUnaryOperator value, List<Double> edges, Set<Double> found) {
    double from = 0;
    for (double edge : edges) {
      double width = (edge - from) / LOOKS_PER_CELL;
      for (int look = 0; look < LOOKS_PER_CELL; look++) {
        double to = look + 1 == LOOKS_PER_CELL ? edge : from + width;
        between(value, from, to).ifPresent(found::add);
        from = to;
      }
    }
  }

  /** Keeps halving toward the half that strays more from the slope at the start. */
  private static OptionalDouble between(DoubleUnaryOperator value, double from, double to) {
    double low = from;
    double high = to;
    double first = value.applyAsDouble(low);
    double last = value.applyAsDouble(high);
    double least = 1e-6 * (Math.abs(first) + Math.abs(last));
    double nudge = 1e-6 * (to - from);
    double slope =
        (value.applyAsDouble(from + 2 * nudge) - value.applyAsDouble(from + nudge)) / nudge;
    while (high - low > 1e-14 * to && Math.abs(last - first) > least) {
      double middle = (low + high) / 2;
      double half = value.applyAsDouble(middle);
      double smooth = slope * (middle - low);
      if (Math.abs(half - first - smooth) >= Math.abs(last - half - smooth)) {
        high = middle;
        last = half;
      } else {
        low = middle;
        first = half;
      }
    }
    return Math.abs(last - first) > least && low > 0
        ? OptionalDouble.of(Numerals.rounded(high, 12))
        : OptionalDouble.empty();
  }

  /** NaN where there is none: that is reported only if a policy gets there. */
  private static double value(Figure figure, Circumstances at) {
    try {
      return figure.isRandom() ? Durations.weight(figure.law(at), Discount.NONE) : figure.at(at);
    } catch (RuntimeException noValue) {
      return Double.NaN;
    }
  }
}

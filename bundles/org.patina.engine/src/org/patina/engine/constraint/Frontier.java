package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solution;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Strategy;

/**
 * The policies of one family that trade its objective against an indicator.
 *
 * @param solutions from the cheapest on; none is beaten on both counts by another
 * @param goesOn whether the indicator could be pushed further, at several times the least cost
 */
public record Frontier(List<Solution> solutions, boolean goesOn) {
  /** Whether more of an indicator is better. */
  public static boolean isGain(Indicator indicator) {
    return switch (indicator) {
      case AVAILABILITY, CYCLE_LENGTH, EXPECTED_LIFE, UPTIME -> true;
      default -> false;
    };
  }

  /**
   * How much work to do.
   *
   * @param points at most so many policies, from 2 on
   * @param hollows whether also to look between policies that no price can separate
   */
  public record Effort(int points, boolean hollows) {}

  /**
   * Traces the front.
   *
   * @param progress hears how many policies have been found, before each search
   * @throws Refusal if the strategy does not apply, or reaches no answer
   */
  public static Frontier of(
      Strategy strategy,
      Enquiry question,
      Options options,
      Indicator against,
      Effort effort,
      IntConsumer progress) {
    return new Tracing(strategy, question, options, against, progress).trace(effort);
  }

  /** Those that no other beats on both losses, by rising cost. Of equals, the first stays. */
  public static <T> List<T> undominated(
      List<T> all, ToDoubleFunction<T> cost, ToDoubleFunction<T> loss) {
    List<T> kept = new ArrayList<>();
    for (T one : all) {
      if (kept.stream().noneMatch(it -> isAsGood(it, one, cost) && isAsGood(it, one, loss))) {
        kept.removeIf(it -> isAsGood(one, it, cost) && isAsGood(one, it, loss));
        kept.add(one);
      }
    }
    kept.sort(Comparator.comparingDouble(cost));
    return kept;
  }

  /** A figure turned so that less is better, and so that its size tells what a change is worth. */
  public static double loss(Indicator indicator, double figure) {
    return indicator == Indicator.AVAILABILITY ? 1 - figure : isGain(indicator) ? -figure : figure;
  }

  private static <T> boolean isAsGood(T one, T other, ToDoubleFunction<T> figure) {
    double theirs = figure.applyAsDouble(other);
    return figure.applyAsDouble(one) <= theirs + Pursuit.NO_GAP * Math.abs(theirs) + 1e-14;
  }
}

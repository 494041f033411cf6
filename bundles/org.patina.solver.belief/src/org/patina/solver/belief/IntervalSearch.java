package org.patina.solver.belief;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solver;

/**
 * Finds the best interval for a menu: a scan from long to short, then a close look into the deepest
 * valleys. An interval that could not win even with perfect information is passed over.
 */
final class IntervalSearch {
  /** No interval is tried that is shorter than the mean life over this. */
  private static final double MOST_PER_LIFE = 128;

  private static final double LONGEST_IN_LIVES = 8;
  private static final double SCAN_RATIO = Math.pow(2, 1.0 / 6);
  private static final int VALLEYS = 3;
  private static final int DIGITS = 4;
  private static final int MOST_LOOKS = 30;

  /** The golden section. */
  private static final double SHORTER_PART = (3 - Math.sqrt(5)) / 2;

  private final Enquiry question;
  private final Menu menu;
  private final boolean anytime;
  private final double step;
  private final double shortest;
  private final double longest;
  private final NavigableMap<Double, Double> rates = new TreeMap<>();
  private double lowest = Double.POSITIVE_INFINITY;

  IntervalSearch(Enquiry question, Menu menu, boolean anytime) {
    this.question = question;
    this.menu = menu;
    this.anytime = anytime;
    step = question.component().deterioration().steps().length();
    TimeScale scale = question.timeScale();
    shortest = allowed(scale.life() / MOST_PER_LIFE);
    longest =
        Math.max(shortest, allowed(Math.min(scale.longest(), LONGEST_IN_LIVES * scale.life())));
  }

  double best() {
    if (hasFreeInspection()) {
      return shortest;
    }
    for (double interval = longest; interval > shortest; interval /= SCAN_RATIO) {
      rate(allowed(interval));
    }
    rate(shortest);
    rates.keySet().stream()
        .filter(at -> rate(at) <= Math.min(rate(below(at)), rate(above(at))))
        .sorted(Comparator.comparingDouble(this::rate))
        .limit(VALLEYS)
        .toList()
        .forEach(this::descend);
    // At a tie, the longest interval is the least work.
    double tie = lowest + Solver.TIE * Math.abs(lowest);
    return rates.descendingKeySet().stream()
        .filter(at -> rate(at) <= tie)
        .findFirst()
        .orElseThrow();
  }

  /** Whether the best interval only stands in for inspecting all the time. */
  boolean isEndless() {
    return step == 0 && hasFreeInspection();
  }

  /** Says so if an interval lies at an end of the search that the model does not set. */
  Optional<String> note(double interval) {
    if (isEndless()) {
      return Optional.of(
          "The objective sets no price on an inspection, so a shorter interval is never worse, and"
              + " this one only stands in for inspecting all the time. Give `every`, or say what an"
              + " inspection "
              + (question.objective() instanceof Objective.Availability ? "`takes`." : "costs."));
    }
    if (interval == shortest && shortest > 1.5 * step) {
      return Optional.of(
          "The interval is the shortest that was tried, and a shorter one may be better still."
              + " Check what an inspection costs and takes, or give `every`.");
    }
    return interval == longest && longest > shortest
        ? Optional.of(
            "The interval is the longest that was tried: hardly any component reaches it.")
        : Optional.empty();
  }

  /** If it has, looking more often can only help. */
  private boolean hasFreeInspection() {
    return menu.inspections().stream().anyMatch(this::isFree);
  }

  private boolean isFree(Inspection inspection) {
    Component component = question.component();
    return !inspection.cost().dependsOn(Factor.AGE)
        && !inspection.duration().dependsOn(Factor.AGE)
        && IntStream.range(0, component.conditions().size())
            .allMatch(at -> question.isFree(component.work(inspection, at, 0)));
  }

  private void descend(double valley) {
    double bottom = valley;
    for (int look = 0; look < MOST_LOOKS; look++) {
      double down = below(bottom) - bottom;
      double up = above(bottom) - bottom;
      double wider = up > -down ? up : down;
      double next =
          allowed(bottom + Math.copySign(Math.max(SHORTER_PART * Math.abs(wider), step), wider));
      if (wider == 0 || rates.containsKey(next)) {
        return;
      }
      bottom = rate(next) < rate(bottom) ? next : bottom;
    }
  }

  private double below(double interval) {
    return Objects.requireNonNullElse(rates.lowerKey(interval), interval);
  }

  private double above(double interval) {
    return Objects.requireNonNullElse(rates.higherKey(interval), interval);
  }

  private double rate(double interval) {
    Double known = rates.get(interval);
    if (known != null) {
      return known;
    }
    var rounds = Rounds.sketch(question, menu, interval, anytime);
    double rate = Foresight.lowestRate(rounds);
    if (rate < lowest) {
      rate = Plans.rough(rounds).ownRate();
      lowest = Math.min(lowest, rate);
    }
    rates.put(interval, rate);
    return rate;
  }

  private double allowed(double interval) {
    return step > 0
        ? Numerals.rounded(Math.max(1, Math.rint(interval / step)) * step, 12)
        : Numerals.rounded(interval, DIGITS);
  }
}

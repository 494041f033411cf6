package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.search.PolicyIteration;
import org.patina.engine.search.TimeRange;
import org.patina.engine.solving.Solver;

/**
 * Branch and bound over a finite family. Policy iteration gives the lowest priced value in a part
 * of it, which no policy there can beat while it meets the bounds. The rest of that part is then
 * split by the first condition in which a policy differs from that one.
 */
final class Enumeration {
  /**
   * The decisions in each condition that a part of the family allows, and the best at the prices.
   */
  private record Part(List<List<Decision>> menus, List<Decision> best, double floor) {}

  private static final int MOST_CHOICES = 40_000;

  /** Links between stages that may be looked at: a second or two. */
  private static final long MOST_EFFORT = 40_000_000;

  private final Family family;
  private final Bounds bounds;
  private final Trials trials;
  private final PolicyIteration priced;
  private final double offset;
  private final List<PolicyIteration> nearest = new ArrayList<>();
  private final List<Double> offsets = new ArrayList<>();
  private final PriorityQueue<Part> open =
      new PriorityQueue<>(Comparator.comparingDouble(Part::floor));
  private long effort;

  Enumeration(Family family, Bounds bounds, Trials trials, List<Double> prices) {
    this.family = family;
    this.bounds = bounds;
    this.trials = trials;
    Enquiry question = bounds.question();
    priced = question.surcharged(bounds.surcharge(prices)).policyIteration();
    offset = bounds.offset(prices);
    Evaluator longRun = bounds.longRun().question().evaluator();
    for (int bound = 0; bound < prices.size(); bound++) {
      List<Double> alone = new ArrayList<>(Collections.nCopies(prices.size(), 0.0));
      alone.set(bound, 1.0);
      nearest.add(new PolicyIteration(longRun, bounds.surcharge(alone)));
      offsets.add(bounds.offset(alone));
    }
  }

  /**
   * Searches for as long as it may.
   *
   * @return a rate that no untried policy within the bounds is below; infinite if none is left
   */
  double search() {
    try {
      List<List<List<Decision>>> wholes = wholes();
      if (wholes.isEmpty()) {
        return Double.NEGATIVE_INFINITY;
      }
      for (List<List<Decision>> whole : wholes) {
        add(whole, whole.stream().map(menu -> menu.get(0)).toList());
      }
      while (!open.isEmpty() && effort < MOST_EFFORT && !isBeaten(open.element())) {
        Part part = open.remove();
        if (!trials.best().isMet() || mayMeet(part)) {
          split(part);
        }
      }
      return open.isEmpty() || isBeaten(open.element())
          ? Double.POSITIVE_INFINITY
          : open.element().floor();
    } catch (Refusal unsettled) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  /** The family as menus, one for each single interval; none if it is infinite or too large. */
  private List<List<List<Decision>>> wholes() {
    if (family.shape() == Leeway.Shape.ON_FAILURE || family.shape() == Leeway.Shape.MONITORED) {
      return List.of(menus(List.of()));
    }
    double unit = family.unit();
    TimeRange times = family.times();
    double conditions = bounds.question().conditions();
    double choices = (times.longest() - times.shortest() + unit) / unit * conditions;
    if (unit == 0 || choices > MOST_CHOICES || choices * conditions > MOST_EFFORT / 20.0) {
      return List.of();
    }
    List<Double> all =
        LongStream.rangeClosed(
                Math.round(times.shortest() / unit), Math.round(times.longest() / unit))
            .mapToObj(count -> Numerals.rounded(count * unit, 13))
            .toList();
    if (family.shape() == Leeway.Shape.OWN_INTERVALS) {
      return List.of(menus(all));
    }
    boolean never = bounds.question().wearOrder().stream().allMatch(family::mayWait);
    return Stream.concat(
            never ? Stream.of(List.<Double>of()) : Stream.empty(), all.stream().map(List::of))
        .map(this::menus)
        .toList();
  }

  private List<List<Decision>> menus(List<Double> intervals) {
    return IntStream.range(0, bounds.question().conditions())
        .mapToObj(
            at ->
                Stream.concat(family.runs(at, intervals).stream(), family.acts(at).stream())
                    .toList())
        .toList();
  }

  private boolean isBeaten(Part part) {
    Trial best = trials.best();
    return best.isMet() && part.floor() >= best.rate() - Solver.TIE * Math.abs(best.rate());
  }

  /** Whether each bound, taken alone, can be met in a part. */
  private boolean mayMeet(Part part) {
    for (int bound = 0; bound < nearest.size(); bound++) {
      double allowed = -offsets.get(bound);
      if (optimum(nearest.get(bound), part.menus(), part.best())
          .filter(it -> it.rate() > allowed + 1e-9 * Math.abs(allowed) + 1e-14)
          .isPresent()) {
        return false;
      }
    }
    return true;
  }

  private void split(Part part) {
    Policy policy = Policy.of(part.best());
    if (family.keepsLimit(policy)) {
      trials.of(policy);
    }
    List<List<Decision>> menus = new ArrayList<>(part.menus());
    for (int at : family.reached(policy)) {
      Decision own = part.best().get(at);
      List<Decision> others = menus.get(at).stream().filter(it -> !it.equals(own)).toList();
      if (!others.isEmpty()) {
        menus.set(at, others);
        List<Decision> start = new ArrayList<>(part.best());
        start.set(at, others.get(0));
        add(List.copyOf(menus), start);
      }
      menus.set(at, List.of(own));
    }
  }

  private void add(List<List<Decision>> menus, List<Decision> start) {
    optimum(priced, menus, start)
        .map(it -> new Part(menus, it.decisions(), it.rate() + offset))
        .filter(it -> !isBeaten(it))
        .ifPresent(open::add);
  }

  private Optional<PolicyIteration.Optimum> optimum(
      PolicyIteration search, List<List<Decision>> menus, List<Decision> start) {
    long count = menus.size();
    effort += 2000 + (50 + count) * (4 * count + 2L * menus.stream().mapToInt(List::size).sum());
    return search.optimise((condition, appraisal) -> menus.get(condition), start);
  }
}

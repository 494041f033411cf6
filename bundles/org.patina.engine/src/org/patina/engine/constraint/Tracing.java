package org.patina.engine.constraint;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solution;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Strategy;

/**
 * Finds a front from its two ends inward. The widest gap comes next: at the price at which its ends
 * tie, the strategy answers with a policy between them.
 */
final class Tracing {
  /** A front ends once it costs so many times the least, since that may rise without end. */
  private static final double DEAREST = 4;

  private static final int MOST_RISES = 12;

  /** Two neighbours, and whether prices have failed to find anything between them. */
  private record Gap(Policy cheaper, Policy dearer, boolean hollow) {}

  private final Strategy strategy;
  private final Enquiry question;
  private final Options options;
  private final Indicator against;
  private final IntConsumer progress;
  private final Set<Gap> tried = new HashSet<>();
  private List<Solution> found = List.of();
  private boolean goesOn;

  /** Policies nearer to each other than this, on a chart of size 1, tell nothing new. */
  private double nearest;

  Tracing(
      Strategy strategy,
      Enquiry question,
      Options options,
      Indicator against,
      IntConsumer progress) {
    this.strategy = strategy;
    this.question = question;
    this.options = options;
    this.against = against;
    this.progress = progress;
  }

  Frontier trace(Frontier.Effort effort) {
    progress.accept(0);
    Solution cheapest = Solver.solve(strategy, question, options);
    if (cheapest.evaluation().indicators().containsKey(against)) {
      keep(cheapest);
      if (Math.abs(loss(cheapest)) > 1e-13) {
        reachOut(cheapest);
      }
    }
    boolean hollows = effort.hollows() && !Family.of(strategy, question, options).isRough();
    nearest = 0.2 / effort.points();
    for (int search = 0; search < 4 * effort.points() && found.size() < effort.points(); search++) {
      if (!fill(false) && !(hollows && fill(true))) {
        break;
      }
    }
    return new Frontier(found, goesOn);
  }

  /** Finds the far end. */
  private void reachOut(Solution cheapest) {
    Bounds bounds = at(figure(cheapest));
    double least = Math.abs(bounds.rate(cheapest.evaluation()));
    double guess = (least == 0 ? 1 : least) / bounds.sizes(cheapest.evaluation()).get(0);
    // A limit that nobody can carry out ends no front, unless the whole family is one.
    Predicate<Solution> sane =
        it ->
            it.bound() == cheapest.bound()
                && it.evaluation().indicators().containsKey(against)
                && (least == 0
                    || cost(it) <= cost(cheapest) + (DEAREST - 1) * Math.abs(cost(cheapest)));
    Optional<Solution> end = ask(bounds.longRun(), Pursuit.OVERRIDING * guess);
    // For a ratio, the price that overrides all else depends on the ratio reached.
    for (int round = 0;
        round < 5 && Bounds.isPerCycle(against) && end.filter(sane).isPresent();
        round++) {
      Solution last = end.get();
      Optional<Solution> next =
          ask(at(figure(last)).longRun(), Pursuit.OVERRIDING * guess)
              .filter(
                  it -> it.evaluation().indicators().containsKey(against) && loss(it) < loss(last));
      if (next.isEmpty()) {
        break;
      }
      end = next;
    }
    Solution furthest = cheapest;
    if (end.filter(sane).filter(it -> loss(it) <= loss(cheapest)).isPresent()) {
      furthest = end.get();
    } else {
      for (int rise = 0; rise < MOST_RISES; rise++) {
        Optional<Solution> next = ask(at(figure(furthest)), guess * Math.pow(4, rise - 2));
        if (next.filter(sane).isEmpty()) {
          goesOn = next.isPresent();
          break;
        }
        furthest = loss(next.get()) < loss(furthest) ? next.get() : furthest;
      }
    }
    keep(furthest);
  }

  /** Searches the widest gap that has not been searched in this way. False if there is none. */
  private boolean fill(boolean hollow) {
    Optional<Integer> widest =
        IntStream.range(1, found.size())
            .boxed()
            .filter(at -> !tried.contains(gap(at, hollow)))
            .max(Comparator.comparingDouble(at -> distance(found.get(at - 1), found.get(at))));
    if (widest.isEmpty()) {
      return false;
    }
    tried.add(gap(widest.get(), hollow));
    Solution cheaper = found.get(widest.get() - 1);
    Solution dearer = found.get(widest.get());
    Bounds halfway = at((figure(cheaper) + figure(dearer)) / 2);
    if (!hollow) {
      Multipliers.Point low = halfway.point(cheaper.evaluation());
      Multipliers.Point high = halfway.point(dearer.evaluation());
      ask(halfway, (high.value() - low.value()) / (low.excess().get(0) - high.excess().get(0)))
          .filter(it -> liesBetween(it, cheaper, dearer))
          .ifPresent(this::keep);
      return true;
    }
    // The cheapest beyond halfway is the dearer one itself if the second half is empty.
    Optional<Solution> between =
        meet(halfway)
            .filter(
                it ->
                    liesBetween(it, cheaper, dearer)
                        && loss(it) > loss(dearer) + Pursuit.NO_GAP * Math.abs(loss(dearer)));
    between
        .or(
            () ->
                meet(at(figure(cheaper) + 1e-3 * (figure(dearer) - figure(cheaper))))
                    .filter(it -> liesBetween(it, cheaper, dearer)))
        .ifPresent(this::keep);
    return true;
  }

  private boolean liesBetween(Solution one, Solution cheaper, Solution dearer) {
    return one.evaluation().indicators().containsKey(against)
        && (!one.bound() || cheaper.bound())
        && cost(one) < cost(dearer)
        && loss(one) < loss(cheaper)
        && Math.min(distance(one, cheaper), distance(one, dearer)) >= nearest;
  }

  private Gap gap(int at, boolean hollow) {
    return new Gap(found.get(at - 1).policy(), found.get(at).policy(), hollow);
  }

  /** On a chart that the whole front just fills. */
  private double distance(Solution one, Solution other) {
    Solution first = found.get(0);
    Solution last = found.get(found.size() - 1);
    return Math.hypot(
        (cost(one) - cost(other)) / (cost(last) - cost(first)),
        (loss(one) - loss(other)) / (loss(last) - loss(first)));
  }

  private Optional<Solution> ask(Bounds bounds, double price) {
    return price > 0 && Double.isFinite(price)
        ? attempt(
            () ->
                repriced(
                    Solver.solve(
                        strategy,
                        bounds.question().surcharged(bounds.surcharge(List.of(price))),
                        options),
                    bounds))
        : Optional.empty();
  }

  private Solution repriced(Solution solution, Bounds under) {
    return under.question().equals(question)
        ? solution
        : new Solution(
            solution.policy(),
            Solution.of(solution.policy(), question).evaluation(),
            List.of(),
            solution.bound(),
            Map.of());
  }

  private Optional<Solution> meet(Bounds bounds) {
    return attempt(() -> Constrained.solve(strategy, question, options, bounds.all()).solution());
  }

  private Optional<Solution> attempt(Supplier<Solution> search) {
    progress.accept(found.size());
    try {
      return Optional.of(search.get());
    } catch (Refusal atThisPrice) {
      return Optional.empty();
    }
  }

  private void keep(Solution solution) {
    found =
        Frontier.undominated(
            Stream.concat(found.stream(), Stream.of(solution)).toList(), Tracing::cost, this::loss);
  }

  private Bounds at(double bound) {
    var side = Frontier.isGain(against) ? Guard.Comparison.AT_LEAST : Guard.Comparison.AT_MOST;
    return new Bounds(question, List.of(new Requirement(against, side, bound)));
  }

  private static double cost(Solution solution) {
    return solution.evaluation().value();
  }

  private double figure(Solution solution) {
    return solution.evaluation().indicators().getOrDefault(against, Double.NaN);
  }

  private double loss(Solution solution) {
    return Frontier.loss(against, figure(solution));
  }
}

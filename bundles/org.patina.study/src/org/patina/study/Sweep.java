package org.patina.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.patina.engine.chain.Allowance;
import org.patina.engine.chain.Crew;
import org.patina.engine.evaluation.Objective;

/**
 * How a study's answer moves with its inputs.
 *
 * @param base the study at its base values; if it has no result, nothing was varied
 * @param points in the plan's order, without those that only served to locate a change
 */
public record Sweep(
    StudyResult base, SweepPlan plan, List<SweepPoint> points, List<Change> changes) {
  /** Two points along one axis, the lower first, whose best policies differ in kind. */
  public record Change(int axis, SweepPoint below, SweepPoint above) {
    public double low() {
      return below.at().get(axis);
    }

    public double high() {
      return above.at().get(axis);
    }

    public SweepPoint.Best before() {
      return below.best().orElseThrow();
    }

    public SweepPoint.Best after() {
      return above.best().orElseThrow();
    }
  }

  /**
   * How much work a sweep may do.
   *
   * @param searches the most points at which the study is solved; at the rest, which are those that
   *     move the value least, the kept policy is only priced
   * @param probes the most further points for locating changes
   * @param links the {@link Allowance} of one search; past it, the kept policy is only priced
   * @param closeness to which a change is located, as a share of the range and of the value
   */
  public record Effort(int threads, int searches, int probes, double closeness, long links) {
    /** Every point, and every change to one part in 1,000 unless a large grid has very many. */
    public static Effort full() {
      return new Effort(
          Runtime.getRuntime().availableProcessors(), Integer.MAX_VALUE, 400, 1e-3, Long.MAX_VALUE);
    }
  }

  /**
   * Runs a sweep. The answer does not depend on the number of threads.
   *
   * @param kept the result of {@code base} whose policy is priced at each point
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public static Sweep run(
      PatinaModel model,
      StudyResult base,
      Result kept,
      SweepPlan plan,
      Effort effort,
      Consumer<String> progress) {
    try (var crew = new Crew<>(effort.threads(), () -> new SweepBench(model, base, kept, plan))) {
      return new SweepRun(crew, plan, effort, progress).run(base, kept);
    }
  }

  /** One at a time: the points of one axis, in rising order. */
  public List<SweepPoint> along(int axis) {
    Set<List<Double>> line = Set.copyOf(plan.line(axis, plan.base()));
    return points.stream()
        .filter(point -> line.contains(point.at()))
        .sorted(Comparator.comparingDouble(point -> point.at().get(axis)))
        .toList();
  }

  /** The point at which keeping the policy loses most, if it loses anywhere. */
  public Optional<SweepPoint> worst() {
    return points.stream()
        .filter(point -> point.loss().orElse(0) > 0)
        .max(Comparator.comparingDouble(point -> point.loss().orElse(0)));
  }

  /** A loss as a share of the best cost at its point, or of the least time out of service. */
  public OptionalDouble lossShare(SweepPoint point) {
    if (point.loss().isEmpty()) {
      return OptionalDouble.empty();
    }
    Objective objective = base.best().orElseThrow().priced().objective();
    double least = Math.abs(objective.badness(point.best().orElseThrow().value()));
    double share = point.loss().getAsDouble() / least;
    return Double.isFinite(share) ? OptionalDouble.of(share) : OptionalDouble.empty();
  }

  public boolean hasErrors() {
    return base.hasErrors() || points.stream().anyMatch(point -> point.error().isPresent());
  }
}

package org.patina.engine.propagation;

import java.util.List;
import org.patina.engine.blueprint.Wearing;

/** The distinct findings among some errands. */
final class Census {
  final List<Errand> errands;

  /** Up to so many distinct values are followed exactly. */
  final int few;

  final double[] ages;
  final double[] wears;
  final double[] failedWears;
  final boolean hasSignals;
  private final boolean small;

  Census(Forecaster forecaster, List<Errand> errands, int few) {
    this.errands = errands;
    this.few = few;
    boolean measured =
        forecaster.blueprint.wearing() instanceof Wearing.Wear wear && !wear.isGraded();
    ages =
        forecaster.mindsAnyAge()
            ? Axis.distinct(errands.stream().mapToDouble(it -> it.start.ageWhenFound()))
            : new double[1];
    wears = measured ? wears(false) : new double[1];
    failedWears = measured ? wears(true) : new double[1];
    hasSignals = errands.stream().anyMatch(it -> it.duty.signal() != null);
    small = errands.stream().map(Errand::start).distinct().limit(few + 1L).count() <= few;
  }

  private double[] wears(boolean failed) {
    return Axis.distinct(
        errands.stream().filter(it -> it.hasFailed() == failed).mapToDouble(it -> it.start.wear()));
  }

  /** Whether there are so few starts that each may keep its exact ages. */
  boolean isSmall() {
    return small;
  }
}

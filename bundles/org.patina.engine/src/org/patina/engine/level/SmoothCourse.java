package org.patina.engine.level;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Exposure;
import org.patina.engine.deterioration.Passage;

/** A course of gamma wear in continuous time, added up by Gauss's rule over stretches of time. */
final class SmoothCourse implements Course {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6);
  private static final int MOST_STRETCHES = 100_000;

  /**
   * Discounted integrals up to some time, as if no failure showed.
   *
   * @param crossing in proportion to where the wear lands as it passes the failure level
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
  private record Totals(Exposure exposure, double[] crossing) {}

  private final GridDynamics dynamics;
  private final WearGrid grid;
  private final Cells cells;
  private final Growth growth;
  private final Discount discount;
  private final int start;
  private final double age;
  private final double noticed;
  private final TreeMap<Double, Totals> known = new TreeMap<>();

  SmoothCourse(GridDynamics dynamics, int start, double age, boolean heeded) {
    this.dynamics = dynamics;
    this.start = start;
    this.age = age;
    grid = dynamics.grid();
    cells = grid.cells();
    growth = grid.growth();
    discount = dynamics.discount();
    noticed = heeded && start < cells.working() ? grid.blueprint().noticed() : 0;
    known.put(0.0, new Totals(new Exposure(0, 0, 0, 0), new double[cells.failed()]));
  }

  @Override
  public Passage after(double time) {
    var unseen = new Spread.Builder();
    if (time == 0) {
      return new Passage(Spread.of(start, 1), Spread.EMPTY, new Exposure(0, 0, 0, 0));
    }
    Increment added = added(time);
    double weight = discount.at(time);
    double failure = chance(added, true);
    if (start < cells.working()) {
      grid.spend(2L * (cells.working() - start));
      Course.list(unseen, cells.reached(start, added), 0, weight);
    }
    if (noticed < 1) {
      grid.spend(4L * cells.failed());
      double[] hidden = cells.overshoot(start, added);
      grid.requireWithinReach(start, age, hidden, weight * failure);
      Course.list(unseen, hidden, cells.working(), weight * failure * (1 - noticed));
    }
    Totals totals = totals(time);
    Exposure all = totals.exposure();
    double failing = weight * failure + discount.force() * all.failedTime();
    var shown = new Spread.Builder();
    Course.list(shown, Cells.scaledTo(failing, totals.crossing()), cells.working(), noticed);
    return new Passage(
        unseen.build(),
        shown.build(),
        new Exposure(
            all.uptime(),
            all.runningCost(),
            (1 - noticed) * all.failedTime(),
            (1 - noticed) * all.failedCost()));
  }

  @Override
  public Passage toTheEnd() {
    double end = growth.horizon(time -> chance(added(time), false), discount);
    if (discount.applies()) {
      Passage whole = after(noticed < 1 ? Growth.FORGOTTEN / discount.force() : end);
      return new Passage(Spread.EMPTY, whole.shown(), whole.exposure());
    }
    Passage whole = after(end);
    var ends = new Spread.Builder();
    ends.add(whole.shown(), 1);
    ends.add(dynamics.fate(1 - noticed), 1 - noticed);
    return new Passage(Spread.EMPTY, ends.build(), whole.exposure());
  }

  private Increment added(double time) {
    return growth.over(time, cells.middle(start), age);
  }

  private double chance(Increment added, boolean failed) {
    if (start >= cells.working()) {
      return failed ? 1 : 0;
    }
    return cells.chance(start, added, cells.span(), failed);
  }

  private Totals totals(double time) {
    while (known.lastKey() < time) {
      double from = known.lastKey();
      double to = stretchEnd(from);
      known.put(to, extended(known.lastEntry().getValue(), from, to));
      dynamics.keep(cells.failed());
      if (known.size() > MOST_STRETCHES) {
        throw new Refusal("The wear is too even to be followed as gamma wear. Raise its `scale`.");
      }
    }
    Map.Entry<Double, Totals> before = Objects.requireNonNull(known.floorEntry(time));
    return extended(before.getValue(), before.getKey(), time);
  }

  /** Over one stretch the law moves by about a standard deviation, and the weight by little. */
  private double stretchEnd(double from) {
    double shape = growth.shapeOver(from, age);
    boolean over = chance(added(from), false) < Growth.EXTINCT;
    double allowed = Math.max(1.0 / 64, over ? shape : Math.min(shape, Math.sqrt(shape)));
    double width = from > 0 ? from : growth.crossingAge() / 64;
    if (discount.applies()) {
      width = Math.min(width, Math.max(1 / discount.force(), from / 4));
    }
    for (int halving = 0; halving < 60; halving++) {
      if (growth.shapeOver(from + width, age) - shape <= 1.01 * allowed) {
        break;
      }
      width /= 2;
    }
    return from + width;
  }

  private Totals extended(Totals past, double from, double to) {
    Exposure exposure = past.exposure();
    double[] crossing = past.crossing().clone();
    double[] rates = grid.rates(age);
    boolean lands = noticed > 0 && cells.failed() > 1;
    double half = (to - from) / 2;
    for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
      double time = from + half * (1 + RULE.getPoint(node));
      double weight = half * RULE.getWeight(node) * discount.at(time);
      Increment added = added(time);
      double failure = chance(added, true);
      double survival = failure < 0.5 ? 1 - failure : chance(added, false);
      double running = survival * rates[0];
      grid.spend(20);
      if (survival > Growth.EXTINCT && (lands || grid.runningCostVaries())) {
        grid.spend(2L * (cells.working() - start));
        double[] working = cells.reached(start, added);
        running = Cells.dot(working, rates, 0);
        if (lands) {
          grid.spend((long) cells.working() * cells.failed() / 64);
          double pace = growth.shapeOver(2e-4 * time, age + (1 - 1e-4) * time) / time;
          Cells.addTo(crossing, dynamics.jumps().from(working, 0), weight * pace);
        }
      }
      double idle = noticed < 1 ? grid.failedRate(start, added) : 0;
      exposure =
          GridDynamics.sum(
              exposure, new Exposure(survival, running, failure, failure * idle), weight);
    }
    return new Totals(exposure, crossing);
  }
}

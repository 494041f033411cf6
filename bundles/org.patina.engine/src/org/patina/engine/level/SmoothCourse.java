package org.patina.engine.level;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
   * @param pending the time whose running cost and crossings are yet to be added
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
  private record Totals(Exposure exposure, double[] crossing, Optional<Blend> pending) {}

  private final GridDynamics dynamics;
  private final WearGrid grid;
  private final Cells cells;
  private final Growth growth;
  private final Discount discount;
  private final int start;
  private final double age;
  private final double noticed;
  private final boolean lands;

  /** Whether it matters in which cells the time is spent. */
  private final boolean byCell;

  private final TreeMap<Double, Totals> known = new TreeMap<>();
  private final Map<Double, Totals> settled = new HashMap<>();
  private double nextEnd;

  SmoothCourse(GridDynamics dynamics, int start, double age, boolean heeded) {
    this.dynamics = dynamics;
    this.start = start;
    this.age = age;
    grid = dynamics.grid();
    cells = grid.cells();
    growth = grid.growth();
    discount = dynamics.discount();
    noticed = heeded && start < cells.working() ? grid.blueprint().noticed() : 0;
    lands = noticed > 0 && cells.failed() > 1;
    byCell = start < cells.working() && (lands || grid.runningCostVaries());
    known.put(
        0.0, new Totals(new Exposure(0, 0, 0, 0), new double[cells.failed()], Optional.empty()));
    nextEnd = stretchEnd(0);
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
    while (nextEnd <= time) {
      double from = known.lastKey();
      double to = nextEnd;
      nextEnd = stretchEnd(to);
      known.put(to, extended(known.lastEntry().getValue(), from, to, byCell && !growth.ages()));
      dynamics.keep(cells.failed());
      if (known.size() > MOST_STRETCHES) {
        throw new Refusal("The wear is too even to be followed as gamma wear. Raise its `scale`.");
      }
    }
    Map.Entry<Double, Totals> before = Objects.requireNonNull(known.floorEntry(time));
    return extended(settled(before.getKey(), before.getValue()), before.getKey(), time, false);
  }

  /** Adds what is pending, for all the stretches up to {@code time} at once. */
  private Totals settled(double time, Totals totals) {
    if (totals.pending().isEmpty()) {
      return totals;
    }
    return settled.computeIfAbsent(
        time,
        unused -> {
          Blend blend = totals.pending().orElseThrow();
          double[] jumping = new double[cells.working()];
          double running = dwell(blend, jumping, blend.time() * pace(time));
          return new Totals(
              GridDynamics.sum(totals.exposure(), new Exposure(0, running, 0, 0), blend.time()),
              crossed(new double[cells.failed()], jumping),
              Optional.empty());
        });
  }

  /** Adds jumps to the cells that an increment leads to, and returns the running cost there. */
  private double dwell(Increment added, double[] jumping, double jumps) {
    grid.spend(2L * (cells.working() - start));
    double[] working = cells.reached(start, added);
    Cells.addTo(jumping, working, jumps);
    return Cells.dot(working, grid.rates(age), 0);
  }

  /** The crossings so far, and those of some more jumps from each cell. */
  private double[] crossed(double[] before, double[] jumping) {
    if (!lands) {
      return before;
    }
    grid.spend((long) cells.working() * cells.failed() / 64);
    double[] crossing = dynamics.jumps().from(jumping, 0);
    Cells.addTo(crossing, before, 1);
    return crossing;
  }

  /** In proportion to the rate of jumps at some time. */
  private double pace(double time) {
    return growth.shapeOver(2e-4 * time, age + (1 - 1e-4) * time) / time;
  }

  /** Over one stretch the law moves by about a standard deviation, and the weight by little. */
  private double stretchEnd(double from) {
    double shape = growth.shapeOver(from, age);
    boolean over = chance(added(from), false) < Growth.EXTINCT;
    double allowed = Math.max(1.0 / 4, over ? shape : Math.min(shape, Math.sqrt(shape)));
    // A shape that is not linear may be singular at age 0.
    double first = growth.ages() ? Math.max(age, growth.crossingAge() / 256) : growth.crossingAge();
    double width = from > 0 ? from : first;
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

  private Totals extended(Totals past, double from, double to, boolean deferred) {
    Exposure exposure = past.exposure();
    double[] jumping = new double[byCell ? cells.working() : 0];
    double[] rates = grid.rates(age);
    List<Blend.Part> parts = new ArrayList<>();
    past.pending().ifPresent(it -> parts.add(new Blend.Part(it, it.time())));
    double half = (to - from) / 2;
    for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
      double time = from + half * (1 + RULE.getPoint(node));
      double weight = half * RULE.getWeight(node) * discount.at(time);
      Increment added = added(time);
      double failure = chance(added, true);
      double survival = failure < 0.5 ? 1 - failure : chance(added, false);
      double running = survival * rates[0];
      grid.spend(20);
      if (deferred) {
        parts.add(new Blend.Part(added, weight));
        running = 0;
      } else if (byCell && survival > Growth.EXTINCT) {
        running = dwell(added, jumping, weight * pace(time));
      }
      double idle = noticed < 1 ? grid.failedRate(start, added) : 0;
      exposure =
          GridDynamics.sum(
              exposure, new Exposure(survival, running, failure, failure * idle), weight);
    }
    // Once all have failed, later moments add nothing, and the stretches differ from start to
    // start.
    boolean blends = deferred && chance(added(from), false) >= Growth.EXTINCT;
    return new Totals(
        exposure,
        crossed(past.crossing(), jumping),
        blends ? Optional.of(dynamics.blend(to, () -> parts)) : past.pending());
  }
}

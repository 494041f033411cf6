package org.patina.engine.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Exposure;
import org.patina.engine.deterioration.Passage;

/** A course on which wear is added, and failures show, at the end of each step. */
final class SteppedCourse implements Course {
  /**
   * How it stands after some steps. Only {@code shown} and {@code exposure} are discounted.
   *
   * @param failure one less the survival, with all its digits where it is small
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
  private record Standing(
      double survival, double failure, double[] hidden, double[] shown, Exposure exposure) {}

  private final GridDynamics dynamics;
  private final WearGrid grid;
  private final Cells cells;
  private final Discount discount;
  private final int start;
  private final double age;
  private final double length;
  private final double noticed;
  private final double noticedLater;
  private final List<Standing> standings = new ArrayList<>();

  SteppedCourse(GridDynamics dynamics, int start, double age, boolean heeded) {
    this.dynamics = dynamics;
    this.start = start;
    this.age = age;
    grid = dynamics.grid();
    cells = grid.cells();
    discount = dynamics.discount();
    length = grid.steps().length();
    noticed = heeded ? grid.blueprint().noticed() : 0;
    noticedLater = heeded ? grid.blueprint().noticedLater() : 0;
    double[] hidden = new double[cells.failed()];
    int works = start < cells.working() ? 1 : 0;
    if (works == 0) {
      hidden[start - cells.working()] = 1;
    }
    standings.add(
        new Standing(
            works, 1 - works, hidden, new double[hidden.length], new Exposure(0, 0, 0, 0)));
  }

  @Override
  public Passage after(double time) {
    int steps = count(time);
    Standing now = standing(steps);
    double[] working = working(steps);
    double rest = grid.steps().rest(time);
    double weight = discount.at(steps * length);
    Exposure exposure = now.exposure();
    if (rest > 0) {
      double[] rates = grid.rates(age + steps * length);
      var last =
          new Exposure(
              now.survival() * discount.over(rest),
              Cells.dot(working, rates, 0) * rest,
              Cells.sum(now.hidden()) * discount.over(rest),
              Cells.dot(now.hidden(), rates, cells.working()) * rest);
      exposure = GridDynamics.sum(exposure, last, weight);
    }
    grid.requireWithinReach(start, age, now.hidden(), weight);
    var unseen = new Spread.Builder();
    Course.list(unseen, working, 0, weight * discount.at(rest));
    Course.list(unseen, now.hidden(), cells.working(), weight * discount.at(rest));
    return new Passage(unseen.build(), shown(now).build(), exposure);
  }

  @Override
  public Passage toTheEnd() {
    int steps =
        start < cells.working() ? count(grid.growth().horizon(this::survival, discount)) : 0;
    boolean endless = noticedLater == 0 && !discount.applies();
    if (!endless && (grid.failedCostVaries() || (noticedLater > 0 && cells.failed() > 1))) {
      while (Cells.sum(standing(steps).hidden()) * discount.at(steps * length) > 1e-13) {
        steps = count((steps + 1) * length);
        grid.requireWithinReach(start, age, standing(steps).hidden(), discount.at(steps * length));
      }
    }
    Standing last = standing(steps);
    double left = Cells.sum(last.hidden()) * discount.at(steps * length);
    Spread.Builder ends = shown(last);
    if (endless) {
      ends.add(dynamics.fate(left), left);
      return new Passage(Spread.EMPTY, ends.build(), last.exposure());
    }
    double showing = discount.at(length) * noticedLater;
    double more = left / (showing + discount.force() * discount.over(length));
    ends.add(cells.working(), more * showing);
    var step = new Exposure(0, 0, discount.over(length), length * grid.rates(age)[cells.working()]);
    return new Passage(Spread.EMPTY, ends.build(), GridDynamics.sum(last.exposure(), step, more));
  }

  private Spread.Builder shown(Standing standing) {
    var shown = new Spread.Builder();
    Course.list(shown, standing.shown(), cells.working(), 1);
    return shown;
  }

  private int count(double time) {
    double steps = grid.steps().whole(time);
    if (steps > Growth.MOST_STEPS) {
      throw new Refusal("A wait of over a million steps is too long. Use a longer `step`.");
    }
    return (int) steps;
  }

  private Increment added(double time) {
    return grid.growth().over(time, cells.middle(start), age);
  }

  private double survival(double time) {
    return cells.chance(start, added(time), cells.span(), false);
  }

  private double[] working(int step) {
    double survival = standing(step).survival();
    if (step == 0 || survival == 0) {
      double[] masses = new double[cells.working()];
      masses[Math.min(start, masses.length - 1)] = survival;
      return masses;
    }
    grid.spend(2L * (cells.working() - start));
    return Cells.scaledTo(survival, cells.reached(start, added(step * length)));
  }

  private Standing standing(int step) {
    while (standings.size() <= step) {
      standings.add(next(standings.size() - 1));
      dynamics.keep(cells.failed());
    }
    return standings.get(step);
  }

  private Standing next(int step) {
    grid.spend(
        20
            + (cells.failed() > 1
                ? (long) cells.failed() * (cells.failed() + cells.working()) / 64
                : 0));
    Standing past = standings.get(step);
    double time = (step + 1) * length;
    double survival = past.survival() == 0 ? 0 : Math.min(past.survival(), survival(time));
    if (survival < Growth.EXTINCT
        || (survival < Growth.CUT_OFF
            && past.survival() >= Growth.CUT_OFF
            && grid.growth().timeToFall(this::survival, Growth.EXTINCT).isEmpty())) {
      survival = 0;
    }
    double failure =
        survival > 0.5
            ? Math.max(past.failure(), cells.chance(start, added(time), cells.span(), true))
            : 1 - survival;
    double failing = survival > 0.5 ? failure - past.failure() : past.survival() - survival;
    double[] fresh = {failing};
    double[] older = past.hidden();
    if (cells.failed() > 1) {
      Crossings crossings = dynamics.crossings(length, age + step * length);
      fresh = Cells.scaledTo(failing, crossings.from(working(step), 0));
      older = crossings.from(older, cells.working());
    }
    double[] hidden = new double[cells.failed()];
    Cells.addTo(hidden, older, 1 - noticedLater);
    Cells.addTo(hidden, fresh, 1 - noticed);
    double[] shown = past.shown().clone();
    Cells.addTo(shown, older, noticedLater * discount.at(time));
    Cells.addTo(shown, fresh, noticed * discount.at(time));
    Exposure during = during(step, survival, fresh);
    return new Standing(
        survival,
        failure,
        hidden,
        shown,
        GridDynamics.sum(past.exposure(), during, discount.at(step * length)));
  }

  /** What a step brings, given those that survive it and those that fail in it. */
  private Exposure during(int step, double survival, double[] fresh) {
    Standing past = standings.get(step);
    boolean early = grid.steps().failedFromStart();
    double working = early ? survival : past.survival();
    double[] failed = past.hidden().clone();
    Cells.addTo(failed, fresh, early ? 1 : 0);
    double[] rates = grid.rates(age + step * length);
    double running = working * rates[0];
    if (working > 0 && grid.runningCostVaries()) {
      double[] masses = working(step);
      if (early && grid.growth().isGamma()) {
        Crossings crossings = dynamics.crossings(length, age + step * length);
        Arrays.setAll(masses, at -> masses[at] * Math.max(0, 1 - Cells.sum(crossings.from(at))));
      }
      running = Cells.dot(Cells.scaledTo(working, masses), rates, 0);
    }
    return new Exposure(
        working * discount.over(length),
        running * length,
        Cells.sum(failed) * discount.over(length),
        Cells.dot(failed, rates, cells.working()) * length);
  }
}

package org.patina.engine.level;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.Exposure;
import org.patina.engine.deterioration.Fate;
import org.patina.engine.deterioration.Passage;
import org.patina.engine.deterioration.TimeScale;

/** The dynamics of a {@link WearGrid}. */
final class GridDynamics implements Dynamics {
  /** Numbers kept in memory before all courses are dropped. */
  private static final long MOST_KEPT = 8_000_000;

  private record Start(int place, double age, boolean heeded) {}

  private final WearGrid grid;
  private final Cells cells;
  private final Growth growth;
  private final Discount discount;
  private final Map<Start, Course> courses = new HashMap<>();
  private final Map<Double, Crossings> crossings = new HashMap<>();
  private final Map<Double, Blend> blends = new HashMap<>();
  private long kept;

  GridDynamics(WearGrid grid, Discount discount) {
    this.grid = grid;
    this.discount = discount;
    cells = grid.cells();
    growth = grid.growth();
    if (!grid.steps().exist() && grid.ratesAge()) {
      throw new Refusal(
          "On wear, a `running cost` can depend on `age` only if there is a `step`. Add one.");
    }
  }

  @Override
  public Passage run(int condition, double age, double time) {
    return grid.searched(course(condition, age, true).after(time));
  }

  @Override
  public Passage runUnheeded(int condition, double age, double time) {
    return grid.searched(course(condition, age, false).after(time));
  }

  @Override
  public Passage runToFailure(int condition, double age) {
    return course(condition, age, true).toTheEnd();
  }

  @Override
  public Passage runToChange(int condition) {
    double time = grid.steps().exist() ? grid.steps().length() : Double.POSITIVE_INFINITY;
    return runToChange(condition, Double.NaN, time);
  }

  @Override
  public Passage runToChange(int condition, double age, double time) {
    if (grid.steps().exist()) {
      return run(condition, age, time);
    }
    if (grid.ages()) {
      throw new Refusal(
          "Patina can `monitor` wear that depends on `age` only if there is a `step`. Add one.");
    }
    return leave(condition, time);
  }

  @Override
  public List<Fate> fates() {
    return discount.applies() || !grid.mayStayFailed(0)
        ? List.of()
        : List.of(
            new Fate(
                List.of(cells.working()), new Exposure(0, 0, 1, grid.rates(0)[cells.working()])));
  }

  @Override
  public TimeScale timeScale() {
    return growth.timeScale(discount);
  }

  WearGrid grid() {
    return grid;
  }

  Discount discount() {
    return discount;
  }

  /** The number of the fate of staying failed for good, which has some chance. */
  int fate(double chance) {
    if (chance > 0 && grid.failedCostVaries()) {
      throw new Refusal(
          "A failure may stay unnoticed for good while its `running cost` keeps changing, so there"
              + " is no long run to average over. Add an inspection or a timer that finds it.");
    }
    return cells.working() + cells.failed();
  }

  Crossings crossings(double time, double age) {
    return withShape(growth.shapeOver(time, age));
  }

  /** Where single jumps lead. */
  Crossings jumps() {
    return withShape(Growth.INSTANT);
  }

  /**
   * The wear added from time 0 to {@code end}, which all courses share if the age plays no part.
   */
  Blend blend(double end, Supplier<List<Blend.Part>> parts) {
    return blends.computeIfAbsent(end, it -> new Blend(parts.get(), growth.jump()));
  }

  void keep(int points) {
    kept += 20 + 2L * points;
  }

  static Exposure sum(Exposure one, Exposure other, double weight) {
    return new Exposure(
        one.uptime() + weight * other.uptime(),
        one.runningCost() + weight * other.runningCost(),
        one.failedTime() + weight * other.failedTime(),
        one.failedCost() + weight * other.failedCost());
  }

  private Crossings withShape(double shape) {
    return crossings.computeIfAbsent(
        shape,
        it -> {
          kept += (long) cells.working() * cells.failed();
          return new Crossings(cells, growth.withShape(it));
        });
  }

  /** Runs until a jump leaves the cell, at the mean rate of such jumps, or the time is up. */
  private Passage leave(int place, double most) {
    Increment jump = growth.withShape(Growth.INSTANT);
    double[] working = cells.reached(place, jump);
    working[place] = 0;
    double[] failed = jumps().from(place);
    if (place == 0) {
      // Small jumps come at once. They enter the first cell as fast as keeps the mean wear right.
      double rest = jump.mean() - jump.excess(cells.span()) - cells.span() * Cells.sum(failed);
      for (int cell = 2; cell < working.length; cell++) {
        rest -= working[cell] * cells.middle(cell);
      }
      working[1] = Math.max(0, rest) / cells.middle(1);
    }
    double pace = growth.shapeOver(1, 0) / Growth.INSTANT;
    var leaving = new Discount(pace * (Cells.sum(working) + Cells.sum(failed)) + discount.force());
    double time = leaving.over(most);
    var next = new Spread.Builder();
    next.add(place, leaving.at(most));
    Course.list(next, working, 0, pace * time);
    Course.list(next, failed, cells.working(), pace * time);
    return new Passage(
        next.build(), Spread.EMPTY, new Exposure(time, time * grid.rates(0)[place], 0, 0));
  }

  private Course course(int place, double age, boolean heeded) {
    boolean matters =
        grid.ratesAge() || (growth.ages() && (place < cells.working() || cells.failed() > 1));
    if (matters && !Double.isFinite(age)) {
      throw new Refusal(
          "The wear or its cost depends on `age`, but under this policy the age is random, as in a"
              + " `delay` after a failure. Leave out the `delay`, or make it `idle`.");
    }
    if (kept > MOST_KEPT) {
      courses.clear();
      crossings.clear();
      blends.clear();
      kept = 0;
    }
    return courses.computeIfAbsent(
        new Start(place, matters ? age : 0, heeded),
        it ->
            grid.steps().exist()
                ? new SteppedCourse(this, place, it.age(), heeded)
                : new SmoothCourse(this, place, it.age(), heeded));
  }
}

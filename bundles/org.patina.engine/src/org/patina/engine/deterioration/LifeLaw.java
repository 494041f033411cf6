package org.patina.engine.deterioration;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Spread;

/**
 * The age at which a new component fails if it is left alone, whether the failure shows or not. It
 * keeps what it has worked out, so one thread at a time may use it.
 */
public abstract class LifeLaw {
  private static final double PRECISION = 1e-6;
  private static final int MOST_HALVINGS = 300;

  /** When failures can happen. */
  public enum Timing {
    ANY_TIME,
    /** Nothing at all changes within a step. */
    STEP_ENDS,
    BOTH
  }

  /**
   * Where things stand at an age. Both chances are kept, since either may be tiny.
   *
   * @param states the chance of each state; empty unless the component is a graph
   */
  record Moment(double working, double failed, Spread states) {}

  private final NavigableMap<Double, Moment> known = new TreeMap<>();

  LifeLaw() {}

  public static LifeLaw of(Blueprint blueprint) {
    if (blueprint.wearing() instanceof Wearing.States graph) {
      return new GraphLife(blueprint, graph);
    }
    return blueprint.wearing() instanceof Wearing.Life life
        ? new GivenLife(life.law())
        : new WearLife(blueprint);
  }

  /** Absent if some never fail. */
  public abstract OptionalDouble mean();

  /** Where there is no mean: an age by which nearly all that ever fail have done so. */
  public abstract double reach();

  public abstract Timing timing();

  /** The length of the steps that bear on the life; 0 if none do. */
  public abstract double step();

  abstract Moment workOut(double age);

  /** The mean time that is spent working between two ages. */
  abstract double uptime(double from, double to);

  /** How many ages it is reasonable to ask about for one curve. */
  int mostAges() {
    return 1200;
  }

  public final double working(double age) {
    return at(age).working();
  }

  public final double failed(double age) {
    return at(age).failed();
  }

  /** The share that fails sooner or later. */
  public final double everFailing() {
    return mean().isPresent() ? 1 : failed(reach());
  }

  /** The first age by which a share has failed; it must be below {@link #everFailing}. */
  public final double ageBy(double share) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, Moment> entry : known.entrySet()) {
      if (entry.getValue().failed() >= share) {
        high = entry.getKey();
        break;
      }
      low = entry.getKey();
    }
    if (high == Double.POSITIVE_INFINITY) {
      high = Math.max(low, mean().orElseGet(this::reach));
      for (int doubled = 0; failed(high) < share && doubled < MOST_HALVINGS; doubled++) {
        low = high;
        high *= 2;
      }
    }
    for (int halved = 0; high - low > PRECISION * high && halved < MOST_HALVINGS; halved++) {
      double middle = (low + high) / 2;
      if (failed(middle) >= share) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return timing() == Timing.STEP_ENDS ? Math.rint(high / step()) * step() : high;
  }

  /**
   * The failures per time unit among survivors: just before an age, or in the step that holds it.
   */
  public final double hazard(double age) {
    if (timing() == Timing.ANY_TIME || age < step() * (1 - PRECISION)) {
      return hazard(age * (1 - 1e-4), age, false);
    }
    double steps = Math.ceil(age / step() * (1 - 4 * PRECISION));
    return hazard((steps - 1) * step(), steps * step(), true);
  }

  /** The same as a mean between two ages; by steps, it is the chance per step over its length. */
  final double hazard(double from, double to, boolean bySteps) {
    double rate = -Math.log1p(-Math.min(1, failing(from, to) / working(from))) / (to - from);
    return bySteps ? -Math.expm1(-rate * step()) / step() : rate;
  }

  final double failing(double from, double to) {
    Moment before = at(from);
    Moment after = at(to);
    return Math.max(
        0,
        after.working() > 0.5
            ? after.failed() - before.failed()
            : before.working() - after.working());
  }

  final Moment at(double age) {
    Cancelling.check();
    return known.computeIfAbsent(age, this::workOut);
  }
}

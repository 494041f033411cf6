package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.patina.engine.Numerals;

/**
 * Moves a policy's free dials to the best point within the bounds, by one linear program after
 * another. Each dial has a limit on its move, which shrinks as it turns back.
 */
final class Tuning {
  private static final int MOST_DIALS = 24;
  private static final int MOST_STEPS = 120;
  private static final int DIGITS = 10;

  /** A step aims this share of its reach inside a bound, so that curvature does not break it. */
  private static final double MARGIN = 2e-3;

  private final Bounds bounds;
  private final Trials trials;
  private final Dials dials;
  private final List<Dials.Dial> free;
  private final double[] values;
  private final double[] limits;
  private Trial now;

  Tuning(Bounds bounds, Trials trials, Dials dials, Trial start) {
    this.bounds = bounds;
    this.trials = trials;
    this.dials = dials;
    free = dials.free().stream().limit(MOST_DIALS).toList();
    values = free.stream().mapToDouble(Dials.Dial::value).toArray();
    limits = new double[values.length];
    now = start;
  }

  /** Where the dials come to rest, with moves that shrink from one share to another. */
  Trial run(double widest, double finest, BooleanSupplier spent) {
    Arrays.fill(limits, widest);
    double[] last = new double[values.length];
    for (int step = 0;
        step < MOST_STEPS
            && !spent.getAsBoolean()
            && Arrays.stream(limits).anyMatch(it -> it > finest);
        step++) {
      double[] figures = figures(now);
      if (!Arrays.stream(figures).allMatch(Double::isFinite)) {
        break;
      }
      double[] moves = moves(figures, slopes(figures));
      double[] next = new double[values.length];
      Arrays.setAll(
          next, at -> Math.abs(moves[at]) < 1e-9 ? values[at] : moved(at, moves[at] * limits[at]));
      Optional<Trial> trial = trials.of(dials.with(free, next));
      for (int at = 0; at < values.length; at++) {
        double used = Math.abs(moves[at]);
        if (trial.isEmpty()) {
          limits[at] /= 4;
        } else if (used < 0.999) {
          limits[at] *= Math.max(values.length == 1 ? 0.1 : 0.5, Math.min(0.9, 2 * used));
        } else {
          limits[at] = moves[at] * last[at] < 0 ? limits[at] / 2 : Math.min(1, 1.2 * limits[at]);
        }
      }
      if (trial.isPresent()) {
        now = trial.get();
        last = moves;
        System.arraycopy(next, 0, values, 0, next.length);
      }
    }
    return now;
  }

  private double moved(int at, double share) {
    Dials.Dial dial = free.get(at);
    return Math.max(
        dial.low(), Math.min(dial.high(), Numerals.rounded(dial.moved(values[at], share), DIGITS)));
  }

  /** The objective, then each bound's miss as a share of it, which is negative where it is met. */
  private double[] figures(Trial trial) {
    List<Compliance.Check> checks =
        Compliance.of(bounds.all(), trial.solution().evaluation()).checks();
    return DoubleStream.concat(
            DoubleStream.of(trial.rate()), checks.stream().mapToDouble(Compliance.Check::miss))
        .toArray();
  }

  /** For each figure, how much it changes as each dial moves up by its limit. */
  private double[][] slopes(double[] figures) {
    double[][] slopes = new double[figures.length][values.length];
    for (int at = 0; at < values.length; at++) {
      Dials.Dial dial = free.get(at);
      double probe = Math.max(1e-7, limits[at] / 50);
      double[] near = values.clone();
      near[at] = moved(at, dial.moved(values[at], probe) < dial.high() ? probe : -probe);
      Optional<Trial> trial =
          near[at] == values[at] ? Optional.empty() : trials.of(dials.with(free, near));
      double[] there = trial.map(this::figures).orElse(figures);
      for (int figure = 0; figure < figures.length; figure++) {
        double change = there[figure] - figures[figure];
        if (Double.isFinite(change)
            && Math.abs(change) > 1e-14 * (figure == 0 ? Math.abs(figures[0]) : 1)) {
          slopes[figure][at] = change / dial.share(values[at], near[at]) * limits[at];
        }
      }
    }
    return slopes;
  }

  /** The best move of each dial, from -1 to 1 times its limit. Meeting the bounds comes first. */
  private double[] moves(double[] figures, double[][] slopes) {
    int count = values.length;
    // Each dial has an unknown for up and one for down, and each bound one for its miss.
    double[] costs = new double[2 * count + figures.length];
    double[] reach =
        Arrays.stream(slopes).mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum()).toArray();
    double furthest = Arrays.stream(reach).skip(1).max().orElse(0);
    List<LinearConstraint> rows = new ArrayList<>();
    for (int figure = 0; figure < figures.length; figure++) {
      if (reach[figure] > 0) {
        double[] row = figure == 0 ? costs : new double[costs.length];
        for (int at = 0; at < count; at++) {
          row[at] = slopes[figure][at] / reach[figure];
          row[count + at] = -row[at];
        }
        if (figure > 0) {
          row[2 * count + figure] = -1;
          costs[2 * count + figure] = 1e3 + 1e6 * reach[figure] / furthest;
          rows.add(
              new LinearConstraint(
                  row,
                  Relationship.LEQ,
                  Math.max(-2, Math.min(2, -figures[figure] / reach[figure] - MARGIN))));
        }
      }
    }
    for (int way = 0; way < 2 * count; way++) {
      int at = way % count;
      Dials.Dial dial = free.get(at);
      double room = Math.abs(dial.share(values[at], way < count ? dial.high() : dial.low()));
      double[] row = new double[costs.length];
      row[way] = 1;
      rows.add(new LinearConstraint(row, Relationship.LEQ, Math.min(1, room / limits[at])));
    }
    double[] moves = new double[count];
    try {
      double[] best =
          new SimplexSolver(1e-9)
              .optimize(
                  new MaxIter(2000),
                  new LinearObjectiveFunction(costs, 0),
                  new LinearConstraintSet(rows),
                  new NonNegativeConstraint(true),
                  PivotSelectionRule.BLAND)
              .getPoint();
      Arrays.setAll(moves, at -> best[at] - best[count + at]);
      return moves;
    } catch (MathIllegalStateException illConditioned) {
      // Standing still shrinks the limits, which poses another program.
      return moves;
    }
  }
}

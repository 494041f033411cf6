package org.patina.solver.threshold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;

/** Walks down from some zones to the bottom of their valley. */
final class Descent {
  /** A smaller gain than this share is noise from the grid. */
  private static final double NOISE = 1e-7;

  /** Zones that differ by less than this share of every range lie in one valley. */
  private static final double SAME_VALLEY = 0.03;

  private static final int MOST_ROUNDS = 100;

  private final Component component;
  private final Family family;
  private final Prices prices;
  private final List<Zones> bottoms;
  private final BooleanSupplier spent;
  private Zones best;

  /** Sets out from {@code start}, and stops on coming close to one of the known {@code bottoms}. */
  Descent(Component component, Family family, Prices prices, Zones start, List<Zones> bottoms) {
    this.bottoms = bottoms;
    this.component = component;
    this.family = family;
    this.prices = prices;
    best = start;
    spent = prices.budget();
  }

  /**
   * Descends with strides that shrink from {@code first} to {@code last}, as shares of each range.
   */
  Zones run(double first, double last) {
    for (int round = 0; round < MOST_ROUNDS && !hasArrived(); round++) {
      if (family.hasLevels()) {
        for (double stride = first; stride > last; stride /= 2) {
          stepAround(stride);
        }
      } else {
        glide(first, last);
      }
      if (hasArrived()) {
        break;
      }
      Zones settled = best;
      leap();
      if (best.equals(settled)) {
        break;
      }
    }
    return best;
  }

  /** Whether it has used up its work, and so may have stopped short of the bottom. */
  boolean isSpent() {
    return spent.getAsBoolean();
  }

  /** Empties each zone, and puts each setting on a bound, where that costs nothing. */
  Zones simplified() {
    for (Zones plainer : faces()) {
      Zones allowed = family.allowed(plainer);
      if (size(allowed) < size(best) && !isBetter(best, allowed)) {
        best = allowed;
        return simplified();
      }
    }
    return best;
  }

  /** Powell's search on a quadratic model, which keeps within the cube and can rest on a face. */
  private void glide(double first, double last) {
    var cube = new Cube(family, best.actions(), best.used());
    // The method needs two dimensions, so it may get one that plays no part.
    double[] start = Arrays.copyOf(cube.pointOf(best), Math.max(2, cube.dimensions()));
    double[] ones = new double[start.length];
    Arrays.fill(ones, 1);
    double unit = prices.of(best) == 0 ? 1 : Math.abs(prices.of(best));
    var price =
        new ObjectiveFunction(
            point -> {
              if (isSpent() || hasArrived()) {
                // The only way to end the method early.
                throw new TooManyEvaluationsException(MOST_ROUNDS);
              }
              Zones tried = cube.at(point);
              best = prices.of(tried) < prices.of(best) ? tried : best;
              return prices.of(tried) / unit;
            });
    try {
      new BOBYQAOptimizer(2 * start.length + 1, first, last)
          .optimize(
              new MaxEval(60 * start.length),
              price,
              GoalType.MINIMIZE,
              new InitialGuess(start),
              new SimpleBounds(new double[start.length], ones));
    } catch (MathIllegalStateException endedOrNoModelFits) {
      if (!hasArrived()) {
        stepAround(first / 4);
      }
    }
    // A quadratic model is blind at a kink, as where the limit holds a setting back.
    if (!hasArrived()) {
      stepAround(8 * last);
    }
  }

  /** Moves on to a known bottom, if one is close by and no higher. */
  private boolean hasArrived() {
    Optional<Zones> bottom =
        bottoms.stream().filter(it -> isClose(it) && !isBetter(best, it)).findFirst();
    best = bottom.orElse(best);
    return bottom.isPresent();
  }

  private boolean isClose(Zones other) {
    List<Remedy.Setting> knobs = best.actions().settings();
    return !family.hasLevels()
        && other.actions().equals(best.actions())
        && IntStream.rangeClosed(0, best.count())
            .allMatch(
                at ->
                    Math.abs(other.edges().get(at) - best.edges().get(at))
                        < SAME_VALLEY * family.scale().span())
        && IntStream.range(0, knobs.size())
            .allMatch(
                at ->
                    Math.abs(other.settings().get(at) - best.settings().get(at))
                        <= SAME_VALLEY * (knobs.get(at).high() - knobs.get(at).low()));
  }

  /** Moves one edge, two that are neighbours, or one setting, for as long as that pays. */
  private void stepAround(double stride) {
    double width = Math.max(family.grain(), stride * family.scale().span());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Zones before = best;
      for (int sign : new int[] {-1, 1}) {
        for (int edge = 0; edge <= best.count(); edge++) {
          offer(shifted(best, edge, sign * width));
          if (family.hasLevels() && edge > 0) {
            offer(shifted(shifted(best, edge - 1, sign * width), edge, sign * width));
            offer(shifted(shifted(best, edge - 1, -sign * width), edge, sign * width));
          }
        }
        for (int at = 0; at < best.settings().size(); at++) {
          Remedy.Setting knob = best.actions().settings().get(at);
          offer(
              best.withSetting(
                  at, best.settings().get(at) + sign * stride * (knob.high() - knob.low())));
        }
      }
      if (best.equals(before)) {
        return;
      }
    }
  }

  private static Zones shifted(Zones zones, int edge, double width) {
    return zones.withEdge(edge, zones.edges().get(edge) + width);
  }

  private void leap() {
    best.actions().swaps(component).forEach(actions -> offer(best.with(actions)));
    faces().forEach(this::offer);
    int unused = best.count() - best.used();
    if (unused > 0) {
      offer(best.withEdge(unused - 1, best.edges().get(unused) / 2));
    }
  }

  private List<Zones> faces() {
    List<Zones> faces = new ArrayList<>();
    for (int edge = best.count(); edge >= 0; edge--) {
      faces.add(best.withEdge(edge, edge == 0 ? 0 : best.edges().get(edge - 1)));
      faces.add(
          best.withEdge(
              edge, edge == best.count() ? family.scale().span() : best.edges().get(edge + 1)));
    }
    for (int at = 0; at < best.settings().size(); at++) {
      Remedy.Setting knob = best.actions().settings().get(at);
      faces.add(best.withSetting(at, knob.low()));
      faces.add(best.withSetting(at, knob.high()));
    }
    return faces;
  }

  /** How many figures a planner has to keep in mind. */
  private long size(Zones zones) {
    long size =
        zones.edges().stream()
            .filter(it -> it > 0 && it < family.scale().span())
            .distinct()
            .count();
    for (int at = 0; zones.repairs() && at < zones.settings().size(); at++) {
      Remedy.Setting knob = zones.actions().settings().get(at);
      double value = zones.settings().get(at);
      size += value > knob.low() && value < knob.high() ? 1 : 0;
    }
    return size;
  }

  private void offer(Zones wish) {
    if (isSpent()) {
      return;
    }
    Zones allowed = family.allowed(wish);
    best = isBetter(allowed, best) ? allowed : best;
  }

  private boolean isBetter(Zones one, Zones other) {
    return prices.of(one) < prices.of(other) - NOISE * Math.abs(prices.of(other));
  }
}

package org.patina.engine.deterioration;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;
import org.patina.engine.level.WearOutlook;

/** The life under wear: the time until it first reaches the failure level. */
final class WearLife extends LifeLaw {
  /** A sum over more steps than this is taken in strides. */
  private static final int MOST_TERMS = 4000;

  private static final int PIECES = 32;

  private final Steps steps;
  private final DoubleUnaryOperator survival;
  private final double reach;
  private final OptionalDouble mean;

  WearLife(Blueprint blueprint) {
    steps = blueprint.steps();
    var wear = (Wearing.Wear) blueprint.wearing();
    OptionalDouble end;
    if (wear.isGraded()) {
      var curve = new WearCurve(Deteriorations.graded(blueprint, wear, wear.scale()), 0);
      survival = age -> curve.survival((int) Math.min(WearCurve.MOST_STEPS, steps.whole(age)));
      end =
          curve.isEndless()
              ? OptionalDouble.empty()
              : OptionalDouble.of(curve.lastStep() * steps.length());
    } else {
      var outlook = new WearOutlook(blueprint);
      survival = outlook::survival;
      end = outlook.end();
    }
    reach = end.orElseGet(() -> steps.floor(40 * new WearOutlook(blueprint).crossingAge()));
    mean = end.isPresent() ? OptionalDouble.of(uptime(0, reach)) : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble mean() {
    return mean;
  }

  @Override
  public double reach() {
    return reach;
  }

  @Override
  public Timing timing() {
    return steps.exist() ? Timing.STEP_ENDS : Timing.ANY_TIME;
  }

  @Override
  public double step() {
    return steps.length();
  }

  @Override
  Moment workOut(double age) {
    double working = age == 0 ? 1 : survival.applyAsDouble(age);
    return new Moment(working, 1 - working, Spread.EMPTY);
  }

  @Override
  double uptime(double from, double to) {
    double sum = 0;
    if (!steps.exist()) {
      double piece = (to - from) / PIECES;
      for (int at = 0; at < PIECES; at++) {
        sum += Quadrature.integrate(survival, from + at * piece, from + (at + 1) * piece);
      }
      return sum;
    }
    double last = steps.whole(to);
    for (double first = steps.whole(from); first < last; ) {
      // An odd number of steps, so that one of them lies in the middle and stands for them all.
      double half = Math.floor(Math.min(first / MOST_TERMS, (last - first - 1) / 2));
      sum += (2 * half + 1) * survival.applyAsDouble((first + half) * steps.length());
      first += 2 * half + 1;
    }
    return sum * steps.length();
  }
}

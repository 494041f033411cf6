package org.patina.fit.graph;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.patina.engine.blueprint.Wearing;
import org.patina.fit.Histories;

/**
 * The likelihood the slow way: Kolmogorov's equations by Runge and Kutta, and a sum over every path
 * of hidden states. Steps must be powers of two, so that ages divide exactly.
 */
final class BruteForce {
  /**
   * The age is this power of the solver's clock, which makes a rate that starts infinite smooth.
   */
  private static final int POWER = 10;

  private final Sketch sketch;
  private final boolean exactFailures;

  BruteForce(Sketch sketch, boolean exactFailures) {
    this.sketch = sketch;
    this.exactFailures = exactFailures;
  }

  double log(Histories histories) {
    boolean hidden = sketch.reads.length > 0;
    double log = 0;
    for (int history = 0; history < histories.count(); history++) {
      int first = histories.start(history) + (hidden ? 0 : 1);
      RealMatrix[] legs = new RealMatrix[histories.start(history + 1) - first];
      for (int leg = 0; leg < legs.length; leg++) {
        int visit = first + leg;
        double start = hidden && leg == 0 ? 0 : histories.age(visit - 1);
        legs[leg] = leg(start, histories.age(visit), (int) histories.finding(visit));
      }
      log += Math.log(paths(legs, 0, hidden ? 0 : (int) histories.finding(first - 1)));
    }
    return log;
  }

  private double paths(RealMatrix[] legs, int leg, int state) {
    if (leg == legs.length) {
      return 1;
    }
    double sum = 0;
    for (int next = 0; next < sketch.size; next++) {
      sum += legs[leg].getEntry(state, next) * paths(legs, leg + 1, next);
    }
    return sum;
  }

  private RealMatrix leg(double start, double end, int finding) {
    boolean timed = exactFailures && finding >= sketch.working && finding < sketch.size;
    RealMatrix way = MatrixUtils.createRealIdentityMatrix(sketch.size);
    RealMatrix failing = generator(sketch.rates, end);
    for (double age = start; age < end; ) {
      double stepEnd =
          sketch.step > 0 ? (Math.floor(age / sketch.step) + 1) * sketch.step : Double.MAX_VALUE;
      way = way.multiply(flow(age, Math.min(end, stepEnd)));
      age = Math.min(end, stepEnd);
      if (age == stepEnd) {
        RealMatrix moves = generator(sketch.probabilities, age - sketch.step);
        if (timed && age == end) {
          failing = moves;
        } else {
          way = way.add(way.multiply(moves));
        }
      }
    }
    double[] seen = new double[sketch.size];
    for (int state = 0; state < sketch.size; state++) {
      if (finding < sketch.size) {
        seen[state] = state == finding ? 1 : 0;
      } else if (state < sketch.working) {
        seen[state] = sketch.reads[state][finding - sketch.size];
      }
    }
    return (timed ? way.multiply(failing) : way)
        .multiply(MatrixUtils.createRealDiagonalMatrix(seen));
  }

  private RealMatrix generator(List<Wearing.Arrow> arrows, double age) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(sketch.size, sketch.size);
    for (Wearing.Arrow arrow : arrows) {
      matrix.addToEntry(arrow.from(), arrow.to(), Sketch.value(arrow, age));
      matrix.addToEntry(arrow.from(), arrow.from(), -Sketch.value(arrow, age));
    }
    return matrix;
  }

  private RealMatrix flow(double start, double end) {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(sketch.size);
    var equations =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return sketch.size;
          }

          @Override
          public void computeDerivatives(double clock, double[] chances, double[] changes) {
            Arrays.fill(changes, 0);
            for (Wearing.Arrow arrow : clock > 0 ? sketch.rates : List.<Wearing.Arrow>of()) {
              double age = Math.pow(clock, POWER);
              double flux = chances[arrow.from()] * Sketch.value(arrow, age) * POWER * age / clock;
              changes[arrow.to()] += flux;
              changes[arrow.from()] -= flux;
            }
          }
        };
    for (int source = 0; source < sketch.working; source++) {
      double[] row = matrix.getRow(source);
      new DormandPrince853Integrator(1e-14, 0.1, 1e-15, 1e-13)
          .integrate(equations, Math.pow(start, 1.0 / POWER), row, Math.pow(end, 1.0 / POWER), row);
      matrix.setRow(source, row);
    }
    return matrix;
  }
}

package org.patina.engine.deterioration;

import org.patina.engine.Refusal;

/**
 * The failures over time where each is replaced at once by a new component (Pricopie et al.,
 * equation 21). The renewal equation is solved with the count taken as straight within a cell and
 * each cell's failures at their true mean age, which is exact where a cell is a step.
 */
public final class RenewalCurves {
  /** How far cells twice as wide may move the count, as a share of its last value. */
  private static final double TOLERANCE = 0.005;

  private final LifeLaw law;
  private final LifeMesh mesh;
  private final double[] count;
  private final double[] square;

  /** Refuses a life that the cells do not do justice. */
  public RenewalCurves(LifeLaw law, double horizon) {
    this.law = law;
    mesh = LifeMesh.over(law, 0, horizon, law.mostAges());
    double[] failed = new double[mesh.count() + 1];
    double[] uptime = new double[failed.length];
    for (int edge = 1; edge < failed.length; edge++) {
      boolean over = failed[edge - 1] > 1 - 1e-13;
      failed[edge] = over ? 1 : law.failed(mesh.age(edge));
      uptime[edge] = uptime[edge - 1] + (over ? 0 : law.uptime(mesh.age(edge - 1), mesh.age(edge)));
    }
    count = solve(failed, failed, uptime, 1);
    if (!mesh.isExact()) {
      double[] coarse = solve(failed, failed, uptime, 2);
      for (int edge = 0; edge < count.length; edge += 2) {
        if (!(Math.abs(coarse[edge] - count[edge]) <= TOLERANCE * count[mesh.count()])) {
          throw new Refusal(
              "The failures bunch too closely at some ages to be counted to within half a percent.");
        }
      }
    }
    // The mean of (1 + N)^2 after a first failure gives the same equation with another source.
    double[] source = new double[count.length];
    for (int edge = 0; edge < source.length; edge++) {
      source[edge] = 2 * count[edge] - failed[edge];
    }
    square = solve(source, failed, uptime, 1);
  }

  /** Whether each value of {@link #function} holds until the next time. */
  public boolean isStaircase() {
    return mesh.isExact() && mesh.group() == 1;
  }

  /** The mean number of failures so far. */
  public Curve function() {
    int stride = stride();
    return Curve.of(
        mesh.count() / stride + 1, at -> mesh.age(at * stride), at -> count[at * stride]);
  }

  /** The standard deviation of that number. */
  public Curve deviation() {
    int stride = stride();
    return Curve.of(
        mesh.count() / stride + 1,
        at -> mesh.age(at * stride),
        at -> Math.sqrt(Math.max(0, square[at * stride] - Math.pow(count[at * stride], 2))));
  }

  /** The failures per time unit, each a mean over the stretch around its time. */
  public Curve density() {
    int group = mesh.group();
    return Curve.of(
        mesh.groups(),
        at -> mesh.ageOfGroup(at, law.step()),
        at -> Math.max(0, count[(at + 1) * group] - count[at * group]) / (group * mesh.cell()));
  }

  /** A group may be a whole step, within which the count still moves. */
  private int stride() {
    int stride = (int) Math.ceil((double) mesh.count() / LifeMesh.POINTS);
    while (mesh.group() % stride != 0) {
      stride--;
    }
    return stride;
  }

  /** Solves y = source + y * dF on every {@code stride}th edge. */
  private double[] solve(double[] source, double[] failed, double[] uptime, int stride) {
    // Each cell's failures are shared between its two edges so as to keep their mean age.
    double[] weights = new double[failed.length];
    for (int edge = stride; edge < failed.length; edge += stride) {
      double mass = failed[edge] - failed[edge - stride];
      double working = (uptime[edge] - uptime[edge - stride]) / (stride * mesh.cell());
      double late = Math.max(0, Math.min(mass, working - (1 - failed[edge])));
      weights[edge - stride] += mass - late;
      weights[edge] += late;
    }
    double[] solution = new double[failed.length];
    for (int edge = stride; edge < failed.length; edge += stride) {
      double sum = source[edge];
      for (int back = stride; back < edge; back += stride) {
        sum += weights[back] * solution[edge - back];
      }
      solution[edge] = sum / (1 - weights[0]);
    }
    return solution;
  }
}

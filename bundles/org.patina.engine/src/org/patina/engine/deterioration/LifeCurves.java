package org.patina.engine.deterioration;

import java.util.List;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Spread;

/** A life's reliability, density, hazard and states, over the ages at which most failures fall. */
public final class LifeCurves {
  private static final double TAIL = 0.005;

  /** With fewer failures than this, the chances are down to rounding errors. */
  private static final double FEWEST = 1e-9;

  private final LifeLaw law;
  private final double failing;
  private final double median;
  private final double end;
  private final int points;
  private final LifeMesh mesh;

  /** Refuses a component that never fails. */
  public LifeCurves(LifeLaw law) {
    this.law = law;
    points = Math.min(LifeMesh.POINTS, law.mostAges() / 2);
    failing = law.everFailing();
    if (failing < FEWEST) {
      throw new Refusal("Left alone, a new component as good as never fails.");
    }
    median = law.ageBy(failing / 2);
    // A long tail would squeeze all that matters against the axis.
    double cap = Math.max(6 * median, law.ageBy(0.9 * failing));
    end = law.failed(cap) < (1 - TAIL) * failing ? cap : law.ageBy((1 - TAIL) * failing);
    double margin = law.timing() == LifeLaw.Timing.STEP_ENDS ? 1 : 1.02;
    mesh = LifeMesh.over(law, 0, margin * end, points);
  }

  /** The chance of still working. */
  public Curve reliability() {
    return Curve.of(mesh.count() + 1, mesh::age, edge -> law.working(mesh.age(edge)));
  }

  /** Whether each value of {@link #reliability} and {@link #states} holds until the next age. */
  public boolean isStaircase() {
    return mesh.isExact();
  }

  /** The chance of each of a graph's states. */
  public List<Curve> states(int count) {
    double[][] chances = new double[count][mesh.count() + 1];
    for (int edge = 0; edge <= mesh.count(); edge++) {
      Spread states = law.at(mesh.age(edge)).states();
      for (int entry = 0; entry < states.size(); entry++) {
        chances[states.node(entry)][edge] += states.weight(entry);
      }
    }
    return IntStream.range(0, count)
        .mapToObj(state -> Curve.of(mesh.count() + 1, mesh::age, edge -> chances[state][edge]))
        .toList();
  }

  /**
   * The failures per time unit, among all that started. Each value is a mean over the stretch
   * around its age, so it is finite even where the density is not.
   */
  public Curve density() {
    LifeMesh cells = forRates();
    int group = cells.group();
    return Curve.of(
        cells.groups(),
        at -> cells.ageOfGroup(at, law.step()),
        at ->
            law.failing(cells.age(at * group), cells.age((at + 1) * group))
                / (group * cells.cell()));
  }

  /** The same among those that still work, for as long as some do. */
  public Curve hazard() {
    LifeMesh cells = forRates();
    int group = cells.group();
    // Only the chance in a single step stays finite where the last survivors go.
    int lag = cells.isExact() && group == 1 ? 0 : 1;
    int count = 0;
    while (count < cells.groups() && law.working(cells.age((count + lag) * group)) > FEWEST) {
      count++;
    }
    return Curve.of(
        count,
        at -> cells.ageOfGroup(at, law.step()),
        at -> law.hazard(cells.age(at * group), cells.age((at + 1) * group), cells.bySteps()));
  }

  /** The renewals over some three lives. */
  public RenewalCurves renewals() {
    requireSpread();
    return new RenewalCurves(law, Math.max(end, 3 * median));
  }

  /** Where all fail at nearly one age, the rates are followed around that age only. */
  private LifeMesh forRates() {
    requireSpread();
    if (mesh.isExact() || law.failed(0.8 * end) > TAIL * failing) {
      return mesh;
    }
    double first = law.ageBy(TAIL * failing);
    double margin = (end - first) / 10;
    return LifeMesh.over(law, first - margin, end + margin, points);
  }

  /** The height of a spike would say only how wide its cell is. */
  private void requireSpread() {
    if (!mesh.isExact() && law.failed((1 - 1e-4) * end) <= TAIL * failing) {
      throw new Refusal("Nearly all fail at one and the same age.");
    }
  }
}

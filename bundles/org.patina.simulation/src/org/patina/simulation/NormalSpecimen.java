package org.patina.simulation;

import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;

/** Normal wear, which starts afresh from its level each time that this is looked at. */
final class NormalSpecimen implements Specimen {
  private final Wearing.Wear law;
  private final Scale scale;
  private final double step;
  private final Dice dice;

  /** One for each level; without levels, only that of a new component comes up again. */
  private final @Nullable NormalOutlook[] outlooks;

  private NormalOutlook outlook;

  /** It fails at the step at which the score of its outlook passes this. */
  private double rank;

  private double steps;
  private boolean failed;

  /** The wear after those steps; NaN until somebody asks. */
  private double drawn;

  /** The steps since the last look, at the start of the spell and at the end of the stretch. */
  private double stepsAtStart;

  private double plannedSteps;
  private boolean failing;

  NormalSpecimen(Wearing.Wear law, double step, Dice dice) {
    this.law = law;
    this.step = step;
    this.dice = dice;
    scale = law.scale();
    outlooks = new NormalOutlook[Math.max(1, scale.levels())];
    outlook = new NormalOutlook(law, step, landing(0));
    outlooks[0] = outlook;
  }

  @Override
  public int condition() {
    if (failed) {
      return law.conditions() - 1;
    }
    return scale.levels() == 0 ? 0 : levelOf(wear());
  }

  @Override
  public boolean failed() {
    return failed;
  }

  @Override
  public double wear() {
    if (Double.isNaN(drawn)) {
      drawn = wearAfter(steps);
    }
    return drawn;
  }

  @Override
  public double wearAt(double moment) {
    return wearAfter(stepsAtStart + Specimen.stepsBy(moment, step));
  }

  @Override
  public void begin(int condition, double wear, double age) {
    repair(landing(law.isGraded() ? (condition + 0.5) * scale.span() / scale.levels() : wear), age);
    failed = law.isFailed(condition);
  }

  @Override
  public void renew() {
    repair(landing(0), 0);
  }

  @Override
  public double landing(double wear) {
    return scale.levels() == 0
        ? Math.max(0, Math.min(Math.nextDown(scale.span()), wear))
        : (levelOf(wear) + 0.5) * scale.span() / scale.levels();
  }

  @Override
  public void repair(double outcome, double age) {
    outlook = outlookFrom(outcome);
    rank = dice.normal();
    steps = 0;
    failed = false;
    drawn = outcome;
  }

  @Override
  public void observe() {
    if (!failed && steps > 0) {
      repair(wear(), 0);
    }
  }

  @Override
  public double plan(double startAge, double from, double until) {
    stepsAtStart = steps - Specimen.stepsBy(from, step);
    plannedSteps = stepsAtStart + Specimen.stepsBy(until, step);
    double failsAt = failed ? Double.POSITIVE_INFINITY : outlook.failureStep(rank, plannedSteps);
    failing = failsAt <= plannedSteps && Double.isFinite(failsAt);
    return failing ? Math.min(until, (failsAt - stepsAtStart) * step) : until;
  }

  @Override
  public boolean aboutToFail() {
    return failing;
  }

  @Override
  public boolean commit() {
    if (plannedSteps > steps) {
      steps = plannedSteps;
      drawn = Double.NaN;
    }
    failed |= failing;
    return failing;
  }

  private double wearAfter(double count) {
    if (failed) {
      return scale.span();
    }
    return count == 0 ? outlook.wear() : landing(outlook.draw(count, dice));
  }

  private NormalOutlook outlookFrom(double wear) {
    if (scale.levels() == 0 && wear > 0) {
      return new NormalOutlook(law, step, wear);
    }
    int level = scale.levels() == 0 ? 0 : levelOf(wear);
    NormalOutlook known = outlooks[level];
    if (known == null) {
      known = new NormalOutlook(law, step, wear);
      outlooks[level] = known;
    }
    return known;
  }

  private int levelOf(double wear) {
    return scale.levelOf(scale.measureOf(wear));
  }
}

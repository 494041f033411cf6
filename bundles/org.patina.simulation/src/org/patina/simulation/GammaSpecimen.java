package org.patina.simulation;

import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;

/**
 * Wear with independent gamma increments. The moment at which it passes a mark is found by halving:
 * given both ends of a stretch, the wear in between is a beta share of the gain.
 */
final class GammaSpecimen implements Specimen {
  private static final int HALVINGS = 24;
  private static final int DOUBLINGS = 60;

  private final Wearing.Wear law;
  private final double span;
  private final double step;
  private final Dice dice;
  private final double scale;

  /**
   * About a life: no longer a stretch is drawn at first, lest a formula be asked for absurd ages.
   */
  private final double pace;

  /** The points of the planned stretch that have been drawn, from the present on. */
  private final double[] moments = new double[2 * DOUBLINGS + 2 * HALVINGS];

  private final double[] shapes = new double[moments.length];
  private final double[] wears = new double[moments.length];
  private int last;
  private double startAge;

  /** Whether it has been drawn never to fail, which must not be drawn twice. */
  private boolean spared;

  private double mark = Double.POSITIVE_INFINITY;

  GammaSpecimen(Wearing.Wear law, double step, Dice dice) {
    this.law = law;
    this.step = step;
    this.dice = dice;
    span = law.scale().span();
    scale = ((Law.Gamma) law.at(0)).scale();
    double life = Roots.first(age -> shape(age) * scale >= span, step > 0 ? step : 1e-6);
    double guess = Double.isFinite(life) ? life : 1;
    pace = step > 0 ? Math.ceil(guess / step) * step : guess;
  }

  @Override
  public int condition() {
    return failed() ? 1 : 0;
  }

  @Override
  public boolean failed() {
    return wears[0] >= span;
  }

  @Override
  public double wear() {
    return wears[0];
  }

  @Override
  public double wearAt(double moment) {
    double at = onGrid(moment);
    for (int after = 1; after <= last; after++) {
      if (at < moments[after]) {
        return between(after - 1, shape(startAge + at), shapes[after], wears[after]);
      }
    }
    return wears[last];
  }

  @Override
  public void begin(int condition, double wear, double age) {
    renew();
    repair(condition == 0 ? landing(wear) : Math.max(span, wear), age);
  }

  @Override
  public void renew() {
    repair(0, 0);
    spared = false;
  }

  @Override
  public double landing(double wear) {
    return Math.max(0, Math.min(Math.nextDown(span), wear));
  }

  @Override
  public void repair(double outcome, double age) {
    wears[0] = outcome;
    last = 0;
  }

  @Override
  public void watch(double wear) {
    mark = wear;
  }

  @Override
  public double plan(double age, double from, double until) {
    startAge = age;
    last = 0;
    moments[0] = from;
    shapes[0] = shape(age + from);
    double bar = failed() ? Double.POSITIVE_INFINITY : Math.min(span, mark);
    double end = onGrid(until);
    double stride = failed() ? end : pace;
    for (int doubled = 0; moments[last] < end && doubled < DOUBLINGS; doubled++) {
      double moment = Math.min(end, onGrid(moments[last] + stride));
      double shape = shape(age + moment);
      if (shape < shapes[last] * (1 - 1e-9)) {
        throw law.sinceNew()
            .fault(
                "The mean wear falls before age "
                    + Numerals.brief(age + moment)
                    + ". Gamma wear can only grow.");
      }
      double wear = wears[last] + scale * dice.gamma(shape - shapes[last]);
      if (wear >= bar && !spared) {
        return Math.min(until, passage(bar, moment, shape, wear));
      }
      append(moment, shape, spared ? landing(wear) : wear);
      stride *= 2;
    }
    spared |= Double.isInfinite(until);
    return until;
  }

  @Override
  public boolean aboutToFail() {
    return !failed() && wears[last] >= span;
  }

  @Override
  public boolean commit() {
    boolean changed = !failed() && wears[last] >= Math.min(span, mark);
    repair(wears[last], 0);
    return changed;
  }

  /**
   * Narrows down when the bar is passed, between the last point and a later one that is past it.
   */
  private double passage(double bar, double lateMoment, double lateShape, double lateWear) {
    double moment = lateMoment;
    double shape = lateShape;
    double wear = lateWear;
    for (int halved = 0; halved < (step > 0 ? 2 * HALVINGS : HALVINGS); halved++) {
      double middle = onGrid((moments[last] + moment) / 2);
      if (middle <= moments[last]) {
        break;
      }
      double middleShape = shape(startAge + middle);
      double middleWear = between(last, middleShape, shape, wear);
      if (middleWear < bar) {
        append(middle, middleShape, middleWear);
      } else {
        moment = middle;
        shape = middleShape;
        wear = middleWear;
      }
    }
    append(moment, shape, wear);
    return moment;
  }

  private double between(int point, double shape, double laterShape, double laterWear) {
    double share = dice.share(shape - shapes[point], laterShape - shape);
    return Math.min(laterWear, wears[point] + (laterWear - wears[point]) * share);
  }

  private void append(double moment, double shape, double wear) {
    last++;
    moments[last] = moment;
    shapes[last] = shape;
    wears[last] = wear;
  }

  private double onGrid(double moment) {
    return step > 0 ? Specimen.stepsBy(moment, step) * step : moment;
  }

  private double shape(double age) {
    if (law.at(age) instanceof Law.Gamma gamma && Math.abs(gamma.scale() - scale) <= 1e-9 * scale) {
      return gamma.shape();
    }
    throw law.sinceNew()
        .fault("Gamma wear needs one scale at all ages. Let only its shape use `age`.");
  }
}

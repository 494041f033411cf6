package org.patina.engine.propagation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;
import org.patina.engine.forecast.Start;
import org.patina.engine.law.Law;
import org.patina.engine.policy.Policy;

/**
 * Normal wear, in levels or read exactly. It goes on from the age at which the mean is the wear
 * last found, and never falls below that.
 */
final class NormalWearout extends Wearout {
  /** Where some never fail, the rest count as failed below this survival. */
  private static final double CUT_OFF = 1e-4;

  private static final double NONE_LEFT = 1e-16;
  private static final int MOST_STEPS = 1_000_000;

  /** A site, with the age at which the mean wear is its own and the variance by then. */
  private record Origin(int site, double wear, double age, double variance) {}

  private final Wearing.Wear law;
  private final double span;
  private final double step;
  private final int levels;
  private final int failed;
  private final @Nullable WearPoints points;
  private final Map<Integer, Origin> origins = new HashMap<>();

  NormalWearout(Blueprint blueprint, Wearing.Wear law, Policy policy, int level, Budget budget) {
    super(blueprint, policy, budget);
    this.law = law;
    span = law.scale().span();
    step = blueprint.steps().length();
    levels = law.scale().levels();
    for (int grade = 0; grade < levels; grade++) {
      add(grade, (grade + 0.5) * span / levels, 0);
    }
    points =
        levels > 0 ? null : new WearPoints(this, law.scale(), policy, level, at(step).sd(), false);
    failed = points == null ? add(levels, span, 0) : points.at(span);
  }

  @Override
  Course course(int site, double age, boolean watched) {
    Origin origin = origins.computeIfAbsent(site, this::origin);
    return new Moment(origin, 0, site(site).failed() ? 0 : 1, 0, null);
  }

  @Override
  Spread landing(Remedy repair, Circumstances at) {
    Law measure = ((Remedy.ToLevel) repair.effect()).measure().law(at);
    if (points != null) {
      return points.landing(measure);
    }
    Scale scale = law.scale();
    if (measure instanceof Law.Uniform sure && sure.low() == sure.high()) {
      return Spread.of(scale.levelOf(sure.low()), 1);
    }
    return bands(
        0,
        1,
        wear ->
            scale.rises()
                ? measure.cdf(scale.measureOf(wear))
                : measure.survival(scale.measureOf(wear)));
  }

  @Override
  boolean ages() {
    return false;
  }

  @Override
  boolean flows() {
    return false;
  }

  @Override
  int siteOf(Start start) {
    return points == null
        ? start.condition()
        : start.condition() == 0 ? points.siteOf(start) : failed;
  }

  /**
   * Shares a total among the conditions shown, from one on, by the chance of less than each edge.
   */
  private Spread bands(int first, double total, DoubleUnaryOperator below) {
    var chances = new Spread.Builder();
    int bands = conditions.count() - 1;
    double lower = 0;
    for (int band = first; band < bands && lower < total; band++) {
      double upper =
          band == bands - 1
              ? total
              : Math.max(lower, below.applyAsDouble(span * (band + 1) / bands));
      chances.add(band, upper - lower);
      lower = upper;
      budget.spend(2);
    }
    return chances.build();
  }

  private Origin origin(int site) {
    double wear = site(site).wear();
    double age = 0;
    if (!site(site).failed() && at(0).mean() < wear) {
      double late = step;
      for (; at(late).mean() < wear; late *= 2) {
        if (late > 1e12 * step) {
          throw law.sinceNew()
              .fault(
                  "The mean wear never reaches "
                      + Numerals.brief(wear)
                      + ". Let it grow past the failure level.");
        }
      }
      age =
          new BrentSolver(1e-15, 1e-15 * step, 0)
              .solve(10_000, it -> at(it).mean() / wear - 1, 0, late);
    }
    return new Origin(site, wear, age, Math.pow(at(age).sd(), 2));
  }

  private Law.Normal at(double age) {
    if (law.at(age) instanceof Law.Normal normal) {
      return normal;
    }
    throw law.sinceNew().fault("The wear must be `normal(...)` at every age.");
  }

  private Law.Normal after(Origin origin, int steps) {
    Law.Normal total = at(origin.age() + steps * step);
    return new Law.Normal(
        total.mean(), Math.sqrt(Math.max(0, total.sd() * total.sd() - origin.variance())));
  }

  /** Sure wear that has just reached an edge is past it. */
  private static double below(Law.Normal normal, double edge) {
    return normal.sd() == 0 ? (normal.mean() < edge ? 1 : 0) : normal.cdf(edge);
  }

  private record NormalTail(Law.Normal normal) implements WearPoints.Tail {
    @Override
    public double above(double wear) {
      return 1 - below(normal, wear);
    }

    @Override
    public double area(double from, double to) {
      return excess(from) - excess(to);
    }

    private double excess(double wear) {
      double score = (wear - normal.mean()) / normal.sd();
      double bump =
          normal.sd() == 0
              ? 0
              : normal.sd() * Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
      return (normal.mean() - wear) * above(wear) + bump;
    }
  }

  private final class Moment implements Course {
    private final Origin origin;
    private final int steps;
    private final double staying;
    private final double failing;
    private @Nullable Spread shown;

    Moment(Origin origin, int steps, double staying, double failing, @Nullable Spread shown) {
      this.origin = origin;
      this.steps = steps;
      this.staying = staying;
      this.failing = failing;
      this.shown = shown;
    }

    @Override
    public double staying() {
      return staying;
    }

    @Override
    public Spread sites() {
      if (points == null) {
        return shown();
      }
      if (steps == 0 || staying == 0) {
        return Spread.of(origin.site(), staying);
      }
      Law.Normal now = after(origin, steps);
      Spread raw =
          sum(
              Spread.of(origin.site(), below(now, origin.wear())),
              points.spread(new NormalTail(now), origin.wear(), span));
      return raw.total() > 0 ? raw.times(staying / raw.total()) : Spread.of(origin.site(), staying);
    }

    @Override
    public Spread shown() {
      if (shown == null) {
        int first = site(origin.site()).shown();
        if (steps == 0 || staying == 0) {
          shown = Spread.of(first, staying);
        } else {
          Law.Normal now = after(origin, steps);
          double scaled = staying / below(now, span);
          shown = bands(first, staying, edge -> scaled * below(now, edge));
        }
      }
      return shown;
    }

    @Override
    public Spread left() {
      return Spread.of(failed, failing);
    }

    @Override
    public Course flow(double age, double length) {
      return new Moment(origin, steps, staying, 0, shown);
    }

    @Override
    public Course move(double age) {
      double still = staying == 0 ? 0 : Math.min(staying, below(after(origin, steps + 1), span));
      if (still < NONE_LEFT || (still < CUT_OFF && staying >= CUT_OFF && someNeverFail())) {
        still = 0;
      }
      return new Moment(origin, steps + 1, still, staying - still, null);
    }

    private boolean someNeverFail() {
      for (int later = steps + 1; later < MOST_STEPS; later += 1 + later / 4) {
        if (below(after(origin, later), span) < NONE_LEFT) {
          return false;
        }
      }
      return true;
    }
  }
}

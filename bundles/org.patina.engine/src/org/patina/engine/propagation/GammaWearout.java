package org.patina.engine.propagation;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;
import org.patina.engine.forecast.Start;
import org.patina.engine.law.Law;
import org.patina.engine.policy.Policy;

/**
 * Gamma wear. Each moment's law comes straight from the start, so no rounding piles up in a run.
 */
final class GammaWearout extends Wearout {
  /** So small a shape has the tail of the process's jumps. */
  private static final double ONE_JUMP = 1e-7;

  private record Leap(int site, double shape, double bar) {}

  private final Wearing.Wear law;
  private final double span;
  private final double scale;
  private final boolean pastFailure;
  private final WearPoints points;
  private final Map<Leap, Spread> leaps = new HashMap<>();

  GammaWearout(
      Blueprint blueprint,
      Wearing.Wear law,
      Policy policy,
      int level,
      boolean priced,
      Budget budget) {
    super(blueprint, policy, budget);
    this.law = law;
    span = law.scale().span();
    scale = ((Law.Gamma) law.at(0)).scale();
    pastFailure = priced && mindsWearOfFailed(blueprint);
    points = new WearPoints(this, law.scale(), policy, level, scale, pastFailure);
  }

  private static boolean mindsWearOfFailed(Blueprint blueprint) {
    return Stream.of(
            Stream.of(blueprint.costs().failure(), blueprint.costs().failedRunning()),
            blueprint.inspections().stream().flatMap(it -> Stream.of(it.cost(), it.duration())),
            blueprint.remedies().stream()
                .filter(Remedy::replaces)
                .map(Remedy::terms)
                .flatMap(it -> Stream.of(it.cost(), it.duration(), it.delay())))
        .flatMap(figures -> figures)
        .anyMatch(it -> it.dependsOn(Factor.LEVEL) || it.dependsOn(Factor.RECOVERY));
  }

  @Override
  Course course(int site, double age, boolean watched) {
    return new Moment(site, watched ? points.thresholdAbove(site(site).wear()) : span, 0, 0, null);
  }

  @Override
  Spread landing(Remedy repair, Circumstances at) {
    return points.landing(((Remedy.ToLevel) repair.effect()).measure().law(at));
  }

  @Override
  boolean ages() {
    // A shape may bend anywhere in a life, or in the several that repairs can add.
    double life = 1e-9;
    while (life < 1e15 && shape(life) * scale < span) {
      life *= 2;
    }
    double slope = (shape(life) - shape(0)) / life;
    for (int part = 1; part <= 64; part++) {
      double age = life * part * part / 128;
      if (Math.abs(shape(age) - shape(0) - slope * age) > 1e-9 * slope * age) {
        return true;
      }
    }
    return false;
  }

  @Override
  boolean flows() {
    return !blueprint.steps().exist();
  }

  @Override
  int siteOf(Start start) {
    return points.siteOf(start);
  }

  private double shape(double age) {
    if (law.at(age) instanceof Law.Gamma gamma) {
      return gamma.shape();
    }
    throw law.sinceNew().fault("The wear must be `gamma(...)` at every age.");
  }

  /** Where one step, or one jump, takes the wear of a site past a bar. */
  private Spread leap(int site, double shape, double bar) {
    var key = new Leap(site, (float) shape, bar);
    Spread known = leaps.get(key);
    if (known == null) {
      double wear = site(site).wear();
      known =
          shape == 0
              ? Spread.of(site, wear >= bar ? 1 : 0)
              : points.spread(
                  new Gain(wear, shape, scale), Math.max(wear, bar), Double.POSITIVE_INFINITY);
      leaps.put(key, known);
    }
    budget.spend(1 + known.size() / 8);
    return known;
  }

  /** Some wear plus a gamma amount. */
  private static final class Gain implements WearPoints.Tail {
    private final double start;
    private final double shape;
    private final double scale;
    private final Law unit;

    // Neighbouring stretches ask for the same point in turn.
    private double lastWear = Double.NaN;
    private double lastAbove;
    private double lastEnd = Double.NaN;
    private double lastExcess;

    Gain(double start, double shape, double scale) {
      this.start = start;
      this.shape = shape;
      this.scale = scale;
      unit = new Law.Gamma(shape, 1);
    }

    @Override
    public double above(double wear) {
      if (wear != lastWear) {
        lastWear = wear;
        lastAbove = wear <= start ? 1 : unit.survival((wear - start) / scale);
      }
      return lastAbove;
    }

    @Override
    public double area(double from, double to) {
      double far = excess(to);
      double near = from == lastEnd ? lastExcess : excess(from);
      lastEnd = to;
      lastExcess = far;
      return near - far;
    }

    /** The mean by which the wear exceeds an amount. */
    private double excess(double wear) {
      double point = (wear - start) / scale;
      return scale
          * ((shape - point) * above(wear)
              + (point > 0 ? point * RegularizedGamma.P.derivative(shape, point) : 0));
    }
  }

  private final class Moment implements Course {
    private final int origin;
    private final double wear;
    private final double bar;

    /** The shape gained since the start, and since the moment before. */
    private final double gained;

    private final double lately;
    private final @Nullable Moment before;
    private final double staying;
    private @Nullable Spread sites;
    private @Nullable Spread shown;

    Moment(int origin, double bar, double gained, double lately, @Nullable Moment before) {
      this.origin = origin;
      this.bar = bar;
      this.gained = gained;
      this.lately = lately;
      this.before = before;
      wear = site(origin).wear();
      staying = before != null && lately == 0 ? before.staying : below(bar);
    }

    private double below(double edge) {
      budget.spend(6);
      return edge <= wear ? 0 : new Law.Gamma(gained, scale).cdf(edge - wear);
    }

    @Override
    public double staying() {
      return staying;
    }

    @Override
    public Spread sites() {
      if (sites == null) {
        sites =
            gained == 0 || staying == 0
                ? Spread.of(origin, staying)
                : before != null && lately == 0
                    ? before.sites()
                    : points.spread(new Gain(wear, gained, scale), wear, bar);
      }
      return sites;
    }

    @Override
    public Spread shown() {
      if (shown == null) {
        shown = before != null && lately == 0 && before.shown != null ? before.shown : bands();
      }
      return shown;
    }

    private Spread bands() {
      var chances = new Spread.Builder();
      int bands = conditions.count() - 1;
      double lower = 0;
      for (int band = site(origin).shown(); band < bands && lower < staying; band++) {
        double edge = span * (band + 1) / bands;
        double upper = band == bands - 1 || edge >= bar ? staying : Math.max(lower, below(edge));
        chances.add(band, upper - lower);
        lower = upper;
      }
      return chances.build();
    }

    @Override
    public Spread left() {
      double leaving = before == null ? 0 : before.staying - staying;
      if (before == null || leaving <= 0) {
        return Spread.EMPTY;
      }
      if (bar == span && !pastFailure) {
        return Spread.of(points.at(span), leaving);
      }
      Spread past =
          flows()
              ? leapsFrom(sum(before.sites(), sites()), ONE_JUMP, bar)
              : leapsFrom(before.sites(), lately, bar);
      return past.total() > 0
          ? past.times(leaving / past.total())
          : Spread.of(points.at(bar), leaving);
    }

    @Override
    public Spread doomed(Course earlier) {
      var chances = new Spread.Builder();
      Spread from = earlier.sites();
      for (int entry = 0; entry < from.size(); entry++) {
        chances.add(
            from.node(entry), from.weight(entry) * leap(from.node(entry), lately, bar).total());
      }
      return chances.build();
    }

    @Override
    public Spread worsened(Spread hidden) {
      if (!pastFailure || lately == 0 || hidden.size() == 0) {
        return hidden;
      }
      // With no steps a hidden failure never shows, so all who are past the level are alike.
      Spread later =
          flows()
              ? points.spread(
                  new Gain(wear, gained, scale), Math.max(wear, span), Double.POSITIVE_INFINITY)
              : leapsFrom(hidden, lately, span);
      return later.total() > 0 ? later.times(hidden.total() / later.total()) : hidden;
    }

    private Spread leapsFrom(Spread from, double shape, double edge) {
      Spread.Sum sum = newSum();
      for (int entry = 0; entry < from.size(); entry++) {
        sum.add(leap(from.node(entry), shape, edge), from.weight(entry));
      }
      return sum.drain();
    }

    @Override
    public Course flow(double age, double length) {
      return after(flows() ? gain(age, length) : 0);
    }

    @Override
    public Course move(double age) {
      return after(gain(age, blueprint.steps().length()));
    }

    private double gain(double age, double length) {
      double from = shape(age);
      double to = shape(age + length);
      if (to < from * (1 - 1e-9)) {
        throw law.sinceNew()
            .fault(
                "The mean wear falls before age "
                    + Numerals.brief(age + length)
                    + ". Gamma wear can only grow.");
      }
      return Math.max(0, to - from);
    }

    private Moment after(double more) {
      return new Moment(origin, bar, gained + more, more, this);
    }
  }
}

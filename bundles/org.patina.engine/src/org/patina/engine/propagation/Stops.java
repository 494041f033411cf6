package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;
import org.patina.engine.law.Law;

/** How long a component stands still, and what that costs. */
final class Stops {
  private static final double NEGLIGIBLE = 1e-12;
  private static final int MOST_HALVINGS = 44;

  private final Wearout wearout;
  private final Resolution resolution;
  private final Map<Law, List<Lump>> laws = new HashMap<>();

  Stops(Wearout wearout, Resolution resolution) {
    this.wearout = wearout;
    this.resolution = resolution;
  }

  /** A duration or a lead time, which a formula may have turned negative. */
  static double time(Figure figure, Circumstances at) {
    double time = figure.at(at);
    if (time < -1e-9) {
      throw figure.fault("This time comes to " + Numerals.brief(time) + ". Keep it at 0 or more.");
    }
    return Math.max(0, time);
  }

  /**
   * The law of a duration. One that depends on the wear is spread as the wear is within its sites.
   *
   * @param found the width of the wear found
   * @param left the width of the wear that a repair leaves
   */
  List<Lump> lengths(Figure duration, Circumstances at, double found, double left) {
    if (duration.isRandom()) {
      return laws.computeIfAbsent(duration.law(at), this::lumps);
    }
    double time = time(duration, at);
    double half = 0;
    if (wearout.blueprint.wearing() instanceof Wearing.Wear wear
        && (duration.dependsOn(Factor.LEVEL) || duration.dependsOn(Factor.RECOVERY))) {
      double sign = wear.scale().rises() ? 1 : -1;
      half =
          Math.hypot(
              swing(duration, at, time, sign * found, found), swing(duration, at, time, 0, left));
    }
    return List.of(new Lump(1, time, Math.min(half, time)));
  }

  /**
   * By how much a duration moves over half a site: the lesser side, lest a jump count as a slope.
   */
  private static double swing(
      Figure duration, Circumstances at, double time, double level, double recovery) {
    double least = Double.POSITIVE_INFINITY;
    for (double side : new double[] {-0.25, 0.25}) {
      Circumstances near =
          at.atLevel(at.level() + side * level)
              .recovering(Math.max(0, at.recovery() + side * recovery));
      least = Math.min(least, 2 * Math.abs(duration.at(near) - time));
    }
    return least;
  }

  /** Books a stop that happens with some chance, and the end cost of what it leaves. */
  void book(Profile.Builder profile, List<Lump> lengths, double chance, double endCost) {
    double rate = wearout.blueprint.costs().downtime();
    double standing = chance;
    double time = 0;
    profile.add(Projection.STOPPED, chance, 0, 0);
    profile.add(wearout.endColumn(), chance * endCost, 0, 0);
    for (Lump length : lengths) {
      double ending = chance * length.chance();
      pay(profile, rate * standing, time, length.from());
      pay(profile, rate * (standing - ending / 2), length.from(), length.to());
      profile.add(Projection.STOPPED, -ending, length.from(), length.to());
      profile.add(wearout.endColumn(), -ending * endCost, length.from(), length.to());
      standing -= ending;
      time = length.to();
    }
  }

  /** In parts, so that a long stop's present value goes to the right periods. */
  private void pay(Profile.Builder profile, double rate, double from, double to) {
    int parts = profile.partsFor(to - from, resolution.tolerance());
    for (int part = 0; part < parts; part++) {
      double width = (to - from) / parts;
      profile.pay(
          Item.DOWNTIME_COST,
          rate * width,
          from + part * width,
          part == parts - 1 ? to : from + (part + 1) * width);
    }
  }

  /** In order of time. What a law has below 0 counts as 0. */
  private List<Lump> lumps(Law law) {
    if (law instanceof Law.Uniform even && even.low() >= 0 && even.low() == even.high()) {
      return List.of(new Lump(1, even.low(), 0));
    }
    List<Lump> lumps = new ArrayList<>();
    if (law.cdf(0) > 0) {
      lumps.add(new Lump(law.cdf(0), 0, 0));
    }
    double from = 0;
    double to = Math.scalb(1.0, -40);
    while (law.survival(from) > NEGLIGIBLE && Double.isFinite(to)) {
      if (law.survival(from) - law.survival(to) > NEGLIGIBLE) {
        split(law, from, to, 0, lumps);
      }
      from = to;
      to *= 2;
    }
    return lumps;
  }

  private void split(Law law, double from, double to, int halvings, List<Lump> lumps) {
    wearout.budget.spend(10);
    double middle = (from + to) / 2;
    double early = law.survival(from) - law.survival(middle);
    double late = law.survival(middle) - law.survival(to);
    if (early + late <= 0) {
      return;
    }
    if (halvings == MOST_HALVINGS) {
      lumps.add(new Lump(early + late, Numerals.rounded(to, 12), 0));
    } else if (Math.abs(early - late) > resolution.tolerance() * Math.sqrt(law.survival(from))
        || (halvings < 3 && early + late > resolution.tolerance())) {
      split(law, from, middle, halvings + 1, lumps);
      split(law, middle, to, halvings + 1, lumps);
    } else {
      lumps.add(Lump.between(early, from, middle));
      lumps.add(Lump.between(late, middle, to));
    }
  }
}

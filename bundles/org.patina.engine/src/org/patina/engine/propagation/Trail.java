package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;

/**
 * One walk from a finding, which serves every component that was found so, however long ago. Times
 * count from the finding.
 */
final class Trail implements Walk.Observer {
  /** Chances below this have too few digits to be divided by, so a later walk takes over. */
  private static final double FAINT = 1e-3;

  /** Coarse grids have no use for so many digits. */
  private static final double ROUGHLY_FAINT = 1e-6;

  private static final int MOST_EXACT_KNOTS = 16;

  /** Where a walk begins, and how long it goes on. */
  record Origin(int site, double age, Walk.Watch watch, double length) {}

  /** Is told when runs end early, and in which site. */
  interface Taker {
    void take(int site, Lump lump);
  }

  /** The chance that no failure shows before this walk begins. Its own chances are given that. */
  final double prior;

  private final Wearout wearout;
  private final Resolution resolution;
  private final Discount discount;
  private final Origin origin;
  private final double since;
  private final RunAccounts accounts;
  private final Profile profile;
  private final List<Walk.Moment> moments = new ArrayList<>();
  private final List<Spread> ended = new ArrayList<>(List.of(Spread.EMPTY));
  private final double[] times;
  private final double[] unseen;

  /** For each site in which runs end: their chance up to each knot, and that times their time. */
  private final Map<Integer, double[]> sums = new TreeMap<>();

  private final int faint;
  private @Nullable Trail later;

  Trail(
      Wearout wearout,
      Resolution resolution,
      Discount discount,
      Origin origin,
      double since,
      double prior) {
    this.wearout = wearout;
    this.resolution = resolution;
    this.discount = discount;
    this.origin = origin;
    this.since = since;
    this.prior = prior;
    accounts = new RunAccounts(wearout, discount, origin.watch());
    var endless =
        new Resolution(
            resolution.level(), resolution.cell(), resolution.tick(), Double.POSITIVE_INFINITY);
    var walk = new Walk(wearout, endless, origin.site(), origin.age(), since, origin.watch(), this);
    walk.run(origin.length());
    if (moments.isEmpty()) {
      moments.add(walk.present());
    }
    profile = accounts.close(walk.present().time());
    times = moments.stream().mapToDouble(it -> since + it.time()).toArray();
    unseen = moments.stream().mapToDouble(Walk.Moment::unseen).toArray();
    double least = resolution.level() > 2 ? FAINT : ROUGHLY_FAINT;
    faint =
        IntStream.range(0, times.length)
            .filter(at -> unseen[at] < least)
            .findFirst()
            .orElse(times.length);
    for (int knot = 1; knot < times.length; knot++) {
      Spread ends = ended.get(knot);
      for (int entry = 0; entry < ends.size(); entry++) {
        double[] sum = sums.computeIfAbsent(ends.node(entry), it -> new double[2 * times.length]);
        sum[2 * knot] += ends.weight(entry);
        sum[2 * knot + 1] += ends.weight(entry) * (times[knot - 1] + times[knot]) / 2;
      }
    }
    for (double[] sum : sums.values()) {
      for (int at = 2; at < sum.length; at++) {
        sum[at] += sum[at - 2];
      }
    }
  }

  @Override
  public void passed(Walk.Moment from, Walk.Moment to, Spread left, Spread ends, double stepStart) {
    accounts.passed(from, to, left, stepStart);
    if (moments.isEmpty()) {
      moments.add(from);
    }
    moments.add(to);
    ended.add(ends.times(from.weight()));
  }

  /** The walk for one that has run unseen so long; absent if hardly any does. */
  @Nullable Trail from(double ago) {
    if (prior * unseen(ago) < Walk.EXTINCT) {
      return null;
    }
    if (knot(ago) < faint) {
      return this;
    }
    if (later == null) {
      later =
          new Trail(
              wearout, resolution, discount, origin, times[faint], prior * unseen(times[faint]));
    }
    return later.from(ago);
  }

  /** The chance that the run has not ended. */
  double unseen(double time) {
    int knot = knot(time);
    double share = share(knot, time);
    return share == 0 ? unseen[knot] : unseen[knot] + share * (unseen[knot + 1] - unseen[knot]);
  }

  double working(double time) {
    int knot = knot(time);
    double share = share(knot, time);
    return (1 - share) * working(moments.get(knot))
        + (share == 0 ? 0 : share * working(moments.get(knot + 1)));
  }

  private static double working(Walk.Moment moment) {
    return moment.weight() * moment.course().staying();
  }

  /** The chance that the run has not ended, by site. */
  Spread sites(double time) {
    int knot = knot(time);
    double share = wearout.flows() ? share(knot, time) : 0;
    Spread early = sites(moments.get(knot), 1 - share);
    return share == 0 ? early : wearout.sum(early, sites(moments.get(knot + 1), share));
  }

  private Spread sites(Walk.Moment moment, double share) {
    return wearout.sum(moment.course().sites(), moment.hidden()).times(share * moment.weight());
  }

  /** Adds the counts and costs between two times to a row. Present values are as of the first. */
  void book(double from, double to, double weight, double[] row) {
    book(profile, from, to, weight, row);
  }

  /** Adds what changes if a run that began at {@code from} is cut short within a step. */
  void cut(double from, double to, double weight, double[] row) {
    double length = wearout.blueprint.steps().length();
    Profile correction = profile.correction(to, to);
    if (correction != null && length > 0) {
      book(correction, Math.max(from, wearout.blueprint.steps().floor(to)), to, weight, row);
    }
  }

  private void book(Profile figures, double from, double to, double weight, double[] row) {
    double[] own = new double[Projection.STOPPED];
    figures.addTotals(to - since, slack(to), weight, own);
    figures.addTotals(from - since, slack(from), -weight, own);
    double regained = 1 / Math.max(Double.MIN_NORMAL, discount.at(from - since));
    for (int column = 0; column < own.length; column++) {
      row[column] += own[column] * (column > Item.SPEND.column() ? regained : 1);
    }
  }

  /** Tells of the runs that end after one time and by another. A few steps keep their moments. */
  void ends(double from, double to, Taker taker) {
    int first = knot(from);
    int last = knot(to);
    if (!wearout.flows() && last - first <= MOST_EXACT_KNOTS) {
      for (int knot = first + 1; knot <= last; knot++) {
        Spread ends = ended.get(knot);
        for (int entry = 0; entry < ends.size(); entry++) {
          taker.take(ends.node(entry), new Lump(ends.weight(entry), times[knot], 0));
        }
      }
      return;
    }
    double early = share(first, from);
    double late = share(last, to);
    sums.forEach(
        (site, sum) -> {
          double before = early == 0 ? 0 : early * (sum[2 * first + 2] - sum[2 * first]);
          double after = late == 0 ? 0 : late * (sum[2 * last + 2] - sum[2 * last]);
          double chance = sum[2 * last] - sum[2 * first] + after - before;
          if (chance > Sweep.NEGLIGIBLE) {
            double timed =
                sum[2 * last + 1]
                    - sum[2 * first + 1]
                    + after * (times[last] + to) / 2
                    - before * (times[first] + from) / 2;
            double time = Math.max(from, Math.min(to, timed / chance));
            taker.take(site, new Lump(chance, time, Math.min(time - from, to - time)));
          }
        });
  }

  private double share(int knot, double time) {
    return knot == times.length - 1
        ? 0
        : Math.max(0, time - times[knot]) / (times[knot + 1] - times[knot]);
  }

  private static double slack(double time) {
    return 1e-11 * time;
  }

  /** The last one that is not after a time. */
  private int knot(double time) {
    double reached = time + slack(time);
    int low = 0;
    int high = times.length;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (times[middle] <= reached) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

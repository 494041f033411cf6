package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;

/** Works out runs, and keeps them: many steps of a policy share one. */
final class Runs {
  /** All that a run depends on. An {@code online} inspection follows it, if there is one. */
  private record Key(
      int site,
      double age,
      double length,
      Walk.Watch watch,
      @Nullable Inspection online,
      double ago) {}

  /**
   * What comes of a run.
   *
   * @param ends when it is cut short, and in which site
   * @param endsOnline the same during an online inspection
   * @param unseen the sites in which it lasts to its end
   * @param time of that end
   * @param trail its moments, if a date on the calendar can cut it short
   */
  record Outcome(
      @Nullable Profile profile,
      List<Pool.Entry> ends,
      List<Pool.Entry> endsOnline,
      Spread unseen,
      double time,
      List<Walk.Moment> trail) {}

  private final Wearout wearout;
  private final Planner planner;
  private final Ages ages;
  private final Resolution resolution;
  private final @Nullable Discount discount;
  private final double period;
  private final Map<Key, Outcome> known = new HashMap<>();
  private final Map<Integer, Boolean> forgetful = new HashMap<>();

  /**
   * With no {@code discount} nothing is booked. The {@code period} of the calendar may be infinite.
   */
  Runs(
      Wearout wearout,
      Planner planner,
      Ages ages,
      Resolution resolution,
      @Nullable Discount discount,
      double period) {
    this.wearout = wearout;
    this.planner = planner;
    this.ages = ages;
    this.resolution = resolution;
    this.discount = discount;
    this.period = period;
  }

  boolean isCuttable(Step.Run run) {
    return Double.isFinite(period) && run.watch() != Walk.Watch.NOTHING;
  }

  boolean forgetsAge(int site) {
    return forgetful.computeIfAbsent(site, planner::forgetsAge);
  }

  /** The run, had it begun in this site. */
  Outcome of(Step.Run run, int site) {
    double online = planner.onlineTime(run.then());
    if (online > 0 && Double.isFinite(period)) {
      throw new OutOfReach();
    }
    var key =
        new Key(
            site,
            run.from().age(),
            run.length(),
            run.watch(),
            online > 0 ? run.then().inspection() : null,
            run.ago());
    Outcome outcome = known.get(key);
    if (outcome == null) {
      outcome = new Follower(key, isCuttable(run)).follow(online);
      known.put(key, outcome);
    }
    return outcome;
  }

  /** The sites of those whose run has not ended by some time. */
  Spread unseenAt(List<Walk.Moment> trail, double time) {
    int low = 0;
    int high = trail.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (trail.get(middle).time() <= time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Walk.Moment before = trail.get(low);
    Spread early = wearout.sum(before.course().sites(), before.hidden());
    if (high == trail.size() || !wearout.flows()) {
      return early;
    }
    Walk.Moment after = trail.get(high);
    double share = Math.max(0, time - before.time()) / (after.time() - before.time());
    return wearout.sum(
        early.times(1 - share), wearout.sum(after.course().sites(), after.hidden()).times(share));
  }

  private final class Follower implements Walk.Observer {
    private final Key key;
    private final boolean cuttable;
    private final Walk walk;
    private final @Nullable RunAccounts accounts;
    private final List<Walk.Moment> trail = new ArrayList<>();
    private Pool ends = new Pool();

    Follower(Key key, boolean cuttable) {
      this.key = key;
      this.cuttable = cuttable;
      accounts = discount == null ? null : new RunAccounts(wearout, discount, key.watch());
      walk = new Walk(wearout, resolution, key.site(), key.age(), key.ago(), key.watch(), this);
    }

    Outcome follow(double online) {
      boolean lasts = walk.run(key.length());
      List<Pool.Entry> early = ends.entries();
      ends = new Pool();
      if (lasts && key.online() != null) {
        if (accounts != null) {
          accounts.inspect(key.online(), walk.present());
        }
        lasts = walk.run(online);
      }
      Walk.Moment last = walk.present();
      if (trail.isEmpty()) {
        trail.add(last);
      }
      Spread unseen =
          lasts
              ? wearout.sum(last.course().sites(), last.hidden()).times(last.weight())
              : Spread.EMPTY;
      return new Outcome(
          accounts == null ? null : accounts.close(last.time()),
          early,
          ends.entries(),
          unseen,
          last.time(),
          cuttable ? trail : List.of());
    }

    @Override
    public void passed(
        Walk.Moment from, Walk.Moment to, Spread left, Spread ended, double stepStart) {
      if (accounts != null) {
        accounts.passed(from, to, left, stepStart);
      }
      for (int entry = 0; entry < ended.size(); entry++) {
        end(ended.node(entry), from.weight() * ended.weight(entry), from, to);
      }
      if (cuttable) {
        if (trail.isEmpty()) {
          trail.add(from);
        }
        trail.add(to);
      }
      boolean hiddenForGood =
          accounts == null
              && !cuttable
              && Double.isInfinite(key.length())
              && wearout.blueprint.noticedLater() == 0
              && to.course().staying() * to.weight() < Walk.EXTINCT;
      if (hiddenForGood || (cuttable && from.time() > period * (1 + Planner.SAME))) {
        walk.end();
      }
    }

    /** Ends are pooled by cells of time or, where the age matters afterwards, of age. */
    private void end(int site, double chance, Walk.Moment from, Walk.Moment to) {
      Lump whole = Lump.between(chance, from.time(), to.time());
      wearout.budget.spend(3);
      if (forgetsAge(site) || ages.isPastCaring(from.age())) {
        ends.add(site, -Math.ceil(whole.time() / resolution.cell() - 1e-9) - 1, whole);
      } else if (whole.half() == 0) {
        ends.add(site, ages.cellEnd(to.age()), whole);
      } else {
        for (double time = from.time(); time < to.time(); ) {
          double edge = ages.cellEnd(from.age() + time - from.time());
          double next = Math.min(to.time(), from.time() + edge - from.age());
          ends.add(
              site, edge, Lump.between(chance * (next - time) / (2 * whole.half()), time, next));
          wearout.budget.spend(3);
          time = next;
        }
      }
    }
  }
}

package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Start;

/** The first runs of a fleet, on one network. Components that were found alike share one. */
final class Openings {
  /**
   * A part of a component.
   *
   * @param weight by which to multiply the opening's chances, given what is known now
   */
  record Share(Opening opening, double weight) {}

  private record Key(@Nullable Trail trail, int site, double age, Errand.Duty duty) {}

  private final Network network;
  private final Discount discount;
  private final Axis ages;
  private final Axis wears;
  private final Axis failedWears;
  private final boolean exact;
  private final double[] lengths;
  private final Map<Trail.Origin, Trail> trails = new HashMap<>();
  private final Map<Key, Opening> openings = new HashMap<>();

  /** Each errand is followed until the time that {@code reach} gives it. */
  Openings(
      Network network,
      Discount discount,
      Census census,
      int nodes,
      ToDoubleFunction<Errand> reach) {
    this.network = network;
    this.discount = discount;
    int most =
        census.ages.length > nodes && census.wears.length > nodes ? Math.min(16, nodes) : nodes;
    ages = Axis.of(census.ages, census.few, most);
    wears = Axis.of(census.wears, census.few, most);
    failedWears = Axis.of(census.failedWears, census.few, most);
    exact = census.isSmall();
    lengths = new double[network.wearout.blueprint.wearing().conditions()];
    for (Errand errand : census.errands) {
      int condition = errand.start.condition();
      lengths[condition] = Math.max(lengths[condition], reach.applyAsDouble(errand));
    }
    if (census.hasSignals) {
      Arrays.fill(lengths, Arrays.stream(lengths).max().orElse(0));
    }
  }

  /** Empty if a failure would all but surely have shown since the finding. */
  List<Share> of(Errand errand) {
    return of(errand, errand.duty.watch());
  }

  List<Share> of(Errand errand, Walk.Watch watch) {
    List<Share> shares = new ArrayList<>(4);
    Axis wearAxis = errand.hasFailed() ? failedWears : wears;
    int age = ages.below(errand.start.ageWhenFound());
    int wear = wearAxis.below(errand.start.wear());
    double older = ages.share(age, errand.start.ageWhenFound());
    double worse = wearAxis.share(wear, errand.start.wear());
    double total = 0;
    for (int corner = 0; corner < 4; corner++) {
      double share = (corner % 2 == 0 ? 1 - older : older) * (corner < 2 ? 1 - worse : worse);
      if (share > 0
          && add(
              errand,
              watch,
              ages.nodes[age + corner % 2],
              wearAxis.nodes[wear + corner / 2],
              share,
              shares)) {
        total += share;
      }
    }
    double whole = total;
    if (whole < 1 - 1e-12) {
      shares.replaceAll(it -> new Share(it.opening(), it.weight() / whole));
    }
    return shares;
  }

  private boolean add(
      Errand errand, Walk.Watch watch, double age, double wear, double share, List<Share> shares) {
    Signal signal = errand.duty.signal();
    double ago = errand.start.ago();
    int first = shares.size();
    double unseen = 0;
    for (int state = 0; state < (signal == null ? 1 : signal.chances().size()); state++) {
      double chance = signal == null ? 1 : signal.chances().get(state);
      int site =
          signal == null
              ? network.wearout.siteOf(new Start(errand.start.condition(), wear, 0, 0))
              : state;
      if (errand.hasFailed()) {
        return shares.add(new Share(opening(new Key(null, site, age, errand.duty)), share));
      }
      Trail trail = chance > 0 ? trail(site, age, watch).from(ago) : null;
      if (trail != null) {
        unseen += chance * trail.prior * trail.unseen(ago);
        shares.add(
            new Share(
                opening(new Key(trail, site, age, errand.duty)), share * chance * trail.prior));
      }
    }
    for (int at = first; at < shares.size(); at++) {
      shares.set(at, new Share(shares.get(at).opening(), shares.get(at).weight() / unseen));
    }
    return unseen > 0;
  }

  private Opening opening(Key key) {
    return openings.computeIfAbsent(
        key,
        it ->
            new Opening(
                network,
                it.trail(),
                network.planner.standing(it.site(), it.age(), it.duty().timers()),
                it.duty(),
                exact,
                time -> belief(it, time)));
  }

  private Trail trail(int site, double age, Walk.Watch watch) {
    double length =
        lengths[network.wearout.site(site).condition()]
            + network.wearout.blueprint.steps().length();
    return trails.computeIfAbsent(
        new Trail.Origin(site, network.ages.countInRuns() ? age : 0, watch, length),
        it -> new Trail(network.wearout, network.resolution, discount, it, 0, 1));
  }

  /** What the planner believes of one that still works at some time. */
  private int belief(Key key, double time) {
    Signal signal = key.duty().signal();
    double[] weights = new double[lengths.length];
    for (int state = 0; state < weights.length; state++) {
      double chance = signal != null ? signal.chances().get(state) : state == key.site() ? 1 : 0;
      if (chance > 0) {
        Walk.add(weights, trail(state, key.age(), key.duty().watch()).sites(time), chance);
      }
    }
    // Three digits keep the beliefs of a large fleet few.
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(
        weights,
        state ->
            network.wearout.site(state).failed() || total == 0
                ? 0
                : exact ? weights[state] : Math.rint(1e3 * weights[state] / total));
    return network.beliefs.from(weights);
  }
}

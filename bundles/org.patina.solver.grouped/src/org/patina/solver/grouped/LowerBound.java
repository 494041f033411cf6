package org.patina.solver.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.system.Group;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Ledger;
import org.patina.engine.system.Optimum;
import org.patina.engine.system.Plant;
import org.patina.engine.system.Unit;

/**
 * A mean price of a step that no policy can beat. Each of its three arguments charges the units no
 * more for a stop than the system pays, and then lets them do their best apart.
 */
final class LowerBound {
  private static final double WORK_FOR_BLOCKS = 1.2e6;
  private static final double LARGEST_BLOCK = 4e5;
  private static final double MOST_HAZARD = 20;

  private final Plant plant;
  private final List<Group> groups;
  private final double[] prices;
  private final double setup;
  private final int units;

  LowerBound(Plant plant, double[] prices) {
    this.plant = plant;
    this.prices = prices.clone();
    groups = plant.groups();
    setup = prices[Ledger.SETUP] * plant.assembly().setupCost();
    units = groups.stream().mapToInt(Group::count).sum();
  }

  double best() {
    double apart = Math.max(byFailures(), byShares());
    return Math.max(apart, byBlocks(apart));
  }

  /** Each unit pays a share of the set-up whenever it is acted on. Busy units get larger shares. */
  private double byShares() {
    double[] shares = new double[groups.size()];
    Arrays.fill(shares, 1.0 / units);
    double best = Double.NEGATIVE_INFINITY;
    int rounds =
        groups.size() == 1 || groups.stream().anyMatch(it -> it.unit().grades() > 100) ? 1 : 12;
    for (int round = 0; round < rounds; round++) {
      double sum = 0;
      double total = 0;
      for (int group = 0; group < shares.length; group++) {
        double charge = shares[group] * setup;
        var unit =
            new LoneUnit(
                groups.get(group).unit(), prices, plant.loss(), 0, grade -> charge, slot -> 0);
        sum += groups.get(group).count() * unit.lower();
        shares[group] *= unit.calls() + 1e-12;
        total += groups.get(group).count() * shares[group];
      }
      best = Math.max(best, sum);
      for (int group = 0; group < shares.length; group++) {
        shares[group] /= total;
      }
    }
    return best;
  }

  /**
   * Any failure stops the system. The chance of one is concave in the sum of the units' hazards,
   * and so lies above its chord, which is a sum over units. All other stops are free.
   */
  private double byFailures() {
    List<double[]> hazards = groups.stream().map(it -> hazards(it.unit())).toList();
    double[] least =
        hazards.stream().mapToDouble(it -> Arrays.stream(it).min().orElseThrow()).toArray();
    double low = 0;
    double high = 0;
    for (int group = 0; group < least.length; group++) {
      low += groups.get(group).count() * least[group];
      high += groups.get(group).count() * Arrays.stream(hazards.get(group)).max().orElseThrow();
    }
    double next = (1 - plant.loss()) * setup;
    double slope = high > low ? next * Math.exp(-low) * -Math.expm1(low - high) / (high - low) : 0;
    double sum = next * -Math.expm1(-low);
    for (int group = 0; group < least.length; group++) {
      Unit unit = groups.get(group).unit();
      double[] own = hazards.get(group);
      double base = least[group];
      sum +=
          groups.get(group).count()
              * new LoneUnit(
                      unit, prices, plant.loss(), 0, grade -> 0, slot -> slope * (own[slot] - base))
                  .lower();
    }
    return sum;
  }

  private static double[] hazards(Unit unit) {
    return IntStream.range(0, unit.slots())
        .mapToObj(unit::wear)
        .mapToDouble(
            next ->
                IntStream.range(0, next.size())
                    .filter(entry -> next.node(entry) >= unit.working())
                    .mapToDouble(next::weight)
                    .sum())
        .map(chance -> Math.min(MOST_HAZARD, -Math.log1p(-Math.min(1, chance))))
        .toArray();
  }

  /** Blocks of units are solved exactly, each with its units' share of the set-up. */
  private double byBlocks(double toBeat) {
    double largest = Math.min(LARGEST_BLOCK, WORK_FOR_BLOCKS / groups.size());
    Map<List<Group>, Integer> blocks = new LinkedHashMap<>();
    List<Group> block = new ArrayList<>();
    for (Group group : groups) {
      for (int left = group.count(); left > 0; ) {
        int taken = 0;
        while (taken < left && JointSpace.work(with(block, group, taken + 1)) <= largest) {
          taken++;
        }
        if (taken == 0 && block.isEmpty()) {
          return Double.NEGATIVE_INFINITY;
        }
        int copies = block.isEmpty() ? left / taken : 1;
        block = taken > 0 ? with(block, group, taken) : block;
        left -= copies * taken;
        if (left > 0 || copies > 1) {
          blocks.merge(block, copies, Integer::sum);
          block = new ArrayList<>();
        }
      }
    }
    if (!block.isEmpty()) {
      blocks.merge(block, 1, Integer::sum);
    }
    if (blocks.entrySet().stream().mapToDouble(it -> it.getValue() * unshared(it.getKey())).sum()
        <= toBeat) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = 0;
    for (Map.Entry<List<Group>, Integer> entry : blocks.entrySet()) {
      double[] shared = prices.clone();
      shared[Ledger.SETUP] *= (double) entry.getKey().stream().mapToInt(Group::count).sum() / units;
      sum +=
          entry.getValue()
              * new Optimum(plant, new JointSpace(entry.getKey()), shared).bracket().lower();
    }
    return sum;
  }

  /** What a block costs if no two of its units share a stop. Its optimum is no higher. */
  private double unshared(List<Group> block) {
    double charge = setup * block.stream().mapToInt(Group::count).sum() / units;
    return block.stream()
        .mapToDouble(
            it ->
                it.count()
                    * new LoneUnit(it.unit(), prices, plant.loss(), 0, grade -> charge, slot -> 0)
                        .lower())
        .sum();
  }

  private static List<Group> with(List<Group> block, Group group, int count) {
    return Stream.concat(block.stream(), Stream.of(new Group(group.unit(), group.parts(), count)))
        .toList();
  }
}

package org.patina.engine.propagation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.patina.engine.chain.Elimination;
import org.patina.engine.chain.LongRun;
import org.patina.engine.chain.Spread;
import org.patina.engine.chain.Structure;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Start;

/** The cost to go where the time plays no part: one linear system over the steps. */
final class SteadyCost implements CostToGo {
  private static final double FAINT = 1e-11;
  private static final double LOST = 1e-6;

  private record Waiting(double age, int step) {}

  private final Network network;
  private final Discount discount;
  private final Map<Integer, Integer> rows = new LinkedHashMap<>();
  private final double[] values;
  private double rate;

  /** Solves for all that can follow some steps, and a new component. */
  SteadyCost(Network network, Discount discount, BitSet wanted) {
    this.network = network;
    this.discount = discount;
    explore(wanted);
    Spread[] chain = new Spread[rows.size()];
    double[] costs = new double[chain.length];
    double[] times = new double[chain.length];
    double[] lost = new double[chain.length];
    rows.forEach(
        (step, row) -> {
          Node node = network.node(step, 0);
          costs[row] = Objects.requireNonNull(node.profile()).spend(discount.applies());
          var next = new Spread.Builder(node.exits().size());
          lost[row] = 1;
          for (Pool.Entry exit : node.exits()) {
            // What was too unlikely to follow counts as new.
            int target = rows.getOrDefault(exit.target(), 0);
            double weight = exit.lump().chance() * exit.lump().worth(discount, 0);
            if (!next.merge(target, weight)) {
              next.add(target, weight);
            }
            times[row] += exit.lump().chance() * exit.lump().time();
            lost[row] -= exit.lump().chance();
          }
          boolean stuck = network.step(step) instanceof Step.Stuck;
          lost[row] = stuck || (lost[row] > LOST && !discount.applies()) ? lost[row] : 0;
          next.add(0, discount.applies() ? 0 : lost[row]);
          chain[row] = next.build();
        });
    values =
        discount.applies() ? discounted(chain, costs, lost) : relative(chain, costs, times, lost);
  }

  /** Ages have no end, so they are followed in order, for as long as they are not too unlikely. */
  private void explore(BitSet wanted) {
    Map<Integer, Double> pending = new HashMap<>();
    var queue =
        new PriorityQueue<Waiting>(
            Comparator.comparingDouble(Waiting::age).thenComparingInt(Waiting::step));
    int renewed = network.first(Start.NEW);
    rows.put(renewed, 0);
    IntStream.concat(IntStream.of(renewed), wanted.stream())
        .forEach(
            step -> {
              pending.put(step, 1.0);
              queue.add(new Waiting(age(step), step));
            });
    while (!queue.isEmpty()) {
      Waiting first = queue.remove();
      double mass = pending.getOrDefault(first.step(), 0.0);
      if (mass < FAINT) {
        continue;
      }
      pending.remove(first.step());
      rows.putIfAbsent(first.step(), rows.size());
      for (Pool.Entry exit : network.node(first.step(), 0).exits()) {
        network.wearout.budget.spend(2);
        double age = age(exit.target());
        // A life with no task in it comes round to a new one without any age between.
        boolean recurs =
            exit.target() == renewed || age < first.age() || network.ages.isPastCaring(age);
        if (!recurs || !rows.containsKey(exit.target())) {
          double before = pending.getOrDefault(exit.target(), 0.0);
          double after =
              before + (recurs ? 1 : mass * exit.lump().chance() * exit.lump().worth(discount, 0));
          pending.put(exit.target(), after);
          if (before < FAINT && after >= FAINT) {
            queue.add(new Waiting(age, exit.target()));
          }
        }
      }
    }
  }

  private double age(int number) {
    Step.Standing at = network.step(number).at();
    return at == null ? 0 : at.age();
  }

  private static double[] discounted(Spread[] chain, double[] costs, double[] lost) {
    double[] leaks =
        Arrays.stream(chain).mapToDouble(row -> Math.max(0, 1 - row.total())).toArray();
    var system = new Elimination(chain, new Structure(chain), leaks, new BitSet());
    double[] totals = system.totals(costs);
    double[] doubts = system.totals(lost);
    Arrays.setAll(totals, row -> doubts[row] > LOST ? Double.NaN : totals[row]);
    return totals;
  }

  private double[] relative(Spread[] chain, double[] costs, double[] times, double[] lost) {
    var longRun = new LongRun(chain);
    double[] gains = longRun.gains(costs, times);
    double[] totals = longRun.relativeValues(costs, times, gains);
    double[] doubts = longRun.relativeValues(lost, times, new double[chain.length]);
    boolean settles = longRun.groups().size() == 1 && longRun.perRound(0, row -> lost[row]) <= LOST;
    rate = gains[0];
    Arrays.setAll(totals, row -> settles && doubts[row] <= LOST ? totals[row] : Double.NaN);
    return totals;
  }

  @Override
  public double from(int step, double left) {
    return values[Objects.requireNonNull(rows.get(step))];
  }

  @Override
  public double rate() {
    return rate;
  }
}

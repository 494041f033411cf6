package org.patina.engine.level;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.LongRun;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Unfolded;
import org.patina.engine.evaluation.Unfolders;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;

/**
 * The wear that inspections find in the long run: the stationary law of Castanier, Bérenguer and
 * Grall, equation 6. A failure that shows before the inspection is due counts as found.
 *
 * @param bins from new to failure, with an edge at each of the policy's thresholds
 */
public record FoundWear(List<Bin> bins, double failed) {
  private static final long MOST_EFFORT = 20_000_000;
  private static final int CELLS = 96;
  private static final int CELLS_WITH_AGES = 40;

  /** The chance of finding the wear since new between two values. */
  public record Bin(double from, double to, double chance) {}

  /** For measured wear, and a policy whose zones {@link WearZones#decideAlone}. */
  public static FoundWear of(Blueprint blueprint, Policy policy) {
    var wear = (Wearing.Wear) blueprint.wearing();
    var growth = new Growth(blueprint);
    var layout = new Layout(blueprint, growth);
    double limit = WearRules.limit(policy, wear);
    double[] edges = WearRules.edges(policy, wear.scale());
    DoubleStream landmarks =
        policy.rules().get(0).stream()
            .map(Policy.Rule::decision)
            .flatMapToDouble(
                it ->
                    it instanceof Decision.Act act
                        ? layout.landmarks(act, limit, edges, at -> true)
                        : DoubleStream.empty());
    boolean ages = growth.ages() || blueprint.dependsOn(Factor.AGE);
    DoubleStream lattice = layout.lattice(ages ? CELLS_WITH_AGES : CELLS);
    Cells cells = layout.cells(edges, DoubleStream.concat(landmarks, lattice), 0, 0);
    var pricing = Optional.of(new WearGrid.Pricing(edges, MOST_EFFORT));
    var grid = new WearGrid(blueprint, growth, cells, limit, pricing);
    Policy onCells = WearRules.onCells(policy, cells);
    Unfolded chain =
        new Unfolders(new Component(blueprint, grid, limit), Discount.NONE)
            .unfold(onCells, 0, false);
    double[] found = found(chain, onCells, cells.working() + cells.failed());
    return new FoundWear(
        IntStream.range(1, cells.working())
            .mapToObj(
                at -> new Bin(cells.low(at), cells.high(at), found[at] + (at == 1 ? found[0] : 0)))
            .toList(),
        Arrays.stream(found, cells.working(), found.length).sum());
  }

  /** The chance of finding a working component with its wear in a zone. */
  public double within(WearZones.Zone zone) {
    return bins.stream()
        .filter(
            bin -> bin.from() + bin.to() > 2 * zone.from() && bin.from() + bin.to() < 2 * zone.to())
        .mapToDouble(Bin::chance)
        .sum();
  }

  private static double[] found(Unfolded chain, Policy onCells, int places) {
    var longRun = new LongRun(chain.links().toArray(Spread[]::new));
    double[] chances = longRun.chancesFrom(0);
    double[] found = new double[places];
    for (int group = 0; group < chances.length; group++) {
      double[] own = new double[places];
      for (int node : longRun.groups().get(group)) {
        boolean inspects =
            chain.conditionsAt().apply(node).stream()
                .anyMatch(at -> onCells.decision(at, 0).orElse(null) instanceof Decision.Inspect);
        Spread next = inspects ? chain.links().get(node) : Spread.EMPTY;
        for (int entry = 0; entry < next.size(); entry++) {
          // A node that is too unlikely to have been followed has no place.
          List<Integer> reached = chain.conditionsAt().apply(next.node(entry));
          if (!reached.isEmpty()) {
            own[reached.get(0)] += longRun.visits(node) * next.weight(entry);
          }
        }
      }
      if (chances[group] > 0) {
        if (!(Cells.sum(own) > 0)) {
          throw new Refusal("Sooner or later the policy stops inspecting.");
        }
        Cells.addTo(found, own, chances[group] / Cells.sum(own));
      }
    }
    return found;
  }
}

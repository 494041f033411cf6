package org.patina.solver.grouped;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.patina.engine.system.Group;
import org.patina.engine.system.Ledger;
import org.patina.engine.system.Plant;

/**
 * Limits that are found one unit at a time. Each unit meets the stops of the others as if they came
 * at random, and the chances of those stops are made to agree.
 */
final class Decomposition {
  /**
   * A stop helps the others too, so the unit that calls it should perhaps not bear all its cost.
   */
  private static final double[] SHARES = {1, 0.75, 0.5, 0.25};

  /** Others' stops are not quite random, which makes them worth more or less. */
  private static final double[] SKEWS = {0.6, 1.5};

  private static final int ROUNDS = 6;
  private static final int MANY_GRADES = 100;

  private final Plant plant;
  private final List<Group> groups;
  private final double[] prices;

  Decomposition(Plant plant, double[] prices) {
    this.plant = plant;
    this.prices = prices.clone();
    groups = plant.groups();
  }

  /** Each unit follows its own best policy, as if it paid for every stop that it needs. */
  Draft alone() {
    List<List<Integer>> musts =
        solve(new double[groups.size()], 1).stream().map(it -> it.moves(false)).toList();
    return new Draft(groups, musts, musts, List.of());
  }

  /** Limits that are worth pricing, the likeliest first. */
  List<Draft> candidates() {
    boolean large = groups.stream().anyMatch(group -> group.unit().grades() > MANY_GRADES);
    Set<Draft> drafts = new LinkedHashSet<>();
    double[] chances = new double[groups.size()];
    for (double share : large ? new double[] {1} : SHARES) {
      for (int round = 0; round < (large ? 2 : ROUNDS); round++) {
        double[] next = stopsOfOthers(solve(chances, share));
        // Going only half the way keeps the limits from swinging to and fro.
        Arrays.setAll(
            chances,
            group -> chances[group] == 0 ? next[group] : (chances[group] + next[group]) / 2);
      }
      drafts.add(draft(solve(chances, share)));
      for (double skew : share == 1 && !large ? SKEWS : new double[0]) {
        drafts.add(
            draft(
                solve(
                    Arrays.stream(chances).map(it -> 1 - Math.pow(1 - it, skew)).toArray(),
                    share)));
      }
    }
    drafts.add(alone());
    return List.copyOf(drafts);
  }

  private List<LoneUnit> solve(double[] chances, double share) {
    double charge = share * prices[Ledger.SETUP] * plant.assembly().setupCost();
    return IntStream.range(0, chances.length)
        .mapToObj(
            group ->
                new LoneUnit(
                    groups.get(group).unit(),
                    prices,
                    plant.loss(),
                    chances[group],
                    grade -> charge,
                    slot -> 0))
        .toList();
  }

  private double[] stopsOfOthers(List<LoneUnit> units) {
    double[] hazards =
        units.stream().mapToDouble(it -> -Math.log1p(-Math.min(1 - 1e-9, it.calls()))).toArray();
    double all =
        IntStream.range(0, hazards.length)
            .mapToDouble(it -> hazards[it] * groups.get(it).count())
            .sum();
    return Arrays.stream(hazards).map(own -> -Math.expm1(-Math.max(0, all - own))).toArray();
  }

  private Draft draft(List<LoneUnit> units) {
    return new Draft(
        groups,
        units.stream().map(it -> it.moves(false)).toList(),
        units.stream().map(it -> it.moves(true)).toList(),
        List.of());
  }
}

package org.patina.engine.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Allowance;
import org.patina.engine.chain.Spread;
import org.patina.engine.chain.Structure;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;

/**
 * The stages that a policy can go through.
 *
 * @param links for each stage, the weights of the stages that follow
 * @param conditionsAt the conditions that a node stands for, to name them in a message
 * @param fromEveryCondition whether the first nodes are the conditions, in their order
 * @param onGrid whether the figures have an error that falls with the square of a grid's cells
 * @param error a bound on any other error of the cost, as a share of it
 */
public record Unfolded(
    List<Stage> stages,
    List<Spread> links,
    IntFunction<List<Integer>> conditionsAt,
    boolean fromEveryCondition,
    boolean onGrid,
    double error) {

  /** The conditions that can become known, starting from new. */
  public Set<Integer> reachableConditions() {
    return new TreeSet<>(
        conditionsOf(Structure.reachable(links.toArray(Spread[]::new), 0).stream().toArray()));
  }

  List<Integer> conditionsOf(int[] nodes) {
    return Arrays.stream(nodes)
        .mapToObj(conditionsAt)
        .flatMap(List::stream)
        .distinct()
        .sorted()
        .toList();
  }

  StageChain chain(Component component, Discount discount) {
    rejectStandstill(component);
    return new StageChain(stages, links, discount);
  }

  /** One time unit of the long run from new. */
  Stage perTime(Component component, Discount discount) {
    if (stages.get(0).time() == 0 || !isOneWay()) {
      return chain(component, discount).perTime();
    }
    Allowance.spend(links.toArray(Spread[]::new));
    Stage life = life(discount);
    var mean = new Stage.Builder();
    mean.include(life, 1 / life.time());
    return mean.build();
  }

  /** Whether every stage leads only to later ones or back to the first, as in most renewals. */
  private boolean isOneWay() {
    for (int node = 0; node < links.size(); node++) {
      Spread row = links.get(node);
      if (row.size() == 0) {
        return false;
      }
      for (int entry = 0; entry < row.size(); entry++) {
        if (row.node(entry) > 0 && row.node(entry) <= node) {
          return false;
        }
      }
    }
    return true;
  }

  /** The figures of one round of a one-way chain, which need no equations. */
  private Stage life(Discount discount) {
    var life = new Stage.Builder();
    double[] visits = new double[links.size()];
    visits[0] = 1;
    for (int node = 0; node < visits.length; node++) {
      Stage stage = stages.get(node);
      Spread row = links.get(node);
      // As in the elimination, the ways out stand for 1.
      double visited =
          node == 0 ? 1 : visits[node] / (row.total() + discount.force() * stage.time());
      life.include(stage, visited);
      for (int entry = 0; entry < row.size(); entry++) {
        visits[row.node(entry)] += visited * row.weight(entry);
      }
    }
    return life.build();
  }

  void rejectStandstill(Component component) {
    if (stages.stream().anyMatch(stage -> stage.time() == 0)) {
      for (int[] group : new Structure(links.toArray(Spread[]::new)).closedGroups()) {
        if (Arrays.stream(group).allMatch(node -> stages.get(node).time() == 0)) {
          throw new Refusal(
              "Time stops for good in "
                  + component.names(conditionsOf(group))
                  + ", where one action follows another at once. Let the component run there.");
        }
      }
    }
  }
}

package org.patina.engine.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.patina.engine.Refusal;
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

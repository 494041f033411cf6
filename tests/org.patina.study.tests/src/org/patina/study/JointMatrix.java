package org.patina.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.GroupPolicy;
import org.patina.engine.system.SystemQuestion;

/**
 * A small system with every unit listed, every set of actions tried, and the joint matrix built.
 */
final class JointMatrix {
  /** A set of actions in a state: its cost, and the chances of the next states. */
  record Row(double cost, int failures, double[] next) {}

  private final List<PartTable> units = new ArrayList<>();
  private final List<Integer> partOf = new ArrayList<>();
  private final Assembly assembly;
  private final double factor;
  private final int size;

  /** The factor is that of a step's discounting, and 1 for the average cost. */
  JointMatrix(List<PartTable> tables, List<Integer> counts, double setup, double factor) {
    List<Assembly.Part> parts = new ArrayList<>();
    for (int part = 0; part < tables.size(); part++) {
      parts.add(new Assembly.Part("P" + part, tables.get(part).blueprint(), counts.get(part)));
      units.addAll(Collections.nCopies(counts.get(part), tables.get(part)));
      partOf.addAll(Collections.nCopies(counts.get(part), part));
    }
    assembly = new Assembly("Line", parts, setup);
    this.factor = factor;
    size = units.stream().mapToInt(PartTable::size).reduce(1, (a, b) -> a * b);
  }

  SystemQuestion question(Requirement... requirements) {
    return new SystemQuestion(
        assembly,
        factor == 1
            ? new Objective.AverageCost()
            : new Objective.DiscountedCost(new Discount(-Math.log(factor))),
        List.of(requirements));
  }

  private int[] states(int joint) {
    int[] states = new int[units.size()];
    int rest = joint;
    for (int unit = 0; unit < states.length; unit++) {
      states[unit] = rest % units.get(unit).size();
      rest /= units.get(unit).size();
    }
    return states;
  }

  private Row row(int[] states, int[] actions) {
    double cost = Arrays.stream(actions).anyMatch(it -> it >= 0) ? assembly.setupCost() : 0;
    int failures = 0;
    double[] joint = {1};
    for (int unit = 0; unit < states.length; unit++) {
      PartTable table = units.get(unit);
      boolean failed = states[unit] == table.size() - 1;
      failures += failed ? 1 : 0;
      cost +=
          actions[unit] >= 0 ? table.costs()[actions[unit]][states[unit]] : failed ? Double.NaN : 0;
      double[] wider = new double[joint.length * table.size()];
      for (int after = 0; after < table.size(); after++) {
        double chance =
            actions[unit] >= 0
                ? table.outcomes()[actions[unit]][after]
                : after == states[unit] ? 1 : 0;
        cost += chance * table.running()[after];
        for (int at = 0; at < wider.length; at++) {
          wider[at] += chance * table.wear()[after][at / joint.length] * joint[at % joint.length];
        }
      }
      joint = wider;
    }
    return new Row(cost, failures, joint);
  }

  List<Row> rows(int joint) {
    List<Row> rows = new ArrayList<>();
    int sets = units.stream().mapToInt(it -> it.costs().length + 1).reduce(1, (a, b) -> a * b);
    for (int set = 0; set < sets; set++) {
      int[] actions = new int[units.size()];
      int rest = set;
      for (int unit = 0; unit < actions.length; unit++) {
        actions[unit] = rest % (units.get(unit).costs().length + 1) - 1;
        rest /= units.get(unit).costs().length + 1;
      }
      rows.add(row(states(joint), actions));
    }
    return rows.stream().filter(it -> !Double.isNaN(it.cost())).toList();
  }

  /**
   * The discounted values or, for a chain with one closed class, its gain and then relative values.
   */
  double[] solve(List<Row> policy, ToDoubleFunction<Row> amount) {
    double[][] matrix = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        matrix[from][to] =
            factor == 1 && to == 0
                ? 1
                : (from == to ? 1 : 0) - factor * policy.get(from).next()[to];
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
        .getSolver()
        .solve(new ArrayRealVector(policy.stream().mapToDouble(amount).toArray()))
        .toArray();
  }

  /** By Howard's policy iteration. */
  double optimum() {
    List<List<Row>> choices = IntStream.range(0, size).mapToObj(this::rows).toList();
    List<Row> policy = new ArrayList<>(choices.stream().map(it -> it.get(0)).toList());
    while (true) {
      double[] values = solve(policy, Row::cost);
      ToDoubleFunction<Row> worth =
          row ->
              row.cost()
                  + factor
                      * IntStream.range(factor == 1 ? 1 : 0, size)
                          .mapToDouble(to -> row.next()[to] * values[to])
                          .sum();
      boolean changed = false;
      for (int state = 0; state < size; state++) {
        Row best = Collections.min(choices.get(state), Comparator.comparingDouble(worth));
        if (worth.applyAsDouble(best) < worth.applyAsDouble(policy.get(state)) - 1e-9) {
          policy.set(state, best);
          changed = true;
        }
      }
      if (!changed) {
        return values[0];
      }
    }
  }

  double value(GroupPolicy policy, ToDoubleFunction<Row> amount) {
    return solve(
        IntStream.range(0, size)
            .mapToObj(this::states)
            .map(
                states -> {
                  int[] musts =
                      IntStream.range(0, states.length)
                          .map(unit -> action(policy, false, unit, states))
                          .toArray();
                  boolean stops = Arrays.stream(musts).anyMatch(it -> it >= 0);
                  return row(
                      states,
                      IntStream.range(0, states.length)
                          .map(
                              unit ->
                                  stops && musts[unit] < 0
                                      ? action(policy, true, unit, states)
                                      : musts[unit])
                          .toArray());
                })
            .toList(),
        amount)[0];
  }

  private int action(GroupPolicy policy, boolean stopped, int unit, int[] states) {
    for (GroupPolicy.Rule rule : policy.rules()) {
      if (rule.part() == partOf.get(unit)
          && rule.whenStopped() == stopped
          && rule.states().contains(states[unit])
          && rule.tests().stream().allMatch(test -> holds(test, states))) {
        List<Remedy> remedies = units.get(unit).blueprint().remedies();
        return rule.remedy().map(remedies::indexOf).orElse(-1);
      }
    }
    return -1;
  }

  private boolean holds(GroupPolicy.Census test, int[] states) {
    long count =
        IntStream.range(0, states.length)
            .filter(
                it -> test.parts().contains(partOf.get(it)) && test.states().contains(states[it]))
            .count();
    return count >= test.fewest() && count <= test.most();
  }
}

package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Deteriorations;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/**
 * What a policy does in each working condition, step by step up to its horizon. Where its rules ask
 * for the age or the repairs done, this is for a component that has been left alone from the start.
 */
public record Countdown(int steps, List<Row> rows) {
  /** Neighbouring conditions that are treated alike. */
  public record Row(String first, String last, List<Stretch> stretches) {
    public String name() {
      return first.equals(last) ? first : first + " to " + last;
    }
  }

  /** The steps from {@code from} up to, but without, {@code to}, counted from the start. */
  public record Stretch(int from, int to, Instruction.Task task) {}

  /** Empty unless the policy looks at the steps left. */
  public static Optional<Countdown> of(Result result) {
    if (!(result.priced().objective() instanceof Objective.TotalCost total)
        || result.instructions().stream().allMatch(it -> it.stepsLeft().isEmpty())) {
      return Optional.empty();
    }
    Blueprint blueprint = result.subject().blueprint();
    Policy policy = result.subject().policy();
    var table = new Table(total.steps(), blueprint.steps().length(), new ArrayList<>());
    if (blueprint.wearing() instanceof Wearing.States graph) {
      for (int state : Deteriorations.of(blueprint).wearOrder()) {
        String name = graph.states().get(state).name();
        table.add(name, name, policy.rules().get(state), 0);
      }
    } else if (blueprint.wearing() instanceof Wearing.Wear wear) {
      byWear(wear, policy, table);
    } else {
      table.add("Working", "Working", policy.rules().get(0), 0);
    }
    return Optional.of(new Countdown(total.steps(), List.copyOf(table.rows())));
  }

  private static void byWear(Wearing.Wear wear, Policy policy, Table table) {
    Scale scale = wear.scale();
    var edges = new TreeSet<>(List.of(0.0, scale.span()));
    if (wear.isGraded()) {
      IntStream.range(1, scale.levels())
          .forEach(it -> edges.add(it * scale.span() / scale.levels()));
    } else {
      policy.rules().get(0).stream()
          .flatMap(it -> it.guards().stream())
          .flatMap(
              it ->
                  it instanceof Guard.WearIn band
                      ? Stream.of(band.from(), band.to())
                      : Stream.empty())
          .filter(it -> it > 0 && it < scale.span())
          .forEach(edges::add);
    }
    List<Double> list = List.copyOf(edges);
    for (int at = 0; at + 1 < list.size(); at++) {
      table.add(
          Numerals.significant(scale.measureOf(list.get(at)), 3),
          Numerals.significant(scale.measureOf(list.get(at + 1)), 3),
          policy.rules().get(wear.isGraded() ? at : 0),
          (list.get(at) + list.get(at + 1)) / 2);
    }
  }

  /** The first step at which some condition is treated otherwise than at the start. */
  public int firstChange() {
    return rows.stream().mapToInt(it -> it.stretches().get(0).to()).min().orElse(steps);
  }

  private record Table(int steps, double length, List<Row> rows) {
    void add(String first, String last, List<Policy.Rule> rules, double wear) {
      List<Stretch> stretches = new ArrayList<>();
      for (int step = 0; step < steps; step++) {
        Instruction.Task task = Instructions.task(decision(rules, wear, step));
        int end = stretches.size() - 1;
        int from =
            end >= 0 && stretches.get(end).task().equals(task)
                ? stretches.remove(end).from()
                : step;
        stretches.add(new Stretch(from, step + 1, task));
      }
      int end = rows.size() - 1;
      boolean alike = end >= 0 && rows.get(end).stretches().equals(stretches);
      rows.add(new Row(alike ? rows.remove(end).first() : first, last, List.copyOf(stretches)));
    }

    private Decision decision(List<Policy.Rule> rules, double wear, int step) {
      return rules.stream()
          .filter(rule -> rule.fromAge() <= step * length * (1 + 1e-12))
          .filter(rule -> rule.guards().stream().allMatch(it -> holds(it, wear, steps - step)))
          .map(Policy.Rule::decision)
          .findFirst()
          .orElse(Decision.WAIT);
    }

    private static boolean holds(Guard guard, double wear, int left) {
      return guard instanceof Guard.StepsLeft range
          ? range.fewest() <= left && left <= range.most()
          : guard instanceof Guard.WearIn band && band.from() <= wear && wear < band.to();
    }
  }
}

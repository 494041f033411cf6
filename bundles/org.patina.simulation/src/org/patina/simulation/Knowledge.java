package org.patina.simulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** What the planner knows when the rules fire, and so which rule matches. */
final class Knowledge {
  private final Blueprint blueprint;
  private final Specimen specimen;
  private final @Nullable BeliefFilter belief;
  private final Deadline deadline;
  private final int[] repairs;

  /** The signal that is all that the last inspection gave; null if the condition is known. */
  private @Nullable String signal;

  Knowledge(Blueprint blueprint, Policy policy, Specimen specimen, Deadline deadline) {
    this.deadline = deadline;
    this.blueprint = blueprint;
    this.specimen = specimen;
    repairs = new int[blueprint.remedies().size()];
    boolean weighs =
        policy.rules().stream()
            .flatMap(List::stream)
            .flatMap(rule -> rule.guards().stream())
            .anyMatch(Guard.Expected.class::isInstance);
    belief =
        weighs && blueprint.wearing() instanceof Wearing.States graph
            ? new BeliefFilter(graph, blueprint.steps().length())
            : null;
  }

  void renewed() {
    Arrays.fill(repairs, 0);
    see();
  }

  void repaired(Orders.Job job) {
    repairs[job.index()]++;
    see();
  }

  /** The condition itself becomes known. */
  void see() {
    specimen.observe();
    signal = null;
    if (belief != null) {
      belief.know(specimen.condition());
    }
  }

  /** The component has run unseen. If it has failed, that is found before a belief is needed. */
  void ran(double fromAge, double length) {
    if (belief != null && !specimen.failed()) {
      belief.survive(fromAge, length);
    }
  }

  void read(Inspection inspection, int index) {
    signal = inspection.signals().get(index);
    if (belief != null) {
      belief.read(inspection, index);
    }
  }

  boolean isUsedUp(Orders.Job job) {
    return repairs[job.index()] >= job.remedy().mostTimes().orElse(Integer.MAX_VALUE);
  }

  Orders.@Nullable Order match(Orders orders, double age) {
    for (Orders.Order order : orders.in(signal == null ? specimen.condition() : 0)) {
      Orders.Job job = order.task().job();
      if (order.rule().fromAge() <= age * (1 + Operation.SAME)
          && (job == null || !isUsedUp(job))
          && holds(order.rule().guards())) {
        return order;
      }
    }
    return null;
  }

  private boolean holds(List<Guard> guards) {
    for (int at = 0; at < guards.size(); at++) {
      if (!holds(guards.get(at))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Guard guard) {
    if (guard instanceof Guard.WearIn band) {
      return specimen.wear() >= band.from() && specimen.wear() < band.to();
    } else if (guard instanceof Guard.Repaired done) {
      return repairs[blueprint.remedies().indexOf(done.repair())] >= done.times();
    } else if (guard instanceof Guard.StepsLeft range) {
      double left = Math.min(Integer.MAX_VALUE, deadline.stepsLeft());
      return left >= range.fewest() && left <= range.most();
    } else if (guard instanceof Guard.Expected it) {
      return belief != null && it.comparison().holds(belief.mean(it.scores()), it.bound());
    }
    return signal != null && ((Guard.Signalled) guard).signals().contains(signal);
  }
}

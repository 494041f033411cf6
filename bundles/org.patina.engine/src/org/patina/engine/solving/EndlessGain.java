package org.patina.engine.solving;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.component.Job;
import org.patina.engine.component.Work;

/** Finds negative costs that could be earned again and again, without ever running. */
final class EndlessGain {
  private static final int ROUNDS = 200;

  /** An action in one condition; {@code charge} is what it costs more than running as long. */
  private record Move(String action, int from, double charge, Map<Integer, Double> chances) {
    double worth(double[] values) {
      return charge
          + chances.entrySet().stream()
              .mapToDouble(to -> to.getValue() * values[to.getKey()])
              .sum();
    }
  }

  private EndlessGain() {}

  /** The actions at fault, where running costs {@code working} per time unit. */
  static List<String> actions(Component component, double working) {
    List<Move> moves =
        IntStream.range(0, component.conditions().size())
            .boxed()
            .flatMap(condition -> moves(component, condition, working))
            .toList();
    if (moves.stream().noneMatch(move -> move.charge() < 0)) {
      return List.of();
    }
    // The most that some number of actions can earn: it levels off, unless there is a loop.
    double[] early = improved(moves, new double[component.conditions().size()]);
    double[] late = improved(moves, early);
    return moves.stream()
        .filter(move -> move.charge() < 0)
        .filter(move -> late[move.from()] < 1.5 * early[move.from()])
        .filter(move -> move.worth(late) <= late[move.from()] * (1 - 1e-9))
        .map(Move::action)
        .distinct()
        .toList();
  }

  private static double[] improved(List<Move> moves, double[] start) {
    double[] values = start.clone();
    for (int round = 0; round < ROUNDS; round++) {
      moves.forEach(
          move -> values[move.from()] = Math.min(values[move.from()], move.worth(values)));
    }
    return values;
  }

  private static Stream<Move> moves(Component component, int condition, double working) {
    // A downtime cost below the cost of running has a warning of its own.
    double stopped = Math.max(0, component.downtimeCost() - working);
    Stream.Builder<Move> moves = Stream.builder();
    for (Inspection inspection : component.inspections()) {
      if (component.conditions().get(condition).failed()) {
        continue;
      }
      Work work = component.work(inspection, condition, 0);
      if (!(inspection.isOnline() && work.duration() > 0)) {
        moves.add(
            new Move(
                inspection.name(),
                condition,
                work.cost() + stopped * work.duration(),
                Map.of(condition, 1.0)));
      }
    }
    for (Remedy remedy : component.remediesFor(condition)) {
      Job job = component.sampleJob(remedy, condition);
      if (job.delay() == 0 || remedy.idlesDuringDelay()) {
        double charge = stopped * job.delay();
        Map<Integer, Double> chances = new HashMap<>();
        for (Job.Outcome outcome : job.outcomes()) {
          charge +=
              outcome.chance() * (outcome.work().cost() + stopped * outcome.work().duration());
          chances.merge(outcome.condition(), outcome.chance(), Double::sum);
        }
        moves.add(new Move(remedy.name(), condition, charge, chances));
      }
    }
    return moves.build();
  }
}

package org.patina.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.component.Inspection;
import org.patina.engine.component.Remedy;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.study.Instruction.Kind;
import org.patina.study.Instruction.Task;

/** Groups the conditions that a policy treats alike, in the user's names and scale. */
final class Instructions {
  private Instructions() {}

  /** Timers first, then the working conditions from new to worn, then the failures. */
  static List<Instruction> of(Policy policy, Variant variant) {
    Conditions conditions = variant.conditions();
    List<Instruction> instructions = new ArrayList<>();
    for (Timer timer : policy.timers()) {
      List<Task> tasks =
          Stream.concat(
                  timer.inspection().map(inspection -> task(inspection, 0)).stream(),
                  timer.remedy().map(Instructions::task).stream())
              .toList();
      instructions.add(new Instruction(new Instruction.AtAge(timer.age()), 0, tasks));
    }
    List<Integer> working = variant.component().deterioration().wearOrder();
    List<Integer> failed =
        IntStream.range(0, conditions.size()).filter(conditions::failed).boxed().toList();
    instructions.addAll(grouped(policy, conditions, working, new Instruction.Working()));
    instructions.addAll(grouped(policy, conditions, failed, new Instruction.OnFailure()));
    return instructions;
  }

  private static List<Instruction> grouped(
      Policy policy, Conditions conditions, List<Integer> among, Instruction.When all) {
    Map<List<Policy.Rule>, List<Integer>> groups = new LinkedHashMap<>();
    for (int condition : among) {
      groups.computeIfAbsent(policy.rules().get(condition), it -> new ArrayList<>()).add(condition);
    }
    List<Instruction> instructions = new ArrayList<>();
    groups.forEach(
        (rules, members) -> {
          Instruction.When when = groups.size() == 1 ? all : when(conditions, members);
          for (Policy.Rule rule : rules) {
            instructions.add(new Instruction(when, rule.fromAge(), List.of(task(rule.decision()))));
          }
        });
    return instructions;
  }

  private static Instruction.When when(Conditions conditions, List<Integer> members) {
    if (conditions.scale().isEmpty()) {
      return new Instruction.InStates(
          members.stream().map(at -> conditions.states().get(at).getName()).toList());
    }
    Scale scale = conditions.scale().get();
    List<Instruction.Band> bands = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= members.size(); at++) {
      if (at == members.size() || members.get(at) != members.get(at - 1) + 1) {
        int first = members.get(start);
        int end = members.get(at - 1) + 1;
        bands.add(
            new Instruction.Band(first + 1, end, scale.measureAt(first), scale.measureAt(end)));
        start = at;
      }
    }
    return new Instruction.InLevels(bands);
  }

  private static Task task(Decision decision) {
    if (decision instanceof Decision.Inspect inspect) {
      return task(inspect.inspection(), inspect.after());
    }
    if (decision instanceof Decision.Act act) {
      return task(act.remedy());
    }
    return new Task(decision instanceof Decision.Wait ? Kind.WAIT : Kind.MONITOR, "", 0);
  }

  private static Task task(Inspection inspection, double after) {
    return new Task(Kind.INSPECT, inspection.name(), after);
  }

  private static Task task(Remedy remedy) {
    return new Task(remedy.replaces() ? Kind.REPLACE : Kind.REPAIR, remedy.name(), 0);
  }
}

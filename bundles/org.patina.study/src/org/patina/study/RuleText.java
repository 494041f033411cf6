package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.study.Instruction.Kind;
import org.patina.study.Instruction.Task;

/** Writes a solver's policy in the language, in as few rules as say the same. */
final class RuleText {
  private RuleText() {}

  /** The instructions must cover every condition, as a solver's do. */
  static List<String> of(List<Instruction> instructions) {
    List<Instruction> lines = new ArrayList<>(instructions);
    Instruction last = lines.get(lines.size() - 1);
    List<Task> rest = last.tasks();
    Optional<Instruction> working =
        lines.stream().filter(line -> line.when() instanceof Instruction.Working).findFirst();
    if (working.isPresent()) {
      rest = working.get().tasks();
      if (isImplied(lines, rest)) {
        return List.of(line(lines.get(0)));
      }
    }
    List<Task> otherwise = rest;
    lines.removeIf(
        line -> !(line.when() instanceof Instruction.AtAge) && line.tasks().equals(otherwise));
    boolean onlyFailures =
        last.when() instanceof Instruction.OnFailure && lines.size() == instructions.size() - 1;
    String closing =
        (onlyFailures && working.isEmpty() ? "on failure: " : "otherwise: ") + tasks(otherwise);
    return Stream.concat(lines.stream().map(RuleText::line), Stream.of(closing)).toList();
  }

  /** Whether a lone timer says it all: wait, and give a failure the timer's last action. */
  private static boolean isImplied(List<Instruction> lines, List<Task> working) {
    List<Task> timer = lines.get(0).tasks();
    return lines.size() == 3
        && lines.get(0).when() instanceof Instruction.AtAge
        && working.get(0).kind() == Kind.WAIT
        && lines.get(2).tasks().equals(timer.subList(timer.size() - 1, timer.size()));
  }

  private static String line(Instruction line) {
    String age = line.fromAge() > 0 ? " from age " + Numerals.exact(line.fromAge()) : "";
    return when(line.when()) + age + ": " + tasks(line.tasks());
  }

  private static String when(Instruction.When when) {
    if (when instanceof Instruction.InStates in) {
      return "in " + String.join(", ", in.names());
    }
    if (when instanceof Instruction.InLevels in) {
      List<String> bands =
          in.bands().stream()
              .map(it -> it.first() + (it.first() == it.last() ? "" : " to " + it.last()))
              .toList();
      boolean one = bands.size() == 1 && !bands.get(0).contains(" ");
      return (one ? "in level " : "in levels ") + String.join(", ", bands);
    }
    if (when instanceof Instruction.AtAge at) {
      return "at age " + Numerals.exact(at.age());
    }
    return when instanceof Instruction.OnFailure ? "on failure" : "otherwise";
  }

  private static String tasks(List<Task> tasks) {
    return tasks.stream().map(RuleText::task).collect(Collectors.joining(" then "));
  }

  private static String task(Task task) {
    return switch (task.kind()) {
      case WAIT -> "wait";
      case MONITOR -> "monitor";
      case INSPECT, REPAIR, REPLACE ->
          task.action() + (task.after() > 0 ? " after " + Numerals.exact(task.after()) : "");
    };
  }
}

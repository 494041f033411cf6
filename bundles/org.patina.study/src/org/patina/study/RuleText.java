package org.patina.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.policy.Guard;
import org.patina.study.Instruction.Kind;
import org.patina.study.Instruction.Task;

/** Writes a solver's policy in the language, in as few rules as say the same. */
final class RuleText {
  private RuleText() {}

  /** The instructions must cover every condition that the policy reaches, as a solver's do. */
  static List<String> of(List<Instruction> instructions) {
    if (instructions.stream().allMatch(it -> it.when() instanceof Instruction.OfParts)) {
      return instructions.stream().map(RuleText::line).toList();
    }
    List<Instruction> timers = instructions.stream().filter(Instruction::isTimer).toList();
    List<Instruction> rules = instructions.stream().filter(it -> !it.isTimer()).toList();
    return Stream.concat(
            timers.stream().map(RuleText::line),
            isImplied(timers, rules)
                ? Stream.empty()
                : shortened(rules).stream().map(RuleText::line))
        .toList();
  }

  /** Whether a lone timer says it all: wait, and give a failure the timer's last action. */
  private static boolean isImplied(List<Instruction> timers, List<Instruction> rules) {
    if (timers.size() != 1
        || rules.size() != 2
        || rules.stream().anyMatch(Instruction::isConditional)) {
      return false;
    }
    List<Task> timer = timers.get(0).tasks();
    return rules.get(0).tasks().get(0).kind() == Kind.WAIT
        && rules.get(1).tasks().equals(timer.subList(timer.size() - 1, timer.size()));
  }

  /** Lets one closing {@code otherwise} stand for all the lines that end in the same decision. */
  private static List<Instruction> shortened(List<Instruction> rules) {
    Predicate<Instruction> working = it -> it.when() instanceof Instruction.Working;
    Instruction last = rules.get(rules.size() - 1);
    Instruction closing =
        rules.stream().filter(working).filter(it -> !it.isConditional()).findFirst().orElse(last);
    // `otherwise` matches failures too, so a line for them must come before any such line.
    boolean open = rules.stream().anyMatch(it -> working.test(it) && it.isConditional());
    Predicate<Instruction> folds =
        it ->
            !it.isConditional()
                && it.tasks().equals(closing.tasks())
                && (!open || working.test(it));
    List<Instruction> lines = new ArrayList<>(rules);
    lines.removeIf(folds);
    if (open) {
      lines.sort(
          Comparator.comparing(
              it ->
                  !(it.when() instanceof Instruction.OnFailure
                      || it.when() instanceof Instruction.InStates)));
    }
    int folded = rules.size() - lines.size();
    if (folded > 0) {
      boolean onlyFailures = folded == 1 && closing.when() instanceof Instruction.OnFailure;
      Instruction.When when = onlyFailures ? closing.when() : new Instruction.Working();
      lines.add(new Instruction(when, 0, Optional.empty(), closing.tasks()));
    }
    return lines;
  }

  private static String line(Instruction line) {
    String age = line.fromAge() > 0 ? " from age " + Numerals.exact(line.fromAge()) : "";
    String repairs =
        line.afterRepairs().map(it -> " after " + it.times() + " " + it.action()).orElse("");
    return when(line.when())
        + age
        + repairs
        + line.stepsLeft().map(RuleText::stepsLeft).orElse("")
        + ": "
        + line.tasks().stream().map(RuleText::task).collect(Collectors.joining(" then "));
  }

  private static String stepsLeft(Guard.StepsLeft left) {
    String range = left.fewest() + (left.most() == left.fewest() ? "" : " to " + left.most());
    return " with " + range + (left.most() == 1 ? " step left" : " steps left");
  }

  /** A range with two ends takes two tests. */
  private static String census(Instruction.Census test) {
    String who = String.join(", ", test.parts()) + " in " + String.join(", ", test.states());
    if (test.fewest() == test.units()) {
      return who;
    }
    if (test.fewest() == test.most()) {
      return "exactly " + test.most() + " " + who;
    }
    String least = "at least " + test.fewest() + " " + who;
    String most = "at most " + test.most() + " " + who;
    return test.most() == test.units() ? least : test.fewest() == 0 ? most : least + " and " + most;
  }

  private static String when(Instruction.When when) {
    if (when instanceof Instruction.OfParts of) {
      return String.join(", ", of.parts())
          + " in "
          + String.join(", ", of.states())
          + (of.whenStopped() ? " when stopped" : "")
          + (of.tests().isEmpty() ? "" : " if ")
          + of.tests().stream().map(RuleText::census).collect(Collectors.joining(" and "));
    }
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
    if (when instanceof Instruction.Measured measured) {
      return (measured.below() ? "below " : "above ") + Numerals.exact(measured.measure());
    }
    if (when instanceof Instruction.Expected expected) {
      String figure =
          expected
              .chanceOf()
              .map(states -> "chance of " + String.join(", ", states))
              .orElseGet(() -> "expected by state { " + entries(expected.scores(), ": ") + " }");
      return "when "
          + figure
          + " "
          + expected.comparison()
          + " "
          + Numerals.exact(expected.bound());
    }
    if (when instanceof Instruction.OnSignal on) {
      return "on signal " + String.join(", ", on.signals());
    }
    if (when instanceof Instruction.AtAge at) {
      return "at age " + Numerals.exact(at.age());
    }
    if (when instanceof Instruction.Every every) {
      return "every " + Numerals.exact(every.period());
    }
    return when instanceof Instruction.OnFailure ? "on failure" : "otherwise";
  }

  private static String task(Task task) {
    return switch (task.kind()) {
      case WAIT -> "wait";
      case MONITOR -> "monitor";
      case INSPECT, REPAIR, REPLACE ->
          task.action()
              + (task.settings().isEmpty() ? "" : "(" + entries(task.settings(), " = ") + ")")
              + (task.after() > 0 ? " after " + Numerals.exact(task.after()) : "");
    };
  }

  private static String entries(Map<String, Double> values, String between) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + between + Numerals.exact(entry.getValue()))
        .collect(Collectors.joining(", "));
  }
}

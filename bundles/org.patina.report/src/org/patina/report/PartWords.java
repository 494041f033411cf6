package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.patina.engine.Names;
import org.patina.study.Instruction;

/** Puts the rules of a system into words. */
final class PartWords {
  private static final int MOST_TOLD = 4;

  private PartWords() {}

  /** As in "Stopped anyway, and Head or Tail is Worn, if Band is Frayed". */
  static String when(Instruction.OfParts rule) {
    return (rule.whenStopped() ? "Stopped anyway, and " + who(rule, "one") : who(rule, "One"))
        + " is "
        + either(rule.states())
        + (rule.tests().isEmpty() ? "" : ", if ")
        + rule.tests().stream().map(PartWords::census).collect(Collectors.joining(" and "));
  }

  /** One phrase: what stops the system, and what is done at a stop. */
  static String summary(List<Instruction> lines) {
    List<Instruction> plain =
        lines.stream()
            .filter(it -> !it.isConditional() && it.tasks().get(0).kind() != Instruction.Kind.WAIT)
            .toList();
    List<String> musts = told(plain, false);
    List<String> chances = told(plain, true);
    long exceptions = lines.stream().filter(Instruction::isConditional).count();
    String excepted =
        exceptions == 0
            ? ""
            : "; with " + exceptions + (exceptions == 1 ? " exception" : " exceptions");
    if (plain.size() > MOST_TOLD) {
      return "stop when a part reaches its limit"
          + (chances.isEmpty() ? "" : "; when stopped anyway, also act on those near theirs")
          + excepted;
    }
    return String.join("; ", musts)
        + (chances.isEmpty() ? "" : "; when stopped anyway, also " + Names.joined(chances, "and"))
        + excepted;
  }

  private static List<String> told(List<Instruction> lines, boolean stopped) {
    List<String> told = new ArrayList<>();
    for (Instruction line : lines) {
      if (line.when() instanceof Instruction.OfParts rule && rule.whenStopped() == stopped) {
        String verb =
            line.tasks().get(0).kind() == Instruction.Kind.REPLACE ? "replace " : "repair ";
        told.add(verb + who(rule, "any") + " if " + either(rule.states()));
      }
    }
    return told;
  }

  /** A part with a count has a plural name, and a rule is about each of its units. */
  private static String who(Instruction.OfParts rule, String one) {
    boolean named = rule.units() == rule.parts().size() && rule.units() <= PolicyWords.MOST_NAMES;
    return named ? either(rule.parts()) : one + " of " + PolicyWords.few(rule.parts());
  }

  private static String census(Instruction.Census test) {
    String parts = Names.joined(test.parts(), "and");
    String states = either(test.states());
    if (test.units() == 1) {
      return parts
          + (test.fewest() == 1 ? " is " : test.most() == 0 ? " is not " : " may be ")
          + states;
    }
    String count;
    if (test.fewest() == test.units()) {
      count = "all";
    } else if (test.most() == 0) {
      count = "none";
    } else if (test.fewest() == test.most()) {
      count = "exactly " + test.most();
    } else if (test.most() == test.units()) {
      count = "at least " + test.fewest();
    } else {
      count = (test.fewest() == 0 ? "at most " : test.fewest() + " to ") + test.most();
    }
    return count
        + " of "
        + parts
        + (count.endsWith(" 1") || count.equals("none") ? " is " : " are ")
        + states;
  }

  private static String either(List<String> names) {
    return names.size() > PolicyWords.MOST_NAMES
        ? "any of " + PolicyWords.few(names)
        : Names.joined(names, "or");
  }
}

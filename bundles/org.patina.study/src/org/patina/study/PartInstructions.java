package org.patina.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.GroupPolicy;

/** Joins the rules that several parts of a system share, in the user's names. */
final class PartInstructions {
  /** A rule apart from the part that it is for. */
  private record Clause(
      Blueprint blueprint,
      List<Integer> states,
      boolean whenStopped,
      List<GroupPolicy.Census> tests,
      Decision decision) {}

  private record Line(Clause clause, Set<Integer> parts) {}

  private final Assembly assembly;

  private PartInstructions(Assembly assembly) {
    this.assembly = assembly;
  }

  /** First what stops the system, and then what is done when it has stopped anyway. */
  static List<Instruction> of(GroupPolicy policy, Assembly assembly) {
    var maker = new PartInstructions(assembly);
    return Stream.of(false, true)
        .flatMap(
            stopped ->
                maker
                    .joined(
                        policy.rules().stream().filter(it -> it.whenStopped() == stopped).toList())
                    .stream())
        .map(maker::instruction)
        .toList();
  }

  /** A rule joins an equal line only after its part's last, so that each part keeps its order. */
  private List<Line> joined(List<GroupPolicy.Rule> rules) {
    List<Line> lines = new ArrayList<>();
    int[] next = new int[assembly.parts().size()];
    for (GroupPolicy.Rule rule : rules) {
      var clause =
          new Clause(
              blueprint(rule.part()),
              rule.states(),
              rule.whenStopped(),
              rule.tests(),
              rule.remedy().<Decision>map(Decision.Act::new).orElse(Decision.WAIT));
      int at = next[rule.part()];
      while (at < lines.size() && !lines.get(at).clause().equals(clause)) {
        at++;
      }
      if (at == lines.size()) {
        lines.add(new Line(clause, new TreeSet<>()));
      }
      lines.get(at).parts().add(rule.part());
      next[rule.part()] = at + 1;
    }
    return lines;
  }

  private Instruction instruction(Line line) {
    Clause clause = line.clause();
    var when =
        new Instruction.OfParts(
            names(line.parts()),
            states(clause.blueprint(), clause.states()),
            clause.whenStopped(),
            clause.tests().stream().map(this::census).toList(),
            units(line.parts()));
    return new Instruction(
        when, 0, Optional.empty(), List.of(Instructions.task(clause.decision())));
  }

  private Instruction.Census census(GroupPolicy.Census test) {
    int units = units(test.parts());
    return new Instruction.Census(
        names(test.parts()),
        states(blueprint(test.parts().get(0)), test.states()),
        test.fewest(),
        Math.min(units, test.most()),
        units);
  }

  private int units(Collection<Integer> parts) {
    return parts.stream().mapToInt(part -> assembly.parts().get(part).count()).sum();
  }

  private Blueprint blueprint(int part) {
    return assembly.parts().get(part).blueprint();
  }

  private List<String> names(Collection<Integer> parts) {
    return parts.stream().map(part -> assembly.parts().get(part).name()).toList();
  }

  private static List<String> states(Blueprint blueprint, List<Integer> states) {
    return states.stream()
        .map(at -> ((Wearing.States) blueprint.wearing()).states().get(at).name())
        .toList();
  }
}

package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.patina.study.Instruction;

/** How the decision in one condition changes as a horizon nears. */
final class Ending {
  /** One rule decides from so many steps left, until the next stretch starts. */
  private record Stretch(int from, Instruction line) {}

  private final List<Stretch> stretches = new ArrayList<>();

  /**
   * Follows rules that ask about nothing but the steps left.
   *
   * @param steps how many there are at the start
   */
  Ending(List<Instruction> lines, int steps) {
    var turns = new TreeSet<>(Set.of(steps));
    lines.stream()
        .flatMap(line -> line.stepsLeft().stream())
        .forEach(range -> turns.addAll(List.of(range.most(), range.fewest() - 1)));
    for (int left : turns.subSet(1, true, steps, true).descendingSet()) {
      lines.stream()
          .filter(
              line ->
                  line.stepsLeft().map(it -> it.fewest() <= left && left <= it.most()).orElse(true))
          .findFirst()
          .filter(line -> stretches.isEmpty() || !last().line.tasks().equals(line.tasks()))
          .ifPresent(line -> stretches.add(new Stretch(left, line)));
    }
  }

  /** The rule that decides while the end is furthest off; empty if none ever does. */
  Optional<Instruction> first() {
    return stretches.stream().findFirst().map(Stretch::line);
  }

  /** As in "not in last 3 steps"; empty if nothing changes. */
  String change() {
    if (stretches.size() < 2) {
      return "";
    }
    int from = stretches.get(1).from;
    String end = from == 1 ? "last step" : "last " + from + " steps";
    boolean acted = acts(stretches.get(0).line);
    if (stretches.size() > 2 || acted == acts(last().line)) {
      return "varies in " + end;
    }
    return (acted ? "not in " : "act in ") + end;
  }

  private static boolean acts(Instruction line) {
    Instruction.Kind kind = line.tasks().get(0).kind();
    return kind != Instruction.Kind.WAIT && kind != Instruction.Kind.MONITOR;
  }

  private Stretch last() {
    return stretches.get(stretches.size() - 1);
  }
}

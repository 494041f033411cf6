package org.patina.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Wearing;
import org.patina.report.Figures;
import org.patina.report.PolicyWords;
import org.patina.study.Instruction;
import org.patina.study.Instruction.Task;
import org.patina.study.Result;
import org.patina.study.Terms;

/** Reads off a system's policy what it asks of each part in each state. */
final class Duties {
  private static final int MOST_RULES = 8;

  private final PolicyWords words;
  private final boolean stale;
  private final Map<String, List<Instruction>> byPart = new HashMap<>();

  /** Absent if the rules were read from the model as it is now. */
  private final Optional<Result.SystemSubject> solved;

  Duties(Overlay overlay, Result.SystemSubject solved) {
    this(
        overlay.study().terms().orElseThrow(),
        overlay.result().instructions(),
        overlay.stale(),
        Optional.of(solved));
  }

  Duties(
      Terms terms, List<Instruction> lines, boolean stale, Optional<Result.SystemSubject> solved) {
    this.stale = stale;
    this.solved = solved;
    words = new PolicyWords(new Figures(terms));
    for (Instruction line : lines) {
      if (line.when() instanceof Instruction.OfParts of) {
        of.parts()
            .forEach(part -> byPart.computeIfAbsent(part, any -> new ArrayList<>()).add(line));
      }
    }
  }

  /** Empty for a part or state that the result knows nothing of. */
  Optional<Duty> of(String part, String state, boolean failed) {
    if (solved.filter(it -> !has(it, part, new Wearing.State(state, failed))).isPresent()) {
      return Optional.empty();
    }
    List<Instruction> musts = fitting(part, state, false);
    // A policy that might leave a failed unit is refused, so there its tests leave no gap.
    if (!musts.isEmpty()
        && (failed || isComplete(musts))
        && musts.stream().allMatch(Duties::acts)) {
      return Optional.of(duty(Duty.Mark.MUST, true, musts));
    }
    List<Instruction> chances = fitting(part, state, true);
    List<Instruction> all = Stream.concat(musts.stream(), chances.stream()).toList();
    if (all.stream().noneMatch(Duties::acts)) {
      return failed ? Optional.empty() : Optional.of(duty(Duty.Mark.LEAVE, false, List.of()));
    }
    boolean atStop = isComplete(chances) && chances.stream().allMatch(Duties::acts);
    return Optional.of(
        atStop && musts.stream().noneMatch(Duties::acts)
            ? duty(Duty.Mark.WHEN_STOPPED, true, chances)
            : duty(Duty.Mark.DEPENDS, atStop, all));
  }

  private static boolean has(Result.SystemSubject system, String part, Wearing.State state) {
    return system.assembly().parts().stream()
        .anyMatch(
            it ->
                it.name().equals(part)
                    && it.blueprint().wearing() instanceof Wearing.States graph
                    && graph.states().contains(state));
  }

  /** The rules of one kind that may fire, up to the first that is sure to. */
  private List<Instruction> fitting(String part, String state, boolean whenStopped) {
    List<Instruction> fitting = new ArrayList<>();
    for (Instruction line : byPart.getOrDefault(part, List.of())) {
      var of = (Instruction.OfParts) line.when();
      if (!isComplete(fitting) && of.whenStopped() == whenStopped && of.states().contains(state)) {
        fitting.add(line);
      }
    }
    return fitting;
  }

  private static boolean isComplete(List<Instruction> fitting) {
    return !fitting.isEmpty()
        && ((Instruction.OfParts) fitting.get(fitting.size() - 1).when()).tests().isEmpty();
  }

  private static boolean acts(Instruction line) {
    return line.tasks().get(0).kind() != Instruction.Kind.WAIT;
  }

  private Duty duty(Duty.Mark mark, boolean atStop, List<Instruction> lines) {
    List<Task> tasks =
        lines.stream().filter(Duties::acts).map(it -> it.tasks().get(0)).distinct().toList();
    Optional<Task> only = tasks.stream().findFirst().filter(any -> tasks.size() == 1);
    int more = lines.size() - MOST_RULES;
    String tip =
        Caption.lines(
            stale ? PolicyCard.STALE : "",
            lines.isEmpty() ? "Let it run, even when the system stops." : "",
            words.rows(lines.stream().limit(MOST_RULES).toList()).stream()
                .map(row -> row.when() + ": " + row.what())
                .collect(Collectors.joining("\n")),
            more > 0 ? "And " + more + " more rules." : "");
    return new Duty(
        mark, only.map(Task::action).orElse(""), only.map(Task::kind), atStop, tip, stale);
  }
}

package org.patina.solver.grouped;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.system.Bag;
import org.patina.engine.system.Group;
import org.patina.engine.system.GroupPolicy;
import org.patina.engine.system.Ledger;
import org.patina.engine.system.Situation;
import org.patina.engine.system.Unit;

/**
 * A policy in the making: plain limits for each group, and exceptions to them.
 *
 * @param musts the move in each grade of each group
 * @param chances the same for units that would wait, once the system has stopped
 * @param patches each overrules those before it
 */
record Draft(
    List<Group> groups,
    List<List<Integer>> musts,
    List<List<Integer>> chances,
    List<Patch> patches) {
  int move(boolean whenStopped, int group, int grade) {
    return (whenStopped ? chances : musts).get(group).get(grade);
  }

  /** Chooses the moves of a situation by the limits alone. */
  void followLimits(Situation situation) {
    boolean stops = false;
    for (int pass = 0; pass < (stops ? 2 : 1); pass++) {
      for (int group = 0; group < groups.size(); group++) {
        Bag bag = situation.found(group);
        for (int at = 0; at < bag.size(); at++) {
          int must = move(false, group, bag.bin(at));
          stops |= must != Unit.WAIT;
          situation.choose(
              group,
              bag.bin(at),
              pass == 1 && must == Unit.WAIT ? move(true, group, bag.bin(at)) : must);
        }
      }
    }
  }

  /** With one limit moved. What is worth a stop is also worth doing at one. */
  Draft with(Cell cell) {
    boolean both = !cell.whenStopped() && cell.move() != Unit.WAIT;
    return new Draft(
        groups,
        cell.whenStopped() ? musts : set(musts, cell),
        cell.whenStopped() || both ? set(chances, cell) : chances,
        patches);
  }

  Draft with(List<Patch> others) {
    return new Draft(groups, musts, chances, List.copyOf(others));
  }

  Draft plus(Patch patch) {
    return with(Stream.concat(patches.stream(), Stream.of(patch)).toList());
  }

  private static List<List<Integer>> set(List<List<Integer>> table, Cell cell) {
    List<Integer> row = new ArrayList<>(table.get(cell.group()));
    row.set(cell.grade(), cell.move());
    List<List<Integer>> changed = new ArrayList<>(table);
    changed.set(cell.group(), row);
    return changed;
  }

  /** Every other move that a limit could be given, where it would have an effect. */
  List<Cell> changes() {
    List<Cell> cells = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      Unit unit = groups.get(group).unit();
      for (int grade = unit.grades() - 1; grade >= 0; grade--) {
        for (int move = grade < unit.working() ? Unit.WAIT : 0;
            move < unit.acts(grade).size();
            move++) {
          if (grade == 0
              && move >= 0
              && unit.slot(0, move) == 0
              && Ledger.worth(unit.acts(0).get(move).amounts(), Ledger.costs()) >= 0) {
            continue;
          }
          if (move != move(false, group, grade) && isAtEdge(false, group, grade)) {
            cells.add(new Cell(false, group, grade, move));
          }
          if (move(false, group, grade) == Unit.WAIT
              && move != move(true, group, grade)
              && isAtEdge(true, group, grade)) {
            cells.add(new Cell(true, group, grade, move));
          }
        }
      }
    }
    return cells;
  }

  /** Among many grades, only those beside a limit are worth a try. */
  private boolean isAtEdge(boolean whenStopped, int group, int grade) {
    int working = groups.get(group).unit().working();
    int move = move(whenStopped, group, grade);
    return working <= 6
        || grade >= working - 1
        || move != move(whenStopped, group, grade + 1)
        || (grade > 0 && move != move(whenStopped, group, grade - 1));
  }

  /** The rules as they are written, where one may name several parts. */
  List<Patch> lines() {
    List<Patch> lines = new ArrayList<>();
    Deque<Patch> after = new ArrayDeque<>();
    for (boolean whenStopped : new boolean[] {false, true}) {
      List<Patch> limits = limits(whenStopped);
      // The first rule that matches counts, so an exception comes before whatever it overrules.
      Deque<Patch> before = new ArrayDeque<>();
      for (Patch patch : patches) {
        if (patch.cells().get(0).whenStopped() == whenStopped) {
          boolean overrules =
              Stream.concat(limits.stream(), before.stream())
                  .anyMatch(it -> patch.cells().stream().anyMatch(it::touches));
          (overrules ? before : after).push(patch);
        }
      }
      lines.addAll(before);
      lines.addAll(limits);
    }
    after.stream()
        .sorted(
            Comparator.comparing((Patch it) -> it.cells().get(0).whenStopped())
                .thenComparing(it -> it.cells().get(0).group()))
        .forEach(lines::add);
    return lines;
  }

  private List<Patch> limits(boolean whenStopped) {
    List<Patch> lines = new ArrayList<>();
    if (whenStopped && groups.size() == 1 && groups.get(0).count() == 1) {
      return lines;
    }
    for (int group = 0; group < groups.size(); group++) {
      Map<Optional<Remedy>, List<Cell>> byRemedy = new LinkedHashMap<>();
      for (int grade = 0; grade < groups.get(group).unit().grades(); grade++) {
        var cell = new Cell(whenStopped, group, grade, move(whenStopped, group, grade));
        if (cell.move() != Unit.WAIT && (!whenStopped || mayWait(group, grade))) {
          byRemedy.computeIfAbsent(remedy(cell), it -> new ArrayList<>()).add(cell);
        }
      }
      byRemedy.values().forEach(cells -> lines.add(new Patch(cells, List.of())));
    }
    return lines;
  }

  private boolean mayWait(int group, int grade) {
    var waiting = new Cell(false, group, grade, Unit.WAIT);
    return move(false, group, grade) == Unit.WAIT
        || patches.stream().anyMatch(it -> it.cells().contains(waiting));
  }

  Optional<Remedy> remedy(Cell cell) {
    return cell.move() == Unit.WAIT
        ? Optional.empty()
        : Optional.of(groups.get(cell.group()).unit().acts(cell.grade()).get(cell.move()).remedy());
  }

  GroupPolicy policy() {
    List<GroupPolicy.Rule> rules = new ArrayList<>();
    for (Patch line : lines()) {
      Cell first = line.cells().get(0);
      Group group = groups.get(first.group());
      List<Integer> states =
          line.cells().stream().map(cell -> group.unit().state(cell.grade())).sorted().toList();
      List<GroupPolicy.Census> tests = tests(line.clauses());
      for (int part : group.parts()) {
        rules.add(new GroupPolicy.Rule(part, states, first.whenStopped(), tests, remedy(first)));
      }
    }
    return new GroupPolicy(rules);
  }

  /** The clauses that are about all units of a group become one test. */
  private List<GroupPolicy.Census> tests(List<Clause> clauses) {
    List<GroupPolicy.Census> tests = new ArrayList<>();
    for (int number : clauses.stream().mapToInt(Clause::group).distinct().sorted().toArray()) {
      Group group = groups.get(number);
      int grades = group.unit().grades();
      int first = 0;
      int end = grades;
      for (Clause clause : clauses.stream().filter(it -> it.group() == number).toList()) {
        if (clause.atLeast() && clause.units() == group.count()) {
          first = Math.max(first, clause.grade());
        } else if (!clause.atLeast() && clause.units() == 0) {
          end = Math.min(end, clause.grade());
        } else if (clause.atLeast()) {
          tests.add(census(group, clause.grade(), grades, clause.units(), Integer.MAX_VALUE));
        } else if (clause.units() == group.count() - 1) {
          tests.add(census(group, 0, clause.grade(), 1, Integer.MAX_VALUE));
        } else {
          tests.add(census(group, clause.grade(), grades, 0, clause.units()));
        }
      }
      if (first > 0 || end < grades) {
        tests.add(census(group, first, end, group.count(), Integer.MAX_VALUE));
      }
    }
    return List.copyOf(tests);
  }

  private static GroupPolicy.Census census(Group group, int first, int end, int fewest, int most) {
    return new GroupPolicy.Census(
        group.parts(),
        IntStream.range(first, end).map(group.unit()::state).sorted().boxed().toList(),
        fewest,
        most);
  }
}

package org.patina.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.engine.policy.Guard;
import org.patina.study.Instruction;
import org.patina.study.Instruction.Kind;
import org.patina.study.Instruction.Task;

/** Puts a policy into words that a planner can follow. */
public record PolicyWords(Figures figures) {
  private static final int MOST_ROWS = 30;
  static final int MOST_NAMES = 5;

  /** One line of a policy card. */
  public record Row(String when, String what) {}

  /** What to do when: one row for each instruction, in their order. */
  public List<Row> rows(List<Instruction> instructions) {
    boolean timed = instructions.stream().anyMatch(Instruction::isTimer);
    timed |= instructions.stream().anyMatch(it -> it.stepsLeft().isPresent());
    List<Row> rows = new ArrayList<>();
    boolean afterWorking = false;
    for (Instruction line : instructions) {
      String age = line.fromAge() > 0 ? ", from age " + figures.time(line.fromAge()) : "";
      String repairs =
          line.afterRepairs()
              .map(it -> ", after " + it.times() + " times " + it.action())
              .orElse("");
      if (line.when() instanceof Instruction.OfParts rule) {
        Task task = line.tasks().get(0);
        String also = rule.whenStopped() ? "also " : "";
        rows.add(
            new Row(
                PartWords.when(rule),
                task.kind() == Kind.WAIT ? "leave it" : also + task(task, true)));
        continue;
      }
      boolean rest = afterWorking && line.when() instanceof Instruction.Working;
      rows.add(
          new Row(
              (rest ? "Otherwise, if working" : when(line.when()))
                  + age
                  + repairs
                  + line.stepsLeft().map(it -> ", " + stepsLeft(it)).orElse(""),
              tasks(line.tasks(), timed)));
      afterWorking |= !line.isTimer() && !(line.when() instanceof Instruction.OnFailure);
    }
    return rows;
  }

  /** The rows as a table for a terminal, without the middle of a long one. */
  List<String> card(List<Instruction> instructions) {
    Table table = new Table("ll");
    boolean ordered = instructions.stream().anyMatch(Instruction::isConditional);
    table.add(List.of(ordered ? "When (the first that fits)" : "When", "Do"));
    List<Row> rows =
        instructions.size() > MOST_ROWS / 2 ? condensed(instructions) : rows(instructions);
    int size = rows.size();
    for (int row = 0; row < size; row++) {
      if (size <= MOST_ROWS || row < MOST_ROWS - 6 || row >= size - 5) {
        // The tests of a system's rule would make the table too wide.
        boolean ofParts = instructions.get(0).when() instanceof Instruction.OfParts;
        String[] clauses = rows.get(row).when().split(", (?=if )", ofParts ? 2 : 1);
        table.add(List.of(clauses[0], rows.get(row).what()));
        if (clauses.length > 1) {
          Stream.of(clauses[1].split(" (?=and (at |all |none |exactly |\\S+ is ))"))
              .forEach(it -> table.add(List.of("    " + it, "")));
        }
      } else if (row == MOST_ROWS - 6) {
        table.add(List.of("...", (size - MOST_ROWS + 1) + " more rules: see --format json"));
      }
    }
    return table.lines();
  }

  /** Near a horizon an interval may change at every step, which one row tells well enough. */
  public List<Row> condensed(List<Instruction> lines) {
    List<Row> all = rows(lines);
    List<Row> rows = new ArrayList<>();
    int end;
    for (int start = 0; start < lines.size(); start = end) {
      end = start + 1;
      while (end < lines.size()
          && differsInTimeAlone(lines.get(start), lines.get(end))
          && lines.get(end).stepsLeft().isPresent()) {
        end++;
      }
      if (end - start < MOST_NAMES) {
        rows.addAll(all.subList(start, end));
        continue;
      }
      // The steps between those of these lines fall to the next.
      boolean gaps = end < lines.size() && differsInTimeAlone(lines.get(start), lines.get(end));
      var times =
          lines.subList(start, gaps ? end + 1 : end).stream()
              .mapToDouble(it -> it.tasks().get(0).after())
              .summaryStatistics();
      var steps =
          lines.subList(start, end).stream()
              .flatMap(it -> it.stepsLeft().stream())
              .flatMapToInt(it -> IntStream.of(it.fewest(), it.most()))
              .summaryStatistics();
      rows.add(
          new Row(
              when(lines.get(start).when())
                  + ", "
                  + stepsLeft(new Guard.StepsLeft(steps.getMin(), steps.getMax())),
              "inspect ("
                  + lines.get(start).tasks().get(0).action()
                  + ") after "
                  + Numerals.brief(times.getMin())
                  + " to "
                  + figures.time(times.getMax())
                  + ": see the report"));
    }
    return rows;
  }

  private static boolean differsInTimeAlone(Instruction timed, Instruction next) {
    Task task = timed.tasks().get(0);
    return timed.stepsLeft().isPresent()
        && task.kind() == Kind.INSPECT
        && timed.when().equals(next.when())
        && Stream.of(timed, next).allMatch(it -> it.fromAge() == 0 && it.afterRepairs().isEmpty())
        && task.action().equals(next.tasks().get(0).action());
  }

  /**
   * An instruction's tasks in a few words, with rounded times: "inspect after 35 days", "replace".
   * A repair goes by its own name, since a component often has several.
   */
  public String decision(Instruction line) {
    return line.tasks().stream().map(this::briefly).collect(Collectors.joining(", then "));
  }

  private String briefly(Task task) {
    String after = task.after() > 0 ? " after " + figures.roughTime(task.after()) : "";
    return switch (task.kind()) {
      case WAIT -> "let it run";
      case MONITOR -> "monitor";
      case REPAIR -> task.action() + after;
      case INSPECT, REPLACE -> verb(task.kind()) + after;
    };
  }

  /** One phrase, as in "inspect every 20.566 days; replace in Worn and Poor". */
  public String summary(List<Instruction> instructions) {
    if (instructions.stream().anyMatch(it -> it.when() instanceof Instruction.OfParts)) {
      return PartWords.summary(instructions);
    }
    List<String> parts = new ArrayList<>();
    List<Instruction> working = new ArrayList<>();
    for (Instruction line : instructions) {
      if (line.isTimer()) {
        List<String> verbs = line.tasks().stream().map(task -> verb(task.kind())).toList();
        parts.add(Names.joined(verbs, "and") + " " + lowered(when(line.when())));
      } else if (!(line.when() instanceof Instruction.OnFailure)) {
        working.add(line);
      }
    }
    double[] intervals =
        doing(working, Kind.INSPECT)
            .mapToDouble(line -> line.tasks().get(0).after())
            .sorted()
            .distinct()
            .toArray();
    if (intervals.length == 1) {
      parts.add("inspect every " + figures.time(intervals[0]));
    } else if (intervals.length > 1) {
      String shortest = Numerals.significant(intervals[0], 5);
      parts.add(
          "inspect after " + shortest + " to " + figures.time(intervals[intervals.length - 1]));
    }
    doing(working, Kind.MONITOR).findAny().ifPresent(any -> parts.add("monitor"));
    List<Kind> remedies =
        Stream.of(Kind.REPAIR, Kind.REPLACE)
            .filter(kind -> doing(working, kind).findAny().isPresent())
            .toList();
    if (working.stream().noneMatch(Instruction::isConditional)) {
      for (Kind kind : remedies) {
        parts.add(
            verb(kind)
                + " in "
                + few(
                    doing(working, kind)
                        .map(
                            line ->
                                line.when() instanceof Instruction.Working && working.size() > 1
                                    ? "any other condition"
                                    : place(line.when()))
                        .distinct()
                        .toList()));
      }
    } else if (!remedies.isEmpty()) {
      parts.add(
          Names.joined(remedies.stream().map(PolicyWords::verb).toList(), "or")
              + " by "
              + basis(working));
    }
    return parts.isEmpty() ? "act on failure only" : String.join("; ", parts);
  }

  /** What the rules of a policy look at, where they are too many-sided to list in a phrase. */
  private static String basis(List<Instruction> lines) {
    Set<String> facts = new LinkedHashSet<>();
    for (Instruction line : lines) {
      if (line.when() instanceof Instruction.Expected
          || line.when() instanceof Instruction.OnSignal) {
        facts.add("signals");
      } else if (!(line.when() instanceof Instruction.Working)) {
        facts.add("condition");
      }
      if (line.fromAge() > 0) {
        facts.add("age");
      }
      if (line.stepsLeft().isPresent()) {
        facts.add("time left");
      }
      if (line.afterRepairs().isPresent() || line.tasks().get(0).mostTimes().isPresent()) {
        facts.add("repairs done");
      }
    }
    return Names.joined(List.copyOf(facts), "and");
  }

  /** As in "with 4 to 6 steps left". */
  public static String stepsLeft(Guard.StepsLeft left) {
    if (left.fewest() <= 1) {
      return left.most() == 1 ? "in the last step" : "in the last " + left.most() + " steps";
    }
    return "with "
        + left.fewest()
        + (left.most() == left.fewest() ? "" : " to " + left.most())
        + " steps left";
  }

  private static String lowered(String phrase) {
    return phrase.substring(0, 1).toLowerCase(Locale.ROOT) + phrase.substring(1);
  }

  private static Stream<Instruction> doing(List<Instruction> lines, Kind kind) {
    return lines.stream().filter(line -> line.tasks().get(0).kind() == kind);
  }

  private String when(Instruction.When when) {
    if (when instanceof Instruction.AtAge at) {
      return "At age " + figures.time(at.age());
    }
    if (when instanceof Instruction.InLevels in) {
      List<String> measures =
          in.bands().stream()
              .map(band -> Numerals.brief(band.from()) + " to " + Numerals.brief(band.to()))
              .toList();
      return "L" + place(when).substring(1) + " (" + few(measures) + ")";
    }
    if (when instanceof Instruction.InStates) {
      return place(when);
    }
    if (when instanceof Instruction.Every every) {
      return "Every " + figures.time(every.period());
    }
    if (when instanceof Instruction.Measured measured) {
      return (measured.below() ? "Below " : "Above ") + Numerals.brief(measured.measure());
    }
    if (when instanceof Instruction.OnSignal on) {
      return "Signal " + Names.joined(on.signals(), "or");
    }
    if (when instanceof Instruction.Expected expected) {
      String figure =
          expected
              .chanceOf()
              .map(states -> "Chance of " + Names.joined(states, "or"))
              .orElseGet(() -> "Mean of " + Ranking.assignments(expected.scores()));
      return figure + " " + expected.comparison() + " " + Numerals.brief(expected.bound());
    }
    return when instanceof Instruction.OnFailure ? "Failed" : "Working";
  }

  private static String place(Instruction.When when) {
    if (when instanceof Instruction.InLevels in) {
      Instruction.Band first = in.bands().get(0);
      boolean one = in.bands().size() == 1 && first.first() == first.last();
      return (one ? "level " : "levels ")
          + few(
              in.bands().stream()
                  .map(it -> it.first() + (it.first() == it.last() ? "" : " to " + it.last()))
                  .toList());
    }
    return when instanceof Instruction.InStates in ? few(in.names()) : "any condition";
  }

  static String few(List<String> items) {
    int size = items.size();
    return size <= MOST_NAMES
        ? String.join(", ", items)
        : items.get(0)
            + ", "
            + items.get(1)
            + " ... "
            + items.get(size - 1)
            + " ("
            + size
            + " in all)";
  }

  private String tasks(List<Task> tasks, boolean timed) {
    return tasks.stream().map(task -> task(task, timed)).collect(Collectors.joining(", then "));
  }

  private String task(Task task, boolean timed) {
    return switch (task.kind()) {
      case WAIT -> timed ? "let it run" : "let it run until it fails";
      case MONITOR -> "let it run, and keep monitoring";
      case INSPECT, REPAIR, REPLACE ->
          verb(task.kind())
              + " ("
              + task.action()
              + (task.settings().isEmpty() ? "" : ", " + Ranking.assignments(task.settings()))
              + ")"
              + (task.after() > 0 ? " after " + figures.time(task.after()) : "")
              + (task.mostTimes().isPresent()
                  ? ", at most " + task.mostTimes().getAsInt() + " times in a life"
                  : "");
    };
  }

  private static String verb(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}

package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.Strips;
import org.patina.dossier.page.Block;
import org.patina.engine.Numerals;
import org.patina.report.Figures;
import org.patina.study.Countdown;
import org.patina.study.Instruction;
import org.patina.study.Result;

/** How a policy changes as the end of its horizon nears. */
public final class EndSection {
  private static final int MOST_ROWS = 24;
  private static final int MOST_TOLD = 4;

  private final Figures figures;
  private final Result result;
  private final Countdown countdown;
  private final double step;

  private EndSection(Figures figures, Result result, Countdown countdown) {
    this.figures = figures;
    this.result = result;
    this.countdown = countdown;
    step = result.subject().blueprint().steps().length();
  }

  /** Empty without a horizon. */
  public static List<Block> of(Subject subject) {
    if (!subject.hasHorizon()) {
      return List.of();
    }
    return Countdown.of(subject.result())
        .map(it -> new EndSection(subject.figures(), subject.result(), it).blocks())
        .orElse(
            List.of(new Block.Sentences("The rules of this policy stay the same up to the end.")));
  }

  private List<Block> blocks() {
    int left = countdown.steps() - countdown.firstChange();
    List<String> sentences = new ArrayList<>();
    if (left > 0) {
      sentences.add(
          "The policy stays the same until " + figures.time(left * step) + " before the end.");
    }
    countdown.rows().stream()
        .flatMap(it -> lastWork(it).stream())
        .limit(MOST_TOLD)
        .forEach(sentences::add);
    if (result.instructions().stream()
        .anyMatch(it -> it.fromAge() > 0 || it.afterRepairs().isPresent())) {
      sentences.add(
          "This is for a component that has had no repair or replacement since the start.");
    }
    String unit = figures.time(2).substring(2);
    var chart =
        new Strips(
            Axis.of("Time since the start (" + unit + ")").between(0, countdown.steps() * step));
    int stride = (countdown.rows().size() + MOST_ROWS - 1) / MOST_ROWS;
    if (stride > 1) {
      sentences.add("One in " + stride + " of the conditions is drawn.");
    }
    boolean timed = false;
    for (int at = 0; at < countdown.rows().size(); at += stride) {
      Countdown.Row row = countdown.rows().get(at);
      for (Countdown.Stretch it : row.stretches()) {
        Instruction.Task task = it.task();
        timed |= task.after() > 0;
        chart.stretch(
            row.name(),
            it.from() * step,
            it.to() * step,
            kind(task),
            Ink.of(task.kind()),
            task.after() > 0 ? Numerals.brief(task.after()) : task.action());
      }
    }
    if (timed) {
      sentences.add("A number is the time to the next task, in " + unit + ".");
    }
    return List.of(
        new Block.Exhibit(
            "What to do in each condition, from the start to the end",
            String.join(" ", sentences),
            true,
            chart));
  }

  /** When work that is done at first stops paying. */
  private Optional<String> lastWork(Countdown.Row row) {
    List<Countdown.Stretch> stretches = row.stretches();
    Countdown.Stretch last = stretches.get(stretches.size() - 1);
    if (stretches.size() < 2
        || isWork(last.task()) == isWork(stretches.get(stretches.size() - 2).task())) {
      return Optional.empty();
    }
    String when =
        "in the last " + figures.time((last.to() - last.from()) * step).replaceFirst("^1 ", "");
    return Optional.of(
        isWork(last.task())
            ? "In " + row.name() + ", " + last.task().action() + " starts to pay " + when + "."
            : "In "
                + row.name()
                + ", "
                + stretches.get(stretches.size() - 2).task().action()
                + " does not pay "
                + when
                + ".");
  }

  private static boolean isWork(Instruction.Task task) {
    return !task.action().isEmpty();
  }

  private static String kind(Instruction.Task task) {
    return switch (task.kind()) {
      case WAIT, MONITOR -> "Let it run";
      case INSPECT -> "Inspect later";
      case REPAIR -> "Repair";
      case REPLACE -> "Replace";
    };
  }
}

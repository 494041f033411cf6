package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.report.Figures;
import org.patina.report.PolicyWords;
import org.patina.study.Instruction;
import org.patina.study.Instruction.Kind;
import org.patina.study.Instruction.Task;
import org.patina.study.Terms;

/** Reads off a result what its policy does in each condition. */
final class Verdicts {
  /** A stretch of the measure, the newer end first, in which one thing is done. */
  record Zone(double from, double to, Verdict verdict) {}

  private final Blueprint blueprint;
  private final boolean stale;
  private final PolicyWords words;
  private final List<Instruction> lines;
  private final Wearing solved;

  /** Until the horizon, from the start. */
  private final int steps;

  Verdicts(Overlay overlay) {
    this(
        overlay.study().terms().orElseThrow(),
        overlay.result().subject().blueprint(),
        overlay.result().instructions(),
        overlay.stale());
  }

  Verdicts(Terms terms, Blueprint blueprint, List<Instruction> lines, boolean stale) {
    this.blueprint = blueprint;
    this.lines = lines;
    this.stale = stale;
    words = new PolicyWords(new Figures(terms));
    solved = blueprint.wearing();
    steps = (int) Math.max(1, Math.rint(terms.horizon().orElse(0) / blueprint.steps().length()));
  }

  /**
   * The lines that need a list of their own.
   *
   * @param drawn whether the drawing has a place for each rule that depends on the condition alone
   */
  static List<Instruction> listed(List<Instruction> lines, boolean drawn) {
    boolean timersOnly = drawn && lines.stream().allMatch(Verdicts::isSure);
    return lines.stream().filter(it -> !timersOnly || it.isTimer()).toList();
  }

  /** Empty for a state that the result knows nothing of, or that no rule covers. */
  Optional<Verdict> inState(String name, boolean failed) {
    if (!(solved instanceof Wearing.States graph)
        || !graph.states().contains(new Wearing.State(name, failed))) {
      return Optional.empty();
    }
    Predicate<Instruction> fresh = line -> covers(line, graph.states().get(0).name(), false);
    return verdict(!failed && isNeverSeen(fresh) ? fresh : line -> covers(line, name, failed));
  }

  /** For wear and lifetimes. */
  Optional<Verdict> onFailure() {
    return verdict(line -> line.when() instanceof Instruction.OnFailure);
  }

  /** From new to the failure level; none unless the result is for wear. */
  List<Zone> zones() {
    if (!(solved instanceof Wearing.Wear wear)) {
      return List.of();
    }
    Scale scale = wear.scale();
    double[] edges =
        DoubleStream.concat(
                DoubleStream.of(scale.start(), scale.end()),
                lines.stream().flatMapToDouble(Verdicts::edges))
            .filter(measure -> scale.wearOf(measure) >= 0 && scale.wearOf(measure) <= scale.span())
            .map(measure -> scale.rises() ? measure : -measure)
            .sorted()
            .map(measure -> (scale.rises() ? measure : -measure) + 0.0)
            .distinct()
            .toArray();
    Predicate<Instruction> fresh = line -> covers(line, (edges[0] + edges[1]) / 2);
    boolean unseen = isNeverSeen(fresh);
    List<Zone> zones = new ArrayList<>();
    for (int at = 1; at < edges.length; at++) {
      double middle = (edges[at - 1] + edges[at]) / 2;
      Optional<Verdict> verdict = verdict(unseen ? fresh : line -> covers(line, middle));
      // The last level's edge may miss the failure level by a rounding error.
      if (verdict.isPresent() && Math.abs(edges[at] - edges[at - 1]) > 1e-12 * scale.span()) {
        int last = zones.size() - 1;
        boolean goesOn =
            last >= 0
                && zones.get(last).to == edges[at - 1]
                && zones.get(last).verdict.equals(verdict.get());
        double from = goesOn ? zones.remove(last).from : edges[at - 1];
        zones.add(new Zone(from, edges[at], verdict.get()));
      }
    }
    return zones;
  }

  /** What is done at fixed ages, the earliest first. */
  Map<Double, Verdict> atAges() {
    Map<Double, Verdict> timers = new TreeMap<>();
    for (Instruction line : lines) {
      if (line.when() instanceof Instruction.AtAge at) {
        Kind kind = line.tasks().get(line.tasks().size() - 1).kind();
        String detail = "at age " + words.figures().roughTime(at.age());
        timers.putIfAbsent(
            at.age(),
            new Verdict(
                words.decision(line), detail, Optional.of(kind), tip(List.of(line)), stale));
      }
    }
    return timers;
  }

  /** Whether it is left to run from new until it fails, so that no other rule ever fires. */
  private boolean isNeverSeen(Predicate<Instruction> fresh) {
    List<Instruction> first = fitting(fresh);
    return first.size() == 1
        && first.get(0).tasks().get(0).kind() == Kind.WAIT
        && isSure(first.get(0))
        && lines.stream()
            .noneMatch(line -> line.isTimer() || line.tasks().get(0).kind() == Kind.REPAIR);
  }

  private static DoubleStream edges(Instruction line) {
    if (line.when() instanceof Instruction.InLevels in) {
      return in.bands().stream().flatMapToDouble(band -> DoubleStream.of(band.from(), band.to()));
    }
    return line.when() instanceof Instruction.Measured measured
        ? DoubleStream.of(measured.measure())
        : DoubleStream.empty();
  }

  private static boolean covers(Instruction line, String state, boolean failed) {
    if (line.when() instanceof Instruction.InStates in) {
      return in.names().contains(state);
    }
    return failed
        ? line.when() instanceof Instruction.OnFailure
        : line.when() instanceof Instruction.Working || isOnBelief(line);
  }

  private static boolean covers(Instruction line, double measure) {
    if (line.when() instanceof Instruction.InLevels in) {
      return in.bands().stream().anyMatch(it -> (measure - it.from()) * (it.to() - measure) > 0);
    }
    return line.when() instanceof Instruction.Measured measured
        ? measured.below() == (measure < measured.measure())
        : line.when() instanceof Instruction.Working;
  }

  private static boolean isOnBelief(Instruction line) {
    return line.when() instanceof Instruction.Expected
        || line.when() instanceof Instruction.OnSignal;
  }

  private static boolean countsRepairs(Instruction line) {
    return line.afterRepairs().isPresent() || line.tasks().get(0).mostTimes().isPresent();
  }

  /** Whether it holds wherever its condition does. */
  static boolean isSure(Instruction line) {
    boolean alone = !(line.when() instanceof Instruction.OfParts of) || of.tests().isEmpty();
    return alone && line.stepsLeft().isEmpty() && isSureInTime(line);
  }

  /** Whether nothing but the steps left can keep it from holding. */
  private static boolean isSureInTime(Instruction line) {
    return line.fromAge() == 0 && !countsRepairs(line) && !isOnBelief(line);
  }

  /** The lines that may fire: those that cover a condition, up to the first that is sure to. */
  private List<Instruction> fitting(Predicate<Instruction> covering) {
    List<Instruction> fitting = new ArrayList<>();
    for (Instruction line : lines) {
      if (covering.test(line)) {
        fitting.add(line);
        if (isSure(line)) {
          break;
        }
      }
    }
    return fitting;
  }

  private Optional<Verdict> verdict(Predicate<Instruction> covering) {
    List<Instruction> fitting = fitting(covering);
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    String tip = tip(fitting);
    if (!isSure(fitting.get(0)) && fitting.stream().allMatch(Verdicts::isSureInTime)) {
      var ending = new Ending(fitting, steps);
      return ending.first().map(line -> verdict(line, tip).until(ending.change()));
    }
    if (!isSure(fitting.get(0))) {
      String basis =
          fitting.stream().anyMatch(Verdicts::isOnBelief)
              ? "on signals"
              : fitting.stream().anyMatch(Verdicts::countsRepairs) ? "on repairs done" : "on age";
      return Optional.of(new Verdict("depends", basis, Optional.empty(), tip, stale));
    }
    return Optional.of(verdict(fitting.get(0), tip));
  }

  private Verdict verdict(Instruction line, String tip) {
    Task task = line.tasks().get(0);
    String detail =
        task.after() > 0
            ? "after " + words.figures().roughTime(task.after())
            : task.settings().entrySet().stream()
                .map(it -> it.getKey() + " = " + Numerals.significant(it.getValue(), 3))
                .collect(Collectors.joining(", "));
    String verb =
        switch (task.kind()) {
          case WAIT -> "let it run";
          case MONITOR -> "monitor";
          case INSPECT, REPAIR, REPLACE ->
              hasRival(task) ? task.action() : task.kind().name().toLowerCase(Locale.ROOT);
        };
    return new Verdict(verb, detail, Optional.of(task.kind()), tip, stale);
  }

  /** Whether the component has another action of the same kind, so that the verb is not enough. */
  private boolean hasRival(Task task) {
    return task.kind() == Kind.INSPECT
        ? blueprint.inspections().size() > 1
        : blueprint.remedies().stream()
                .filter(remedy -> remedy.replaces() == (task.kind() == Kind.REPLACE))
                .count()
            > 1;
  }

  private String tip(List<Instruction> fitting) {
    List<Instruction> first = fitting.subList(0, Math.min(fitting.size(), 8));
    boolean plain = first.size() == 1 && !first.get(0).isTimer() && isSure(first.get(0));
    // Whether it may be left until it fails depends on the timers, so they are worded too.
    List<PolicyWords.Row> rows =
        words.rows(
            Stream.concat(first.stream(), lines.stream().filter(Instruction::isTimer)).toList());
    return Caption.lines(
        stale ? PolicyCard.STALE : "",
        rows.stream()
            .limit(first.size())
            .map(row -> plain ? row.what() : row.when() + ": " + row.what())
            .collect(Collectors.joining("\n")),
        fitting.size() > first.size()
            ? "And " + (fitting.size() - first.size()) + " more rules."
            : "");
  }
}

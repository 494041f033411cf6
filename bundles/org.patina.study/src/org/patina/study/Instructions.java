package org.patina.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.study.Instruction.Kind;
import org.patina.study.Instruction.Task;

/** Groups the conditions that a policy treats alike, in the user's names and scale. */
final class Instructions {
  private final Policy policy;
  private final Component component;
  private final Wearing wearing;

  private Instructions(Policy policy, Component component) {
    this.policy = policy;
    this.component = component;
    wearing = component.blueprint().wearing();
  }

  /** Timers first, then the working conditions from new to worn, then the failures. */
  static List<Instruction> of(Policy policy, Component component) {
    var maker = new Instructions(policy, component);
    List<Instruction> instructions = new ArrayList<>();
    policy.calendar().ifPresent(it -> instructions.add(timed(new Instruction.Every(it.age()), it)));
    policy.timers().forEach(it -> instructions.add(timed(new Instruction.AtAge(it.age()), it)));
    Wearing wearing = maker.wearing;
    List<Integer> failed =
        IntStream.range(0, wearing.conditions()).filter(wearing::isFailed).boxed().toList();
    List<Integer> working =
        policy.actsOnBelief() ? List.of(0) : component.deterioration().wearOrder();
    instructions.addAll(maker.grouped(working, new Instruction.Working()));
    instructions.addAll(maker.grouped(failed, new Instruction.OnFailure()));
    return instructions;
  }

  private static Instruction timed(Instruction.When when, Timer timer) {
    List<Task> tasks =
        Stream.concat(
                timer.inspection().map(inspection -> task(inspection, 0)).stream(),
                timer.remedy().map(remedy -> task(remedy, 0, Map.of())).stream())
            .toList();
    return new Instruction(when, 0, Optional.empty(), tasks);
  }

  private List<Instruction> grouped(List<Integer> among, Instruction.When all) {
    Map<List<Policy.Rule>, List<Integer>> groups = new LinkedHashMap<>();
    for (int condition : among) {
      groups.computeIfAbsent(policy.rules().get(condition), it -> new ArrayList<>()).add(condition);
    }
    List<Instruction> instructions = new ArrayList<>();
    groups.forEach(
        (rules, members) -> {
          Instruction.When when = groups.size() == 1 ? all : when(members);
          rules.forEach(rule -> instructions.add(instruction(when, rule)));
        });
    return instructions;
  }

  private Instruction instruction(Instruction.When conditions, Policy.Rule rule) {
    Instruction.When when = conditions;
    Optional<Instruction.Repairs> repairs = Optional.empty();
    Optional<Guard.StepsLeft> stepsLeft = Optional.empty();
    for (Guard guard : rule.guards()) {
      if (guard instanceof Guard.StepsLeft left) {
        stepsLeft = Optional.of(left);
      } else if (guard instanceof Guard.Repaired done) {
        repairs = Optional.of(new Instruction.Repairs(done.repair().name(), done.times()));
      } else if (guard instanceof Guard.WearIn band) {
        when = when(band);
      } else if (guard instanceof Guard.Expected expected) {
        Map<String, Double> scores = new LinkedHashMap<>();
        component
            .deterioration()
            .wearOrder()
            .forEach(at -> scores.put(name(at), expected.scores().get(at)));
        when = new Instruction.Expected(scores, expected.comparison().sign(), expected.bound());
      } else {
        when = new Instruction.OnSignal(((Guard.Signalled) guard).signals());
      }
    }
    return new Instruction(
        when, rule.fromAge(), repairs, stepsLeft, List.of(task(rule.decision())));
  }

  /** Without levels, the language can say only a band that is open on one side. */
  private Instruction.When when(Guard.WearIn band) {
    Scale scale = ((Wearing.Wear) wearing).scale();
    if (scale.levels() > 0) {
      DoubleUnaryOperator place =
          wear -> Math.rint(Math.max(0, Math.min(1, wear / scale.span())) * scale.levels());
      return new Instruction.InLevels(
          List.of(
              band(
                  scale,
                  (int) place.applyAsDouble(band.from()),
                  (int) place.applyAsDouble(band.to()))));
    }
    boolean newer = band.from() == Double.NEGATIVE_INFINITY;
    double measure = scale.measureOf(newer ? band.to() : band.from());
    return new Instruction.Measured(newer == scale.rises(), Numerals.rounded(measure, 14));
  }

  private Instruction.When when(List<Integer> members) {
    if (!(wearing instanceof Wearing.Wear wear)) {
      return new Instruction.InStates(members.stream().map(this::name).toList());
    }
    List<Instruction.Band> bands = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= members.size(); at++) {
      if (at == members.size() || members.get(at) != members.get(at - 1) + 1) {
        bands.add(band(wear.scale(), members.get(start), members.get(at - 1) + 1));
        start = at;
      }
    }
    return new Instruction.InLevels(bands);
  }

  private static Instruction.Band band(Scale scale, int first, int end) {
    return new Instruction.Band(first + 1, end, scale.measureAt(first), scale.measureAt(end));
  }

  private String name(int condition) {
    return component.conditions().get(condition).name();
  }

  static Task task(Decision decision) {
    if (decision instanceof Decision.Inspect inspect) {
      return task(inspect.inspection(), inspect.after());
    }
    if (decision instanceof Decision.Act act) {
      return task(act.remedy(), 0, act.settings());
    }
    if (decision instanceof Decision.ActLater later) {
      return task(later.remedy(), later.after(), Map.of());
    }
    Kind kind = decision instanceof Decision.Wait ? Kind.WAIT : Kind.MONITOR;
    return new Task(kind, "", 0, Map.of(), OptionalInt.empty());
  }

  private static Task task(Inspection inspection, double after) {
    return new Task(Kind.INSPECT, inspection.name(), after, Map.of(), OptionalInt.empty());
  }

  private static Task task(Remedy remedy, double after, Map<String, Double> settings) {
    Kind kind = remedy.replaces() ? Kind.REPLACE : Kind.REPAIR;
    return new Task(kind, remedy.name(), after, new TreeMap<>(settings), remedy.mostTimes());
  }
}

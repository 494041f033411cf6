package org.patina.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.patina.engine.Numerals;
import org.patina.lang.diff.ModelDiff;
import org.patina.lang.value.Units;
import org.patina.lang.value.Values;
import org.patina.model.Action;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Setting;
import org.patina.model.Study;
import org.patina.study.Instruction.Task;
import org.patina.study.Instruction.When;

/** Puts a policy of a study's old version into the names and the time unit of the new one. */
final class DiffTranslation {
  /** A state and an action may share a name, and so may the parts of two actions. */
  private record Name(String kind, String owner, String name) {}

  private final Map<Name, String> names = new HashMap<>();
  private final OptionalDouble unit;

  DiffTranslation(Study old, Study current, ModelDiff diff) {
    var model = (Model) old.eContainer();
    List<Named> parts = new ArrayList<>(model.getParameters());
    if (diff.now(old.getAsset()).equals(Optional.of(current.getAsset()))) {
      old.getAsset()
          .eAllContents()
          .forEachRemaining(
              it -> {
                if (it instanceof Named named) {
                  parts.add(named);
                }
              });
    }
    for (Named part : parts) {
      String kind = part instanceof Action ? "Action" : part.eClass().getName();
      String owner = part instanceof Setting ? ((Named) part.eContainer()).getName() : "";
      diff.now(part)
          .ifPresent(it -> names.put(new Name(kind, owner, part.getName()), it.getName()));
    }
    String from = Values.of(model, Map.of()).units().name();
    Units to = Values.of((Model) current.eContainer(), Map.of()).units();
    unit = from.equals(to.name()) ? OptionalDouble.of(1) : to.length(from);
  }

  boolean keepsTimes() {
    return unit.orElse(0) == 1;
  }

  boolean convertsTimes() {
    return unit.isPresent();
  }

  static boolean hasTimes(List<Instruction> policy) {
    return policy.stream()
        .anyMatch(
            line ->
                line.isTimer()
                    || line.fromAge() > 0
                    || line.tasks().stream().anyMatch(task -> task.after() > 0));
  }

  String state(String old) {
    return name("State", "", old);
  }

  String parameter(String old) {
    return name("Parameter", "", old);
  }

  List<Instruction> renamed(List<Instruction> policy) {
    return policy.stream()
        .map(
            line ->
                new Instruction(
                    when(line.when()),
                    time(line.fromAge()),
                    line.afterRepairs()
                        .map(it -> new Instruction.Repairs(action(it.action()), it.times())),
                    line.tasks().stream().map(this::task).toList()))
        .toList();
  }

  private When when(When when) {
    if (when instanceof Instruction.InStates in) {
      return new Instruction.InStates(in.names().stream().map(this::state).toList());
    } else if (when instanceof Instruction.Expected expected) {
      Map<String, Double> scores = new LinkedHashMap<>();
      expected.scores().forEach((name, score) -> scores.put(state(name), score));
      return new Instruction.Expected(scores, expected.comparison(), expected.bound());
    } else if (when instanceof Instruction.OnSignal on) {
      return new Instruction.OnSignal(
          on.signals().stream().map(it -> name("Signal", "", it)).toList());
    } else if (when instanceof Instruction.AtAge at) {
      return new Instruction.AtAge(time(at.age()));
    }
    return when instanceof Instruction.Every every
        ? new Instruction.Every(time(every.period()))
        : when;
  }

  private Task task(Task task) {
    Map<String, Double> settings = new TreeMap<>();
    task.settings().forEach((knob, it) -> settings.put(name("Setting", task.action(), knob), it));
    return new Task(
        task.kind(), action(task.action()), time(task.after()), settings, task.mostTimes());
  }

  private double time(double old) {
    return keepsTimes() ? old : Numerals.rounded(old * unit.orElse(1), 14);
  }

  private String action(String old) {
    return name("Action", "", old);
  }

  private String name(String kind, String owner, String old) {
    return names.getOrDefault(new Name(kind, owner, old), old);
  }
}

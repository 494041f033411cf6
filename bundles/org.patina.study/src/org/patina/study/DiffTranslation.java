package org.patina.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Steps;
import org.patina.lang.diff.ModelDiff;
import org.patina.lang.value.Units;
import org.patina.lang.value.Values;
import org.patina.model.Action;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Setting;
import org.patina.model.Study;
import org.patina.study.Instruction.Task;
import org.patina.study.Instruction.When;

/** Puts a policy of a study's old version into the names and the time unit of the new one. */
final class DiffTranslation {
  /** A state and an action may share a name, and so may the parts of two actions or components. */
  private record Name(String component, String kind, String owner, String name) {}

  private final Map<Name, String> names = new HashMap<>();
  private final Map<String, String> componentOfPart = new HashMap<>();
  private final String component;
  private final OptionalDouble unit;

  DiffTranslation(Study old, Study current, ModelDiff diff) {
    var model = (Model) old.eContainer();
    List<Named> parts = new ArrayList<>(model.getParameters());
    if (diff.now(old.getAsset()).equals(Optional.of(current.getAsset()))) {
      Assets.all(old)
          .forEach(asset -> parts.addAll(EcoreUtil2.getAllContentsOfType(asset, Named.class)));
    }
    component = old.getAsset().getName();
    if (old.getAsset() instanceof Assembly system) {
      system
          .getParts()
          .forEach(it -> componentOfPart.put(it.getName(), it.getComponent().getName()));
    }
    for (Named part : parts) {
      String kind = part instanceof Action ? "Action" : part.eClass().getName();
      String owner = part instanceof Setting ? ((Named) part.eContainer()).getName() : "";
      Component within = EcoreUtil2.getContainerOfType(part, Component.class);
      String home = within == null ? "" : within.getName();
      diff.now(part)
          .ifPresent(it -> names.put(new Name(home, kind, owner, part.getName()), it.getName()));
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

  boolean keepsStep(Steps old, Steps current) {
    return convertsTimes() && Result.isTie(time(old.length()), current.length());
  }

  String state(String component, String old) {
    return name(component, "State", "", old);
  }

  String parameter(String old) {
    return name("", "Parameter", "", old);
  }

  List<Instruction> renamed(List<Instruction> policy) {
    return policy.stream()
        .map(
            line ->
                new Instruction(
                    when(line.when()),
                    time(line.fromAge()),
                    line.afterRepairs()
                        .map(
                            it ->
                                new Instruction.Repairs(
                                    action(component, it.action()), it.times())),
                    line.stepsLeft(),
                    line.tasks().stream().map(it -> task(componentOf(line), it)).toList()))
        .toList();
  }

  private String componentOf(Instruction line) {
    return line.when() instanceof Instruction.OfParts of ? componentOf(of.parts()) : component;
  }

  private String componentOf(List<String> parts) {
    return componentOfPart.getOrDefault(parts.get(0), component);
  }

  private List<String> parts(List<String> old) {
    return old.stream().map(it -> name("", "Part", "", it)).toList();
  }

  private List<String> states(String component, List<String> old) {
    return old.stream().map(it -> state(component, it)).toList();
  }

  private Instruction.Census census(Instruction.Census old) {
    return new Instruction.Census(
        parts(old.parts()),
        states(componentOf(old.parts()), old.states()),
        old.fewest(),
        old.most(),
        old.units());
  }

  private When when(When when) {
    if (when instanceof Instruction.OfParts of) {
      return new Instruction.OfParts(
          parts(of.parts()),
          states(componentOf(of.parts()), of.states()),
          of.whenStopped(),
          of.tests().stream().map(this::census).toList(),
          of.units());
    } else if (when instanceof Instruction.InStates in) {
      return new Instruction.InStates(states(component, in.names()));
    } else if (when instanceof Instruction.Expected expected) {
      Map<String, Double> scores = new LinkedHashMap<>();
      expected.scores().forEach((name, score) -> scores.put(state(component, name), score));
      return new Instruction.Expected(scores, expected.comparison(), expected.bound());
    } else if (when instanceof Instruction.OnSignal on) {
      return new Instruction.OnSignal(
          on.signals().stream().map(it -> name(component, "Signal", "", it)).toList());
    } else if (when instanceof Instruction.AtAge at) {
      return new Instruction.AtAge(time(at.age()));
    }
    return when instanceof Instruction.Every every
        ? new Instruction.Every(time(every.period()))
        : when;
  }

  private Task task(String component, Task task) {
    Map<String, Double> settings = new TreeMap<>();
    task.settings()
        .forEach((knob, it) -> settings.put(name(component, "Setting", task.action(), knob), it));
    return new Task(
        task.kind(),
        action(component, task.action()),
        time(task.after()),
        settings,
        task.mostTimes());
  }

  private double time(double old) {
    return keepsTimes() ? old : Numerals.rounded(old * unit.orElse(1), 14);
  }

  private String action(String component, String old) {
    return name(component, "Action", "", old);
  }

  private String name(String component, String kind, String owner, String old) {
    return names.getOrDefault(new Name(component, kind, owner, old), old);
  }
}

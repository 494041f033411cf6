package org.patina.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patina.engine.Refusal;
import org.patina.model.Component;
import org.patina.model.State;

/** Adds parts, with values that let a model check and solve as early as it can. */
final class Additions {
  private static final String WEARING_OUT =
      """
        wear %s
        fails at 10
        levels 10

        failure {
          cost 4000
        }

        inspect Check {
          cost 50
        }

        replace Renew {
          cost 1000
        }
      """
          .formatted(Laws.OF_WEAR.get(0));
  private static final String LASTING =
      """
        lifetime %s

        failure {
          cost 4000
        }

        replace Renew {
          cost 1000
        }
      """
          .formatted(Laws.OF_LIFETIME.get(0));

  private static final Pattern LAST_WORD = Pattern.compile("(?:^| )([a-zA-Z])([a-zA-Z]{2,30})$");

  private final Plan plan;

  Additions(Plan plan) {
    this.plan = plan;
  }

  Change component(Gesture.Wearing wearing) {
    String name = FreeNames.inFile(plan).like(subject());
    String body =
        switch (wearing) {
          case STATES -> "";
          case WEAR -> WEARING_OUT;
          case LIFETIME -> LASTING;
        };
    List<String> lines =
        new ArrayList<>(("component " + name + " {\n" + body + "}").lines().toList());
    Block file = plan.block(plan.model);
    if (plan.model.getTimeUnit() == null && plan.model.getComponents().isEmpty()) {
      if (plan.words.count() == 0) {
        lines.addAll(0, List.of("time unit day", ""));
      } else {
        file.add(Line.TIME_UNIT, "time unit day");
      }
    }
    file.add(Line.COMPONENT, lines);
    return plan.change("Add Component", Optional.of(Address.component(name)));
  }

  /** What a new component is likely to be: "Cooling water pump" is about a Pump. */
  private String subject() {
    Matcher last = LAST_WORD.matcher(Objects.requireNonNullElse(plan.model.getTitle(), ""));
    return plan.model.getComponents().isEmpty() && last.find()
        ? last.group(1).toUpperCase(Locale.ROOT) + last.group(2)
        : "Component";
  }

  Change state(String owner, boolean failed) {
    Component component = plan.component(owner);
    if (component.getWear() != null || component.getLifetime() != null) {
      throw new Refusal(
          "`"
              + owner
              + "` has "
              + (component.getWear() != null ? "wear" : "a lifetime")
              + " in place of states. Add a component with states to draw them.");
    }
    List<State> states = component.getStates();
    Optional<State> lastWorking = states.stream().filter(it -> !it.isFailed()).reduce((a, b) -> b);
    String name =
        FreeNames.in(plan, component)
            .like(failed ? "Failed" : lastWorking.isEmpty() ? "New" : "Worn");
    List<String> line = List.of((failed ? "failed state " : "state ") + name);
    if (failed || states.isEmpty()) {
      plan.block(component).add(Line.STATE, line);
    } else if (lastWorking.isPresent()) {
      plan.draft.linesAfter(plan.words.of(lastWorking.get()), line, false);
    } else {
      plan.draft.linesBefore(plan.words.of(states.get(0)), line, false);
    }
    return plan.change(
        failed ? "Add Failed State" : "Add State", Optional.of(Address.state(owner, name)));
  }

  Change action(String owner, Gesture.Work work) {
    Component component = plan.component(owner);
    return switch (work) {
      case INSPECT -> action(component, "Inspection", "inspect", "Check", List.of("cost 50"));
      case REPLACE -> action(component, "Replacement", "replace", "Renew", List.of("cost 1000"));
      case REPAIR -> repair(component, outcomeOfRepair(component));
    };
  }

  private List<String> outcomeOfRepair(Component component) {
    if (component.getLifetime() != null) {
      return List.of();
    }
    if (component.getWear() != null) {
      return List.of(
          "to level "
              + plan.block(component).value(Line.STARTS_AT).map(plan.words::text).orElse("0"));
    }
    return component.getStates().stream()
        .filter(state -> !state.isFailed())
        .findFirst()
        .map(state -> List.of("to " + state.getName()))
        .orElseThrow(
            () -> new Refusal("A repair leads to a working state. Add such a state first."));
  }

  Change repair(String owner, String source, String target) {
    plan.state(owner, source);
    if (plan.state(owner, target).isFailed()) {
      throw new Refusal(
          "A repair cannot lead to the failed state `" + target + "`. End it at a working state.");
    }
    if (source.equals(target)) {
      throw new Refusal("A repair leads to another state. End it at the state that it restores.");
    }
    return repair(plan.component(owner), List.of("from " + source, "to " + target));
  }

  private Change repair(Component component, List<String> ends) {
    List<String> body = new ArrayList<>(ends);
    body.add("cost 300");
    return action(component, "Repair", "repair", "Mend", body);
  }

  private Change action(
      Component component, String noun, String keyword, String usualName, List<String> body) {
    String name = FreeNames.in(plan, component).like(usualName);
    plan.block(component).add(Line.ACTION, braced(keyword + " " + name, body));
    return plan.change("Add " + noun, Optional.of(Address.action(component.getName(), name)));
  }

  Change parameter() {
    String name = FreeNames.inFile(plan).like("parameter");
    plan.block(plan.model).add(Line.PARAMETER, "param " + name + " = 1");
    return plan.change("Add Parameter", Optional.of(Address.parameter(name)));
  }

  Change study(String asset) {
    if (plan.addresses.find(Address.system(asset)).isEmpty()) {
      plan.component(asset);
    }
    String name = FreeNames.inFile(plan).like("Plan");
    plan.block(plan.model)
        .add(
            Line.STUDY, braced("study " + name + " of " + asset, List.of("minimize average cost")));
    return plan.change("Add Study", Optional.of(Address.study(name)));
  }

  static List<String> braced(String head, List<String> body) {
    List<String> lines = new ArrayList<>();
    lines.add(head + " {");
    body.forEach(line -> lines.add("  " + line));
    lines.add("}");
    return lines;
  }
}

package org.patina.editing;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.model.Component;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.State;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/** Shapes the graph of states: its transitions, and where it starts. */
final class Graph {
  private final Plan plan;

  Graph(Plan plan) {
    this.plan = plan;
  }

  Change connect(String owner, String source, String target) {
    Component component = plan.component(owner);
    State from = plan.state(owner, source);
    State to = plan.state(owner, target);
    checkEnds(from, to, component.getTransitions().stream());
    plan.block(component)
        .add(
            Line.TRANSITION,
            source + " -> " + target + " " + usualKind(component, from, to).getLiteral() + " 0.01");
    return plan.change("Add Transition", Optional.of(Address.transition(owner, source, target)));
  }

  Change reconnect(Address address, String source, String target) {
    Transition line = plan.find(address, Transition.class);
    if (source.equals(address.name()) && target.equals(address.target())) {
      return plan.change("Reconnect", Optional.of(address));
    }
    checkEnds(
        plan.state(address.owner(), source),
        plan.state(address.owner(), target),
        ((Component) line.eContainer()).getTransitions().stream());
    plan.draft.replace(plan.words.only(line, Literals.TRANSITION__SOURCE), source);
    plan.draft.replace(plan.words.only(line, Literals.TRANSITION__TARGET), target);
    return plan.change(
        "Reconnect", Optional.of(Address.transition(address.owner(), source, target)));
  }

  Change startIn(Address address) {
    State state = plan.find(address, State.class);
    if (state.isFailed()) {
      throw new Refusal("A new component cannot be failed. Choose a working state.");
    }
    plan.draft.swap(
        plan.words.of(((Component) state.eContainer()).getStates().get(0)), plan.words.of(state));
    return plan.change("Make First State", Optional.of(address));
  }

  private static void checkEnds(State from, State to, Stream<Transition> others) {
    if (from.equals(to)) {
      throw new Refusal("A transition leads to another state. Staying put needs no arrow.");
    }
    if (from.isFailed()) {
      throw new Refusal(
          "Nothing leaves the failed state `"
              + from.getName()
              + "` by itself. Add a repair or a replacement.");
    }
    if (others.anyMatch(line -> from.equals(line.getSource()) && to.equals(line.getTarget()))) {
      throw new Refusal(
          "A transition leads from `"
              + from.getName()
              + "` to `"
              + to.getName()
              + "` already. Edit its value instead.");
    }
  }

  /** That of the most similar transition. */
  private static TransitionKind usualKind(Component component, State from, State to) {
    return component.getTransitions().stream()
        .max(
            Comparator.comparing((Transition line) -> to.equals(line.getTarget()))
                .thenComparing(line -> to.isFailed() == line.getTarget().isFailed())
                .thenComparing(line -> from.equals(line.getSource())))
        .map(Transition::getKind)
        .orElse(component.getStep() == null ? TransitionKind.RATE : TransitionKind.PROBABILITY);
  }
}

package org.patina.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.Replacement;
import org.patina.model.State;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/** Reads the graph of a component of states. */
final class GraphReader {
  /** An action that is allowed in more states than this gets an arrow from only the worst. */
  private static final int MOST_BRANCHES = 5;

  private static final int MOST_LANES = 24;

  private final Source source;
  private final Component component;
  private final Optional<Verdicts> verdicts;
  private final List<State> states = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Graph.Link> links = new ArrayList<>();
  private final List<EObject> strays = new ArrayList<>();

  GraphReader(Source source, Component component, Optional<Verdicts> verdicts) {
    this.verdicts = verdicts;
    this.source = source;
    this.component = component;
    for (State state : component.getStates()) {
      if (numbers.putIfAbsent(state.getName(), states.size()) == null) {
        states.add(state);
      } else {
        strays.add(state);
      }
    }
    component.getTransitions().forEach(this::add);
  }

  /** States whose name is taken, and transitions with an end that is no state. */
  List<EObject> strays() {
    return strays;
  }

  /** In the order of the graph's nodes. */
  List<NodeFace> faces() {
    List<Integer> working = all().filter(at -> !states.get(at).isFailed()).toList();
    var descent = new Descent(states.size(), working, links);
    double deepest = Math.max(1, descent.deepest());
    return all().map(at -> face(states.get(at), descent.depth(at) / deepest)).toList();
  }

  Graph graph(Look look) {
    List<Graph.Node> nodes =
        faces().stream()
            .map(it -> new Graph.Node(it.name().text(), it.failed(), it.figures(Palette.of(look))))
            .toList();
    List<Graph.Lane> lanes =
        component.getActions().stream()
            .filter(action -> look.actionArrows() && action instanceof Remedy)
            .flatMap(action -> lanes((Remedy) action))
            .filter(lane -> !lane.sources().isEmpty())
            .limit(MOST_LANES)
            .sorted(Comparator.comparing(Graph.Lane::replaces).thenComparing(it -> -it.target()))
            .toList();
    return new Graph(nodes, List.copyOf(links), lanes);
  }

  private Stream<Integer> all() {
    return IntStream.range(0, states.size()).boxed();
  }

  private Optional<Integer> number(State state) {
    return state.eIsProxy() ? Optional.empty() : Optional.ofNullable(numbers.get(state.getName()));
  }

  private void add(Transition transition) {
    Optional<Integer> from = number(transition.getSource());
    Optional<Integer> to = number(transition.getTarget());
    if (from.isEmpty() || to.isEmpty()) {
      strays.add(transition);
      return;
    }
    boolean isRate = transition.getKind() == TransitionKind.RATE;
    String meaning =
        transition.getSource().getName()
            + " → "
            + transition.getTarget().getName()
            + (isRate ? ", rate per " + source.timeUnit() : ", probability per step");
    Caption value = source.value(transition, Property.VALUE, meaning, transition.getValue());
    double room = states.size() <= 3 ? 220 : 84;
    String text = Type.PLAIN.shortened((isRate ? "" : "p = ") + value.text(), room);
    links.add(new Graph.Link(from.get(), to.get(), value.saying(text), source.fault(transition)));
  }

  private NodeFace face(State state, double wear) {
    return new NodeFace(
        source.name(state, state.isFailed() ? "Failed state" : "State"),
        runningCost(state),
        state.isFailed(),
        wear,
        source.fault(state),
        verdicts.flatMap(it -> it.inState(state.getName(), state.isFailed())));
  }

  private Caption runningCost(State state) {
    Expression own = state.getRunningCost();
    if (state.isFailed() && own == null) {
      return Caption.of("failed", source.address(state), source.faultTip(state));
    }
    Expression cost = own == null ? component.getRunningCost() : own;
    String meaning = "Running cost per " + source.timeUnit();
    Caption value = source.value(state, Property.RUNNING_COST, meaning, cost);
    String money = (value.text() + " " + source.currency()).strip();
    String full = money + " per " + source.timeUnit();
    return value.saying(
        cost == null
            ? "no running cost"
            : Type.PLAIN.width(full) <= NodeFace.ROOM ? full : money + "/" + source.timeUnit());
  }

  private Stream<Graph.Lane> lanes(Remedy remedy) {
    if (!(remedy instanceof Repair repair)) {
      return states.isEmpty() ? Stream.empty() : Stream.of(lane(remedy, firstWorking(), ""));
    }
    return repair.getOutcomes().stream()
        .flatMap(
            outcome ->
                number(outcome.getState()).stream()
                    .map(
                        target ->
                            lane(
                                repair,
                                target,
                                outcome.getChance() == null
                                    ? ""
                                    : " · " + Source.text(outcome.getChance()))));
  }

  private int firstWorking() {
    return all().filter(at -> !states.get(at).isFailed()).findFirst().orElse(0);
  }

  private Graph.Lane lane(Remedy remedy, int target, String chance) {
    boolean replaces = remedy instanceof Replacement;
    boolean anywhere = remedy.getAllowedFrom().isEmpty();
    List<Integer> sources =
        (anywhere
                ? all().filter(at -> replaces || !states.get(at).isFailed())
                : remedy.getAllowedFrom().stream().flatMap(state -> number(state).stream()))
            .filter(at -> at != target)
            .distinct()
            .toList();
    String text = Type.STRONG.shortened(remedy.getName() + chance, 120);
    // Where lanes vie for room, the one that says least gives way.
    boolean vying = component.getActions().stream().filter(Remedy.class::isInstance).count() > 1;
    int most = !anywhere ? 2 * MOST_BRANCHES : vying && replaces ? 2 : MOST_BRANCHES;
    if (sources.size() > most) {
      text +=
          anywhere
              ? replaces ? " from any state" : " from any working state"
              : " from " + sources.size() + " states";
      sources =
          List.of(
              sources.stream()
                  .max(
                      Comparator.comparing((Integer at) -> states.get(at).isFailed())
                          .thenComparing(at -> at))
                  .orElseThrow());
    }
    String tip =
        (replaces ? "Replacement " : "Repair ")
            + remedy.getName()
            + " leads to "
            + states.get(target).getName()
            + chance.replace(" · ", " with probability ");
    var slot = new Slot(source.address(remedy), Property.NAME);
    return new Graph.Lane(
        sources,
        target,
        replaces,
        Caption.of(text, slot, Caption.lines(source.faultTip(remedy), tip)));
  }
}

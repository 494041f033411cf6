package org.patina.workbench.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.diagram.Diagram;
import org.patina.diagram.Positions;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;

/**
 * What the canvas shows.
 *
 * @param component or the system; empty if the model has none
 * @param components with the systems
 * @param kinds of a system, the component of each part
 * @param offered the components that a new part could be of
 */
record Picture(
    String component,
    List<String> components,
    Sort sort,
    Map<String, String> kinds,
    List<String> offered,
    Diagram diagram,
    Positions positions,
    Scene scene) {
  /** What is drawn. */
  enum Sort {
    /** A component that is, or can become, one of states. */
    GRAPH,
    CURVE,
    SYSTEM
  }

  boolean isGraph() {
    return sort == Sort.GRAPH;
  }

  boolean isSystem() {
    return sort == Sort.SYSTEM;
  }

  /** The state or part of this name. */
  Address node(String name) {
    return isSystem() ? Address.part(component, name) : Address.state(component, name);
  }

  boolean isNode(Address part) {
    return part.equals(node(part.name())) && positions.byState().containsKey(part.name());
  }

  /** The same with some states shifted. */
  Picture shifted(List<String> states, double right, double down) {
    Map<String, Point> moved = new HashMap<>(positions.byState());
    states.forEach(state -> moved.computeIfPresent(state, (name, at) -> at.plus(right, down)));
    var now = new Positions(moved);
    return new Picture(
        component, components, sort, kinds, offered, diagram, now, diagram.scene(now));
  }

  /**
   * The frontmost figure that answers at a point.
   *
   * @param reach how far from an arrow still counts
   */
  Optional<Figure> at(Point point, double reach) {
    Optional<Figure> solid = Optional.empty();
    Optional<Figure> arrow = Optional.empty();
    double nearest = reach;
    for (Figure figure : scene.figures()) {
      if (figure.role() == Figure.Role.ARROW) {
        double distance =
            figure.box().grown(reach).contains(point)
                ? distance(figure, point)
                : Double.POSITIVE_INFINITY;
        if (distance <= nearest) {
          nearest = distance;
          arrow = Optional.of(figure);
        }
      } else if (figure.role() != Figure.Role.DECOR && figure.box().contains(point)) {
        solid = Optional.of(figure);
      }
    }
    return solid.isPresent() ? solid : arrow;
  }

  Optional<Figure> nodeAt(Point point, double reach) {
    return nodes()
        .filter(node -> node.box().grown(reach).contains(point))
        .reduce((back, front) -> front);
  }

  Stream<Figure> nodes() {
    return scene.figures().stream().filter(figure -> figure.role() == Figure.Role.NODE);
  }

  /**
   * What stands for each of some parts: its node, arrows and card, or else all its labels as one.
   */
  List<Figure> of(Set<Address> parts) {
    List<Figure> bodies = new ArrayList<>();
    Map<Address, Box> labels = new LinkedHashMap<>();
    for (Figure figure : scene.figures()) {
      Optional<Address> part = figure.address().filter(parts::contains);
      if (part.isPresent() && figure.role() == Figure.Role.LABEL) {
        labels.merge(part.get(), figure.box(), Box::with);
      } else if (part.isPresent() && figure.role() != Figure.Role.DECOR) {
        bodies.add(figure);
      }
    }
    bodies.forEach(body -> body.address().ifPresent(labels::remove));
    labels.forEach(
        (part, box) ->
            bodies.add(
                new Figure(
                    Figure.Role.LABEL,
                    Optional.of(part),
                    box,
                    List.of(),
                    Optional.empty(),
                    "",
                    List.of())));
    return bodies;
  }

  /** The label to type over for a part: its name, or else its first value. */
  Optional<Figure> mainLabel(Address part) {
    return scene.figures().stream()
        .filter(figure -> figure.slot().filter(slot -> slot.owner().equals(part)).isPresent())
        .min(
            Comparator.comparing(
                    (Figure figure) -> figure.slot().orElseThrow().property() != Property.NAME)
                .thenComparing(figure -> figure.role() != Figure.Role.LABEL));
  }

  Optional<Figure> label(Slot slot) {
    return scene.figures().stream()
        .filter(it -> it.role() == Figure.Role.LABEL && it.slot().equals(Optional.of(slot)))
        .findFirst();
  }

  /**
   * Every part that is shown: states or a system's parts first, then transitions, then the rest.
   */
  List<Address> parts() {
    return scene.figures().stream()
        .flatMap(figure -> figure.address().stream())
        .distinct()
        .sorted(
            Comparator.comparingInt(
                part -> isNode(part) ? 0 : part.kind() == Address.Kind.TRANSITION ? 1 : 2))
        .toList();
  }

  static String stateOf(Figure node) {
    return node.address().orElseThrow().name();
  }

  private static double distance(Figure arrow, Point point) {
    List<Point> line = arrow.line();
    return IntStream.range(1, line.size())
        .mapToDouble(at -> point.distanceTo(line.get(at - 1), line.get(at)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}

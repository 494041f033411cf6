package org.patina.diagram;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;
import org.patina.editing.Address;

/** The built-in editor's places and routes, for an editor that draws a component's graph itself. */
public final class Geometry {
  private final Graph graph;

  Geometry(Graph graph) {
    this.graph = graph;
  }

  /**
   * One arrow.
   *
   * @param part a transition, or the action whose tile holds the arrow
   * @param key that of the action's arrow; empty for a transition
   */
  public record Arrow(Address part, String key) {}

  static String key(String source, String target) {
    return Tile.ARROW + source + "." + target;
  }

  /** Keeps the known places, and finds free ones for the other states. */
  public Positions completed(Positions known) {
    return Vacancies.complete(graph, known);
  }

  /** Points along each arrow, from outline to outline. Empty unless every state has a box. */
  public Map<Arrow, List<Point>> routes(Map<String, Box> states) {
    List<Box> boxes =
        graph.nodes().stream().flatMap(it -> Stream.ofNullable(states.get(it.name()))).toList();
    Map<Arrow, List<Point>> routes = new HashMap<>();
    if (boxes.isEmpty() || boxes.size() < graph.nodes().size()) {
      return routes;
    }
    var router = new Router(graph, boxes);
    for (int at = 0; at < graph.links().size(); at++) {
      Address part = graph.links().get(at).label().address().orElseThrow();
      routes.put(new Arrow(part, ""), router.link(at).line());
    }
    for (int at = 0; at < graph.lanes().size(); at++) {
      Graph.Lane lane = graph.lanes().get(at);
      for (Route route : router.lane(at)) {
        Point start = route.line().get(0);
        int source =
            Collections.min(
                lane.sources(), Comparator.comparingDouble(it -> gap(boxes.get(it), start)));
        String key = key(graph.nodes().get(source).name(), graph.nodes().get(lane.target()).name());
        routes.put(new Arrow(lane.label().address().orElseThrow(), key), route.line());
      }
    }
    return routes;
  }

  private static double gap(Box box, Point point) {
    return Math.hypot(
        Math.max(0, Math.max(box.x() - point.x(), point.x() - box.right())),
        Math.max(0, Math.max(box.y() - point.y(), point.y() - box.bottom())));
  }
}

package org.patina.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/** Routes the arrows of a graph: straight if it can, else in a bow, else along the streets. */
final class Router {
  private static final double CLEARANCE = 5;
  private static final double BETWEEN_TWINS = 30;
  private static final double[] BULGES = {34, 62, 84, 110};
  private static final double[] PROBES = {0.5, 0.35, 0.65};
  private static final double LONGEST_BOW = 560;

  /** Bows of so many arrows into one failure would be a thicket, so they run together instead. */
  private static final int FAN = 5;

  private final Graph graph;
  private final List<Box> nodes;
  private final Crowd crowd;
  private final Point middle;
  private final int[] arrivals;
  private final BitSet roundabout = new BitSet();
  private final Map<Integer, Route> routes = new HashMap<>();
  private final List<List<Route>> lanes = new ArrayList<>();

  Router(Graph graph, List<Box> nodes) {
    this.graph = graph;
    this.nodes = nodes;
    Box area = nodes.stream().reduce(Box::with).orElseThrow();
    middle = area.centre();
    arrivals = new int[nodes.size()];
    graph.links().forEach(link -> arrivals[link.target()]++);
    crowd = new Crowd(area);
    nodes.forEach(node -> crowd.add(node.grown(CLEARANCE)));
    Map<Integer, List<Integer>> blocked = direct();
    if (!blocked.isEmpty() || !graph.lanes().isEmpty()) {
      roundabout(blocked);
    }
  }

  /** The nodes and the routes. */
  Crowd crowd() {
    return crowd;
  }

  Route link(int number) {
    return Objects.requireNonNull(routes.get(number));
  }

  /** Whether other arrows may join a link, so that only its start is surely its own. */
  boolean isShared(int number) {
    return roundabout.get(number);
  }

  List<Route> lane(int number) {
    return lanes.get(number);
  }

  /** Returns the links that found no way, by their target. */
  private Map<Integer, List<Integer>> direct() {
    Map<Integer, List<Integer>> pairs = new LinkedHashMap<>();
    List<Integer> loops = new ArrayList<>();
    for (int at = 0; at < graph.links().size(); at++) {
      Graph.Link link = graph.links().get(at);
      int low = Math.min(link.source(), link.target());
      int high = Math.max(link.source(), link.target());
      (low == high
              ? loops
              : pairs.computeIfAbsent(low * nodes.size() + high, it -> new ArrayList<>()))
          .add(at);
    }
    Map<Integer, List<Integer>> blocked = new TreeMap<>();
    for (List<Integer> twins : pairs.values()) {
      List<Double> used = new ArrayList<>();
      for (int number : twins) {
        Graph.Link link = graph.links().get(number);
        double bulge = BETWEEN_TWINS * ((twins.size() - 1) / 2.0 - twins.indexOf(number));
        bow(link, bulge, used)
            .ifPresentOrElse(
                route -> keep(number, route),
                () -> blocked.computeIfAbsent(link.target(), it -> new ArrayList<>()).add(number));
      }
    }
    Map<Integer, Integer> counts = new HashMap<>();
    for (int number : loops) {
      int node = graph.links().get(number).source();
      keep(number, loop(nodes.get(node), counts.merge(node, 1, Integer::sum) - 1));
    }
    return blocked;
  }

  private void keep(int number, Route route) {
    routes.put(number, route);
    crowd.add(route);
  }

  /** Bulges are to the left as seen from the earlier state, so that both directions share them. */
  private Optional<Route> bow(Graph.Link link, double wanted, List<Double> used) {
    Box source = nodes.get(link.source());
    Box target = nodes.get(link.target());
    Point from = source.centre();
    Point to = target.centre();
    int way = link.source() < link.target() ? 1 : -1;
    boolean many = nodes.size() > Streets.FEW;
    boolean fans = graph.nodes().get(link.target()).failed() && arrivals[link.target()] >= FAN;
    boolean near = Route.distance(from, to) <= (many ? 0.7 : 1) * LONGEST_BOW;
    if (many && fans && !near) {
      return Optional.empty();
    }
    double inward =
        (to.y() - from.y()) * (middle.x() - from.x())
            - (to.x() - from.x()) * (middle.y() - from.y());
    int outward = inward > 0 ? -way : inward < 0 ? way : 1;
    for (int attempt = -1; attempt < (near && !fans ? 2 * BULGES.length : 0); attempt++) {
      double bulge =
          attempt < 0 ? wanted : BULGES[attempt / 2] * (attempt % 2 == 0 ? outward : -outward);
      if (Math.abs(bulge) <= BULGES[BULGES.length - 1]
          && (used.isEmpty() || used.stream().allMatch(other -> Math.abs(other - bulge) > 20))
          && !isPlainlyBlocked(Curves.arc(source, target, way * bulge), source, target)) {
        Route route = Curves.bow(source, target, way * bulge);
        if (!crowd.blocks(route.line(), source.grown(CLEARANCE), target.grown(CLEARANCE))) {
          used.add(bulge);
          return Optional.of(route);
        }
      }
    }
    return Optional.empty();
  }

  /** Most attempts fail, and a few points tell that sooner than the whole route does. */
  private boolean isPlainlyBlocked(List<Point> arc, Box source, Box target) {
    for (double share : PROBES) {
      Point point = Route.on(arc, share);
      if (crowd.isTaken(new Box(point.x(), point.y(), 0, 0))
          && !source.grown(CLEARANCE).contains(point)
          && !target.grown(CLEARANCE).contains(point)) {
        return true;
      }
    }
    return false;
  }

  /** On the first side that is free. */
  private Route loop(Box node, int earlier) {
    Box own = node.grown(CLEARANCE);
    return IntStream.of(0, 2, 1, 3)
        .mapToObj(side -> Curves.loop(node, side, 26 + 12 * Math.min(3, earlier / 2)))
        .min(
            Comparator.comparingInt(
                route ->
                    (crowd.blocks(route.line(), own, own) ? 2 : 0)
                        + (crowd.isCrossed(Shapes.around(route.line()), other -> false) ? 1 : 0)))
        .orElseThrow();
  }

  private void roundabout(Map<Integer, List<Integer>> blocked) {
    var streets = new Streets(nodes);
    routes.forEach(
        (number, route) -> {
          Graph.Link link = graph.links().get(number);
          streets.occupy(link.source(), link.target(), route);
          streets.cross(route.line());
        });
    var detours = new Detours(streets, nodes);
    blocked.forEach(
        (target, numbers) -> {
          List<Route> found =
              detours.into(
                  target, numbers.stream().map(it -> graph.links().get(it).source()).toList());
          for (int at = 0; at < numbers.size(); at++) {
            keep(numbers.get(at), found.get(at));
            roundabout.set(numbers.get(at));
          }
        });
    for (Graph.Lane lane : graph.lanes()) {
      List<Route> branches =
          detours.into(lane.target(), lane.sources()).stream().map(Route::branch).toList();
      branches.forEach(crowd::add);
      lanes.add(branches);
    }
  }
}

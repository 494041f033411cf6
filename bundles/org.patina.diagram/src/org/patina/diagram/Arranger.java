package org.patina.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/**
 * Places states: layers from left to right, folded into rows that run to and fro. A failure that
 * several states lead to gets a row of its own, so that its arrows fan in.
 */
final class Arranger {
  /** From one row of states to the next. */
  static final double ROW = 150;

  /** The canvas's size, less the heading's and the cards' share. */
  private static final double WIDE = 620;

  private static final double TALL = 520;
  private static final double FURNITURE = 200;

  private final Graph graph;
  private final List<Integer> hubs;
  private final List<List<Integer>> layers = new ArrayList<>();
  private final double pitch;

  private Arranger(Graph graph) {
    this.graph = graph;
    hubs = states().filter(this::isHub).toList();
    int tallest = Math.max(4, (int) Math.ceil(Math.sqrt(graph.nodes().size())));
    List<Integer> others = states().filter(state -> !hubs.contains(state)).toList();
    for (List<Integer> layer : Layers.of(graph, others)) {
      layers.addAll(chunks(layer, tallest));
    }
    pitch = pitch(graph);
  }

  static Positions arrange(Graph graph) {
    return graph.nodes().isEmpty() ? Positions.NONE : new Arranger(graph).best();
  }

  /** From one column of states to the next, with room for the labels between them. */
  static double pitch(Graph graph) {
    double node = graph.nodes().stream().mapToDouble(Graph.Node::width).max().orElse(0);
    double label =
        graph.links().stream()
            .filter(link -> !graph.nodes().get(link.target()).failed() || isOnlyWay(graph, link))
            .mapToDouble(link -> Type.PLAIN.width(link.label().text()))
            .max()
            .orElse(0);
    double least = graph.nodes().size() <= 3 ? 96 : 56;
    return 20 * Math.ceil((node + Math.max(least, label + 16)) / 20);
  }

  private static boolean isOnlyWay(Graph graph, Graph.Link link) {
    return graph.links().stream()
        .noneMatch(other -> other.target() == link.target() && other.source() != link.source());
  }

  private Stream<Integer> states() {
    return IntStream.range(0, graph.nodes().size()).boxed();
  }

  private boolean isHub(int state) {
    return graph.nodes().get(state).failed()
        && graph.links().stream()
                .filter(it -> it.target() == state && !graph.nodes().get(it.source()).failed())
                .map(Graph.Link::source)
                .distinct()
                .count()
            > 1;
  }

  /** The folding that can be shown largest, with the longest rows among equals. */
  private Positions best() {
    Map<String, Point> best = Map.of();
    double least = Double.POSITIVE_INFINITY;
    for (int columns = Math.min(layers.size(), 40);
        columns >= Math.min(layers.size(), 3);
        columns--) {
      Map<String, Point> places = folded(columns);
      Box box = Shapes.around(List.copyOf(places.values()));
      // With more than two rows, arrows to a hub must go round other states.
      double clutter = !hubs.isEmpty() && layers.size() > 2 * columns ? 1.4 : 1;
      double shrink =
          clutter
              * Math.max(
                  Math.max(1, (box.width() + NodeFace.WIDTH) / WIDE),
                  (box.height() + NodeFace.HEIGHT + FURNITURE) / TALL);
      if (shrink < least) {
        least = shrink;
        best = places;
      }
    }
    Box box = Shapes.around(List.copyOf(best.values()));
    double right = 10 * Math.rint(Math.max(60, Page.STAGE.centre().x() - box.width() / 2) / 10);
    double down = 10 * Math.rint(Math.max(60, Page.STAGE.centre().y() - box.height() / 2) / 10);
    Map<String, Point> centred = new HashMap<>();
    best.forEach((name, at) -> centred.put(name, at.plus(right - box.x(), down - box.y())));
    return new Positions(centred);
  }

  private Map<String, Point> folded(int columns) {
    Map<String, Point> places = new HashMap<>();
    List<List<List<Integer>>> rows = chunks(layers, columns);
    // Between two rows, the failures are in sight of every state.
    int aboveHubs = rows.size() == 2 && hubs.size() < columns - 1 ? 0 : rows.size() - 1;
    double top = 0;
    for (int row = 0; row < rows.size(); row++) {
      int tallest = rows.get(row).stream().mapToInt(List::size).max().orElse(1);
      for (int at = 0; at < rows.get(row).size(); at++) {
        List<Integer> layer = rows.get(row).get(at);
        double x = pitch * (row % 2 == 0 ? at : columns - 1 - at);
        // In a large graph, half steps would block the ways between the rows.
        double indent = (tallest - layer.size()) / 2.0;
        double y = top + ROW * (graph.nodes().size() > 20 ? Math.floor(indent) : indent);
        for (int state : layer) {
          places.put(graph.nodes().get(state).name(), new Point(x, y));
          y += ROW;
        }
      }
      top += ROW * tallest;
      if (row == aboveHubs) {
        for (List<Integer> line : chunks(hubs, Math.max(2, columns))) {
          for (int at = 0; at < line.size(); at++) {
            double x = pitch * (at + (columns - line.size()) / 2.0);
            places.put(graph.nodes().get(line.get(at)).name(), new Point(x, top));
          }
          top += ROW;
        }
      }
    }
    return places;
  }

  private static <T> List<List<T>> chunks(List<T> items, int size) {
    return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
        .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
        .toList();
  }
}

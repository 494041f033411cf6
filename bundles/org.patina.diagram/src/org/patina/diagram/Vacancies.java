package org.patina.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/** Finds free places for the states that have none. */
final class Vacancies {
  private static final double CLEARANCE = 30;

  private final Graph graph;
  private final double pitch;
  private final Map<Integer, Point> places = new TreeMap<>();
  private final List<Box> taken = new ArrayList<>();

  private Vacancies(Graph graph) {
    this.graph = graph;
    pitch = Arranger.pitch(graph);
  }

  static Positions complete(Graph graph, Positions known) {
    var vacancies = new Vacancies(graph);
    List<Integer> homeless = new ArrayList<>();
    for (int state = 0; state < graph.nodes().size(); state++) {
      Point place = known.byState().get(graph.nodes().get(state).name());
      if (place == null) {
        homeless.add(state);
      } else {
        vacancies.put(state, place);
      }
    }
    if (vacancies.places.isEmpty()) {
      return Arranger.arrange(graph);
    }
    homeless.forEach(state -> vacancies.put(state, vacancies.near(vacancies.anchor(state), state)));
    Map<String, Point> all = new HashMap<>();
    vacancies.places.forEach((state, at) -> all.put(graph.nodes().get(state).name(), at));
    return new Positions(all);
  }

  private void put(int state, Point place) {
    places.put(state, place);
    taken.add(graph.nodes().get(state).at(place).grown(CLEARANCE));
  }

  /** The place of a state that leads to it, or that it leads to, or of the last one. */
  private Point anchor(int state) {
    return Stream.concat(
            graph.links().stream().filter(it -> it.target() == state).map(Graph.Link::source),
            graph.links().stream().filter(it -> it.source() == state).map(Graph.Link::target))
        .flatMap(other -> Optional.ofNullable(places.get(other)).stream())
        .findFirst()
        .orElseGet(() -> List.copyOf(places.values()).get(places.size() - 1));
  }

  /** Searches ever wider rings, preferring what keeps the page narrow, then the right. */
  private Point near(Point anchor, int state) {
    Box page = taken.stream().reduce(Page.STAGE, Box::with);
    for (int ring = 1; ; ring++) {
      Point best = null;
      double least = Double.POSITIVE_INFINITY;
      for (int down = -ring; down <= ring; down++) {
        for (int right = -ring; right <= ring; right += Math.abs(down) == ring ? 1 : 2 * ring) {
          Point place = anchor.plus(right * pitch, down * Arranger.ROW);
          Box box = graph.nodes().get(state).at(place);
          double cost =
              Math.hypot(right - 0.3, down - 0.2)
                  + (box.right() > page.right() || box.x() < page.x() ? 1 : 0)
                  + (box.y() < page.y() ? 2 : 0);
          if (cost < least && taken.stream().noneMatch(box::overlaps)) {
            least = cost;
            best = place;
          }
        }
      }
      if (best != null) {
        return best;
      }
    }
  }
}

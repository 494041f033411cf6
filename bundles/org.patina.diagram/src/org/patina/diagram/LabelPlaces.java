package org.patina.diagram;

import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/** Finds a place for the label of an arrow, clear of nodes, other labels and, if it can, arrows. */
record LabelPlaces(Crowd crowd) {
  private static final double[] SHARES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9};
  private static final double ASIDE = 2;

  /** Half way from a node to the nearest street. */
  private static final double STUB = 12.5;

  /** How much of an arrow must show beside a label that lies on it. */
  private static final double SHOWING = 44;

  /**
   * Takes the place that it returns. Empty if there is no room along any of the routes.
   *
   * @param atStart whether it belongs near a route's start, rather than its middle
   */
  Optional<Box> take(List<Route> routes, boolean atStart, double width, double height) {
    Box crossed = null;
    for (Route route : routes) {
      double length = length(route.own());
      for (int at = 0; at < SHARES.length; at++) {
        double along = at == 0 ? middle(route.own(), length) : SHARES[at] * length;
        double distance = atStart ? Math.min(length, STUB + 6 * at * at) : along;
        for (Box box : around(route.own(), distance, length, width, height)) {
          if (!crowd.isTaken(box)) {
            if (!crowd.isCrossed(box, other -> other.own().equals(route.own()))) {
              crowd.add(box.grown(1));
              return Optional.of(box);
            }
            crossed = crossed == null ? box : crossed;
          }
        }
      }
    }
    Optional<Box> found = Optional.ofNullable(crossed);
    found.ifPresent(box -> crowd.add(box.grown(1)));
    return found;
  }

  static double length(List<Point> line) {
    double length = 0;
    for (int at = 1; at < line.size(); at++) {
      length += Route.distance(line.get(at - 1), line.get(at));
    }
    return length;
  }

  /** How far along the middle lies: that of a long straight stretch, if there is one. */
  private static double middle(List<Point> line, double length) {
    double middle = length / 2;
    double longest = length / 4;
    double passed = 0;
    for (int at = 1; at < line.size(); at++) {
      double piece = Route.distance(line.get(at - 1), line.get(at));
      if (piece > longest) {
        longest = piece;
        middle = passed + piece / 2;
      }
      passed += piece;
    }
    return middle;
  }

  /** On the line if that leaves enough of it, then above or to its right, then opposite. */
  private static List<Box> around(
      List<Point> line, double distance, double length, double width, double height) {
    int at = 1;
    double left = distance;
    while (at < line.size() - 1 && left > Route.distance(line.get(at - 1), line.get(at))) {
      left -= Route.distance(line.get(at - 1), line.get(at));
      at++;
    }
    Point from = line.get(at - 1);
    Point to = line.get(at);
    double piece = Route.distance(from, to);
    if (piece == 0) {
      return List.of();
    }
    Point point = Route.between(from, to, left / piece);
    double across = (to.x() - from.x()) / piece;
    double down = (to.y() - from.y()) / piece;
    double away = (Math.abs(down) * width + Math.abs(across) * height) / 2 + ASIDE;
    away *= across > 0 || (across == 0 && down > 0) ? 1 : -1;
    Box one = Shapes.around(point.plus(down * away, -across * away), width, height);
    Box other = Shapes.around(point.plus(-down * away, across * away), width, height);
    double hidden = Math.min(width / Math.abs(across), height / Math.abs(down));
    return Math.min(distance, length - distance) >= (hidden + SHOWING) / 2
        ? List.of(Shapes.around(point, width, height), one, other)
        : List.of(one, other);
  }
}

package org.patina.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/**
 * Upright and level lines that run past the nodes, for arrows that must go round. A crossing of two
 * lines is a number, counted row by row; a stretch is twice that, plus 0 for the one to its right
 * or 1 for the one below.
 */
final class Streets {
  private static final double CLEARANCE = 7;
  private static final double RING = 24;
  private static final double BETWEEN_RINGS = 19;
  private static final int CROSSING_TOLL = 70;

  /** How far a node's lines lie from its middle, given half its size. */
  private static final List<DoubleUnaryOperator> OFFSETS =
      List.of(
          half -> half + RING,
          half -> 0,
          half -> half / 2,
          half -> half + RING + BETWEEN_RINGS,
          half -> half + RING + 2 * BETWEEN_RINGS);

  /** So many of the offsets give every node a way out. */
  private static final int NEEDED = 2;

  /** Up to this many nodes get more lines, so that arrows can keep apart. */
  static final int FEW = 30;

  /**
   * Where a street meets a node.
   *
   * @param crossing the first one outside it
   * @param axis 0 if the street is level, 1 if upright
   */
  record Door(Point point, int crossing, int axis, double cost) {}

  private final double[] xs;
  private final double[] ys;
  private final boolean[] blocked;
  private final int[] tolls;
  private final List<List<Point>> ends = new ArrayList<>();
  private final List<Box> nodes;

  Streets(List<Box> nodes) {
    this.nodes = nodes;
    xs = lines(nodes, box -> box.centre().x(), Box::width);
    ys = lines(nodes, box -> box.centre().y(), Box::height);
    blocked = new boolean[xs.length * ys.length];
    tolls = new int[2 * blocked.length];
    for (Box node : nodes) {
      ends.add(new ArrayList<>());
      Box kept = node.grown(CLEARANCE);
      int left = after(xs, kept.x());
      int right = after(xs, kept.right());
      for (int row = after(ys, kept.y()); row < after(ys, kept.bottom()); row++) {
        Arrays.fill(blocked, row * xs.length + left, row * xs.length + right, true);
      }
    }
  }

  int crossings() {
    return blocked.length;
  }

  Point point(int crossing) {
    return new Point(x(crossing), y(crossing));
  }

  double x(int crossing) {
    return xs[crossing % xs.length];
  }

  double y(int crossing) {
    return ys[crossing / xs.length];
  }

  /** The next crossing along an axis, one way or the other; -1 if there is no way. */
  int next(int crossing, int axis, int way) {
    int place = (axis == 0 ? crossing % xs.length : crossing / xs.length) + way;
    int next = crossing + way * (axis == 0 ? 1 : xs.length);
    return place < 0 || place >= (axis == 0 ? xs : ys).length || blocked[next] ? -1 : next;
  }

  /** What it costs, beside its length, to go between two neighbours. */
  int toll(int one, int other, int axis) {
    return tolls[2 * Math.min(one, other) + axis];
  }

  /** Makes later arrows shun the stretch between two neighbours, and the crossings at its ends. */
  void occupy(int one, int other) {
    int axis = Math.abs(one - other) == 1 ? 0 : 1;
    tolls[2 * Math.min(one, other) + axis] += (int) (4 * Route.distance(point(one), point(other)));
    tolls[2 * one + 1 - axis] += CROSSING_TOLL / 2;
  }

  /** Makes later arrows shun the places where one starts and ends. */
  void occupy(int source, int target, Route route) {
    ends.get(source).add(route.line().get(0));
    if (route.own().equals(route.line())) {
      ends.get(target).add(route.tip());
    }
  }

  /** Makes later arrows shun crossing one that does not keep to the streets. */
  void cross(List<Point> line) {
    for (int at = 1; nodes.size() <= FEW && at < line.size(); at++) {
      Point from = line.get(at - 1);
      Point to = line.get(at);
      Box box = Box.between(from, to);
      for (int column = after(xs, box.x()); column < after(xs, box.right()); column++) {
        double y = Route.between(from, to, (xs[column] - from.x()) / (to.x() - from.x())).y();
        tolls[2 * (Math.max(0, after(ys, y) - 1) * xs.length + column) + 1] += CROSSING_TOLL;
        // A level street that grazes a bow is as bad as one that crosses it.
        for (int row = after(ys, y - CLEARANCE);
            box.height() < box.width() / 3 && row < after(ys, y + CLEARANCE);
            row++) {
          tolls[2 * (row * xs.length + column)] += CROSSING_TOLL;
        }
      }
      for (int row = after(ys, box.y()); row < after(ys, box.bottom()); row++) {
        double x = Route.between(from, to, (ys[row] - from.y()) / (to.y() - from.y())).x();
        tolls[2 * (row * xs.length + Math.max(0, after(xs, x) - 1))] += CROSSING_TOLL;
      }
    }
  }

  List<Door> doors(int node) {
    Box box = nodes.get(node);
    Box kept = box.grown(CLEARANCE);
    Box rim = box.grown(Curves.GAP);
    Box flat = box.grown(-NodeFace.RADIUS);
    List<Door> doors = new ArrayList<>();
    for (int column = after(xs, flat.x()); column < after(xs, flat.right()); column++) {
      add(doors, node, new Point(xs[column], rim.y()), column, after(ys, kept.y()) - 1, 1);
      add(doors, node, new Point(xs[column], rim.bottom()), column, after(ys, kept.bottom()), 1);
    }
    for (int row = after(ys, flat.y()); row < after(ys, flat.bottom()); row++) {
      add(doors, node, new Point(rim.x(), ys[row]), after(xs, kept.x()) - 1, row, 0);
      add(doors, node, new Point(rim.right(), ys[row]), after(xs, kept.right()), row, 0);
    }
    return doors;
  }

  private void add(List<Door> doors, int node, Point point, int column, int row, int axis) {
    int crossing = row * xs.length + column;
    if (blocked[crossing]) {
      return;
    }
    Point centre = nodes.get(node).centre();
    double cost =
        Route.distance(point, point(crossing))
            + 1.6 * Math.abs(axis == 0 ? point.y() - centre.y() : point.x() - centre.x())
            + (point.y() < centre.y() && axis == 1 ? 0 : 8);
    for (Point end : ends.get(node)) {
      // Between neighbours in a row there is room for one arrow and its label.
      cost += Route.distance(end, point) < (axis == 0 ? 30 : 13) ? 260 : 0;
    }
    doors.add(new Door(point, crossing, axis, cost));
  }

  /** Through and beside each node, leaving out those that another is close to. */
  private static double[] lines(
      List<Box> nodes, ToDoubleFunction<Box> middle, ToDoubleFunction<Box> size) {
    boolean few = nodes.size() <= FEW;
    double apart = few ? 9 : 14;
    var lines = new TreeSet<Double>();
    for (DoubleUnaryOperator offset : few ? OFFSETS : OFFSETS.subList(0, NEEDED)) {
      boolean spare = OFFSETS.indexOf(offset) >= NEEDED;
      for (Box node : nodes) {
        for (int way = -1; way <= 1; way += 2) {
          double line =
              middle.applyAsDouble(node) + way * offset.applyAsDouble(size.applyAsDouble(node) / 2);
          Double close = lines.higher(line - apart);
          Predicate<Box> hugs =
              box -> {
                double gap =
                    Math.abs(line - middle.applyAsDouble(box)) - size.applyAsDouble(box) / 2;
                return gap > 0 && gap < RING;
              };
          if ((close == null || close >= line + apart)
              && !(spare && nodes.stream().anyMatch(hugs))) {
            lines.add(line);
          }
        }
      }
    }
    return lines.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The index of the first line past a place. */
  private static int after(double[] lines, double place) {
    int found = Arrays.binarySearch(lines, place);
    return found >= 0 ? found + 1 : -found - 1;
  }
}

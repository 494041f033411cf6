package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/** What has been drawn so far, sorted into squares so that a free place is quick to tell. */
final class Crowd {
  private static final double SMALLEST_SQUARE = 96;
  private static final int MOST_ACROSS = 64;

  private record Stroke(Point from, Point to, Route route) {}

  private final Box area;
  private final double side;
  private final int columns;
  private final int rows;
  private final List<List<Box>> boxes = new ArrayList<>();
  private final List<List<Stroke>> strokes = new ArrayList<>();

  /** What lies outside the area counts to its rim. */
  Crowd(Box area) {
    this.area = area;
    side = Math.max(SMALLEST_SQUARE, Math.max(area.width(), area.height()) / MOST_ACROSS);
    columns = (int) (area.width() / side) + 1;
    rows = (int) (area.height() / side) + 1;
    for (int square = 0; square < columns * rows; square++) {
      boxes.add(new ArrayList<>());
      strokes.add(new ArrayList<>());
    }
  }

  void add(Box box) {
    anySquare(box, square -> !boxes.get(square).add(box));
  }

  void add(Route route) {
    List<Point> line = route.own();
    for (int at = 1; at < line.size(); at++) {
      var stroke = new Stroke(line.get(at - 1), line.get(at), route);
      anySquare(stroke.from, stroke.to, square -> !strokes.get(square).add(stroke));
    }
  }

  boolean isTaken(Box box) {
    return anySquare(
        box,
        square -> {
          for (Box other : boxes.get(square)) {
            if (other.overlaps(box)) {
              return true;
            }
          }
          return false;
        });
  }

  /** Whether an arrow runs through a box, other than one that may. */
  boolean isCrossed(Box box, Predicate<Route> allowed) {
    return anySquare(
        box,
        square -> {
          for (Stroke stroke : strokes.get(square)) {
            if (cuts(stroke.from, stroke.to, box) && !allowed.test(stroke.route)) {
              return true;
            }
          }
          return false;
        });
  }

  /** Whether a line runs through any box but those that hold its ends. */
  boolean blocks(List<Point> line, Box source, Box target) {
    for (int at = 1; at < line.size(); at++) {
      Point from = line.get(at - 1);
      Point to = line.get(at);
      IntPredicate blocked =
          square -> {
            for (Box box : boxes.get(square)) {
              if (cuts(from, to, box) && !box.equals(source) && !box.equals(target)) {
                return true;
              }
            }
            return false;
          };
      if (anySquare(from, to, blocked)) {
        return true;
      }
    }
    return false;
  }

  private static boolean cuts(Point from, Point to, Box box) {
    if (Math.max(from.x(), to.x()) <= box.x()
        || Math.min(from.x(), to.x()) >= box.right()
        || Math.max(from.y(), to.y()) <= box.y()
        || Math.min(from.y(), to.y()) >= box.bottom()) {
      return false;
    }
    double across = to.x() - from.x();
    double down = to.y() - from.y();
    double aside =
        across * (box.y() + box.height() / 2 - from.y())
            - down * (box.x() + box.width() / 2 - from.x());
    return 2 * Math.abs(aside) <= Math.abs(across) * box.height() + Math.abs(down) * box.width();
  }

  private boolean anySquare(Point from, Point to, IntPredicate test) {
    int pieces = 1 + (int) ((Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y())) / side);
    double across = (to.x() - from.x()) / pieces;
    double down = (to.y() - from.y()) / pieces;
    for (int piece = 0; piece < pieces; piece++) {
      double x = from.x() + piece * across + (across < 0 ? across : 0);
      double y = from.y() + piece * down + (down < 0 ? down : 0);
      if (anySquare(new Box(x, y, Math.abs(across), Math.abs(down)), test)) {
        return true;
      }
    }
    return false;
  }

  private boolean anySquare(Box box, IntPredicate test) {
    int left = index(box.x() - area.x(), columns);
    int right = index(box.right() - area.x(), columns);
    int bottom = index(box.bottom() - area.y(), rows);
    for (int row = index(box.y() - area.y(), rows); row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        if (test.test(row * columns + column)) {
          return true;
        }
      }
    }
    return false;
  }

  private int index(double distance, int count) {
    return Math.max(0, Math.min(count - 1, (int) (distance / side)));
  }
}

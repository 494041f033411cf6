package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/** Cuts lines and areas to a plot, and thins them to the points that can be seen. */
final class Outlines {
  private static final double UNSEEN = 0.2;

  private Outlines() {}

  static boolean isPlaced(Point point) {
    return !Double.isNaN(point.x()) && !Double.isNaN(point.y());
  }

  /** The stretches of a line that lie in a box. A point with no place makes a gap. */
  static List<List<Point>> lineWithin(List<Point> points, Box box) {
    List<List<Point>> runs = new ArrayList<>();
    List<Point> run = new ArrayList<>();
    for (int at = 0; at < points.size(); at++) {
      Point point = points.get(at);
      boolean inside = box.contains(point);
      if (at > 0 && !(inside && !run.isEmpty())) {
        List<Point> part = stretchWithin(points.get(at - 1), point, box);
        if (!part.isEmpty()) {
          run.addAll(part.subList(run.isEmpty() ? 0 : 1, inside ? 1 : 2));
        }
      }
      if (inside) {
        run.add(point);
      } else if (!run.isEmpty()) {
        runs.add(run);
        run = new ArrayList<>();
      }
    }
    if (!run.isEmpty()) {
      runs.add(run);
    }
    return runs;
  }

  /** The ends of the part of a straight stretch that lies in a box; empty if none does. */
  static List<Point> stretchWithin(Point from, Point to, Box box) {
    double first = 0;
    double last = 1;
    for (int side = 0; side < 4; side++) {
      double before = depth(from, box, side);
      double after = depth(to, box, side);
      if (before < 0 && after < 0) {
        return List.of();
      } else if (before < 0) {
        first = Math.max(first, before / (before - after));
      } else if (after < 0) {
        last = Math.min(last, before / (before - after));
      }
    }
    return first <= last && isPlaced(from) && isPlaced(to)
        ? List.of(along(from, to, first), along(from, to, last))
        : List.of();
  }

  /** Sutherland and Hodgman's clipping. */
  static List<Point> areaWithin(List<Point> corners, Box box) {
    List<Point> kept = corners;
    for (int side = 0; side < 4; side++) {
      List<Point> next = new ArrayList<>();
      for (int at = 0; at < kept.size(); at++) {
        Point from = kept.get(at);
        Point to = kept.get((at + 1) % kept.size());
        double before = depth(from, box, side);
        double after = depth(to, box, side);
        if (before >= 0) {
          next.add(from);
        }
        if ((before >= 0) != (after >= 0)) {
          next.add(along(from, to, before / (before - after)));
        }
      }
      kept = next;
    }
    return kept;
  }

  private static double depth(Point point, Box box, int side) {
    return switch (side) {
      case 0 -> point.x() - box.x();
      case 1 -> box.right() - point.x();
      case 2 -> point.y() - box.y();
      default -> box.bottom() - point.y();
    };
  }

  static Point along(Point from, Point to, double share) {
    return from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
  }

  private record Stretch(int from, int to, int farthest, double squared) {}

  /** Douglas and Peucker's thinning, the worst stretch first, so that peaks and jumps stay. */
  static List<Point> thinned(List<Point> points, int most) {
    if (points.isEmpty()) {
      return points;
    }
    var kept = new BitSet();
    kept.set(0);
    kept.set(points.size() - 1);
    var open =
        new PriorityQueue<>(
            Comparator.comparingDouble((Stretch it) -> -it.squared)
                .thenComparingInt(Stretch::from));
    open.add(stretch(points, 0, points.size() - 1));
    for (int count = 2; count < most && open.element().squared > UNSEEN * UNSEEN; count++) {
      Stretch worst = open.remove();
      kept.set(worst.farthest);
      open.add(stretch(points, worst.from, worst.farthest));
      open.add(stretch(points, worst.farthest, worst.to));
    }
    return kept.stream()
        .mapToObj(points::get)
        .map(it -> new Point(Sheet.tenth(it.x()), Sheet.tenth(it.y())))
        .toList();
  }

  private static Stretch stretch(List<Point> points, int from, int to) {
    Point start = points.get(from);
    double across = points.get(to).x() - start.x();
    double down = points.get(to).y() - start.y();
    double length = across * across + down * down;
    int farthest = from;
    double worst = 0;
    for (int at = from + 1; at < to; at++) {
      double x = points.get(at).x() - start.x();
      double y = points.get(at).y() - start.y();
      double share = length == 0 ? 0 : Math.max(0, Math.min(1, (x * across + y * down) / length));
      double squared =
          (x - share * across) * (x - share * across) + (y - share * down) * (y - share * down);
      if (squared > worst) {
        worst = squared;
        farthest = at;
      }
    }
    return new Stretch(from, to, farthest, worst);
  }
}

package org.patina.diagram;

import java.util.List;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/** Straight arrows, bows and loops. */
final class Curves {
  /** Between a node and the ends of its arrows. */
  static final double GAP = 1.5;

  private Curves() {}

  /**
   * A cubic curve from the middle of one node to that of another.
   *
   * @param bulge how far its middle lies to the left of the straight way
   */
  static List<Point> arc(Box source, Box target, double bulge) {
    Point from = source.centre();
    Point to = target.centre();
    double push = bulge / 0.75 / Math.max(1, Route.distance(from, to));
    double right = push * (to.y() - from.y());
    double down = push * (from.x() - to.x());
    return List.of(
        from,
        Route.between(from, to, 0.25).plus(right, down),
        Route.between(from, to, 0.75).plus(right, down),
        to);
  }

  /** The part of an {@link #arc} from rim to rim. */
  static Route bow(Box source, Box target, double bulge) {
    List<Point> cubic = arc(source, target, bulge);
    double start = rim(cubic, source, 0, 1);
    double end = rim(cubic, target, 1, 0);
    if (start >= end) {
      return Route.along(cubic, bulge == 0);
    }
    return Route.along(
        List.of(
            Route.blossom(cubic, start, start, start),
            Route.blossom(cubic, start, start, end),
            Route.blossom(cubic, start, end, end),
            Route.blossom(cubic, end, end, end)),
        bulge == 0);
  }

  /** A loop on one side of a node: 0 is the top, and the others follow clockwise. */
  static Route loop(Box node, int side, double reach) {
    int right = side == 1 ? 1 : side == 3 ? -1 : 0;
    int down = side == 2 ? 1 : side == 0 ? -1 : 0;
    Point foot =
        node.centre().plus(right * (node.width() / 2 + GAP), down * (node.height() / 2 + GAP));
    Point top = foot.plus(right * reach / 0.75, down * reach / 0.75);
    double narrow = 0.45 * reach;
    return Route.along(
        List.of(
            foot.plus(down * narrow, -right * narrow),
            top.plus(down * reach, -right * reach),
            top.plus(-down * reach, right * reach),
            foot.plus(-down * narrow, right * narrow)),
        false);
  }

  private static double rim(List<Point> cubic, Box node, double inside, double outside) {
    Point centre = node.centre();
    double in = inside;
    double out = outside;
    double length = Route.distance(cubic.get(0), cubic.get(3));
    while (Math.abs(in - out) * length > 0.2) {
      double middle = (in + out) / 2;
      if (holds(node, centre, Route.on(cubic, middle))) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return out;
  }

  private static boolean holds(Box node, Point centre, Point point) {
    double radius = NodeFace.RADIUS;
    double across = Math.max(0, Math.abs(point.x() - centre.x()) - node.width() / 2 + radius);
    double down = Math.max(0, Math.abs(point.y() - centre.y()) - node.height() / 2 + radius);
    return across * across + down * down < (radius + GAP) * (radius + GAP);
  }
}

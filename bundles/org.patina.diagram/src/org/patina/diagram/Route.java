package org.patina.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/**
 * The way that an arrow takes.
 *
 * @param line points along all of it
 * @param own points along the part before it joins another arrow
 * @param curve what is drawn: a start, and then cubic Bézier curves
 * @param arrives whether the curve goes all the way, and so needs a head
 */
record Route(List<Point> line, List<Point> own, List<Point> curve, boolean arrives) {
  static final double HEAD = 9;
  private static final double CORNER = 9;
  private static final int PIECES = 12;

  /** Along one cubic curve. */
  static Route along(List<Point> cubic, boolean straight) {
    int pieces = straight ? 1 : PIECES;
    List<Point> line = new ArrayList<>(pieces + 1);
    for (int at = 0; at <= pieces; at++) {
      line.add(on(cubic, (double) at / pieces));
    }
    return new Route(line, line, cubic, true);
  }

  /** Through corners, which are rounded, drawn all the way. */
  static Route through(List<Point> line, List<Point> own) {
    return new Route(line, own, rounded(line), true);
  }

  /** The same, drawn only until it has turned into the arrow that it joins. */
  Route branch() {
    int size = own.size();
    if (own.equals(line)) {
      return this;
    }
    List<Point> drawn = new ArrayList<>(own);
    if (size < line.size() && line.get(size - 1).equals(own.get(size - 1))) {
      drawn.add(toward(own.get(size - 1), line.get(size), 2 * CORNER));
      List<Point> curve = rounded(drawn);
      return new Route(line, own, curve.subList(0, curve.size() - 3), false);
    }
    // It goes straight on, to where the other has rounded its corner.
    drawn.set(size - 1, toward(own.get(size - 1), line.get(size - 1), CORNER));
    return new Route(line, own, rounded(drawn), false);
  }

  Point tip() {
    return line.get(line.size() - 1);
  }

  List<Shape> shapes(Shape.Pen pen) {
    if (!arrives) {
      return List.of(new Shape.Trace(curve, true, Optional.empty(), Optional.of(pen)));
    }
    int last = curve.size() - 1;
    Point tip = curve.get(last);
    Point before = line.get(line.size() - 2);
    double length = Math.max(1e-9, distance(tip, before));
    double right = (tip.x() - before.x()) / length;
    double down = (tip.y() - before.y()) / length;
    Point base = tip.plus(-HEAD * right, -HEAD * down);
    Point notch = tip.plus(-0.78 * HEAD * right, -0.78 * HEAD * down);
    List<Point> shaft = new ArrayList<>(curve);
    shaft.set(last, notch);
    if (distance(curve.get(last - 1), tip) < HEAD) {
      shaft.set(last - 1, notch);
    }
    return List.of(
        new Shape.Trace(shaft, true, Optional.empty(), Optional.of(pen)),
        Shapes.area(
            pen.colour(),
            List.of(tip, base.plus(-4 * down, 4 * right), notch, base.plus(4 * down, -4 * right))));
  }

  /** A point of a cubic curve. */
  static Point on(List<Point> cubic, double share) {
    double rest = 1 - share;
    double x = 0;
    double y = 0;
    for (int at = 0; at < 4; at++) {
      double weight =
          (at % 3 == 0 ? 1 : 3)
              * (at > 0 ? share : rest)
              * (at > 1 ? share : rest)
              * (at > 2 ? share : rest);
      Point control = cubic.get(at);
      x += weight * control.x();
      y += weight * control.y();
    }
    return new Point(x, y);
  }

  /** With three equal shares, a point of a cubic curve; with others, the controls of a part. */
  static Point blossom(List<Point> cubic, double first, double second, double third) {
    Point one = between(cubic.get(0), cubic.get(1), first);
    Point two = between(cubic.get(1), cubic.get(2), first);
    Point three = between(cubic.get(2), cubic.get(3), first);
    return between(between(one, two, second), between(two, three, second), third);
  }

  static Point between(Point from, Point to, double share) {
    return from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
  }

  /** Several times quicker than by {@link Math#hypot}. */
  static double distance(Point from, Point to) {
    double across = to.x() - from.x();
    double down = to.y() - from.y();
    return Math.sqrt(across * across + down * down);
  }

  private static Point toward(Point from, Point to, double length) {
    return between(from, to, Math.min(1, length / Math.max(1e-9, distance(from, to))));
  }

  private static List<Point> rounded(List<Point> corners) {
    List<Point> curve = new ArrayList<>(List.of(corners.get(0)));
    for (int at = 1; at < corners.size() - 1; at++) {
      Point before = corners.get(at - 1);
      Point corner = corners.get(at);
      Point after = corners.get(at + 1);
      double radius =
          Math.min(CORNER, Math.min(distance(before, corner), distance(corner, after)) / 2);
      Point in = toward(corner, before, radius);
      Point out = toward(corner, after, radius);
      straightOn(curve, in);
      Collections.addAll(curve, between(in, corner, 0.55), between(out, corner, 0.55), out);
    }
    straightOn(curve, corners.get(corners.size() - 1));
    return curve;
  }

  private static void straightOn(List<Point> curve, Point to) {
    Point from = curve.get(curve.size() - 1);
    Collections.addAll(curve, between(from, to, 0.1), between(from, to, 0.2), to);
  }
}

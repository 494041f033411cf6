package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.patina.diagram.Shapes;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;

/**
 * Fills a grid's contours, by marching squares. Contours never cross, so painting each closed one
 * in the shade of its inside, the largest first, needs no shapes with holes.
 */
final class Contours {
  private static final int POINTS = 520;

  private record Ring(List<Point> points, double area, int shade, int order) {}

  private final Box plot;
  private final double[] xs;
  private final double[] ys;
  private final double[][] values;

  Contours(Frame frame, double[] xs, double[] ys, double[][] values) {
    plot = frame.box;
    this.xs = DoubleStream.of(xs).map(frame.x::at).toArray();
    this.ys = DoubleStream.of(ys).map(frame.y::at).toArray();
    this.values = values;
  }

  /** The first shade is for no value, and the second for what is below the first level. */
  void draw(Sheet sheet, List<Double> levels, List<Colour> shades) {
    List<Ring> rings = new ArrayList<>();
    for (int at = 0; at <= levels.size(); at++) {
      trace(at == 0 ? Double.NEGATIVE_INFINITY : levels.get(at - 1), at + 1, rings);
    }
    rings.sort(
        Comparator.comparingDouble((Ring it) -> -Math.rint(100 * it.area))
            .thenComparingInt(Ring::order));
    int all = rings.stream().mapToInt(it -> it.points.size()).sum();
    for (Ring ring : rings) {
      List<Point> outline =
          Outlines.thinned(
              Outlines.areaWithin(ring.points, plot),
              (int) Math.max(24, (long) POINTS * ring.points.size() / all));
      if (ring.area > 1 && outline.size() > 2) {
        sheet.add(Shapes.area(shades.get(ring.shade), outline));
      }
    }
  }

  private record Node(int column, int row) {}

  /** A side of a square, from its end that reaches the level to its end that does not. */
  private record Crossing(Node in, Node out) {}

  private void trace(double level, int shade, List<Ring> rings) {
    Map<Crossing, Crossing> next = new LinkedHashMap<>();
    // A border of squares around the grid closes every contour.
    for (int row = -1; row < ys.length; row++) {
      for (int column = -1; column < xs.length; column++) {
        link(
            List.of(
                new Node(column, row),
                new Node(column + 1, row),
                new Node(column + 1, row + 1),
                new Node(column, row + 1)),
            level,
            next);
      }
    }
    while (!next.isEmpty()) {
      List<Point> points = new ArrayList<>();
      for (Crossing at = next.keySet().iterator().next();
          next.containsKey(at);
          at = next.remove(at)) {
        points.add(place(at, level));
      }
      double area = 0;
      for (int at = 0; at < points.size(); at++) {
        Point to = points.get((at + 1) % points.size());
        area += (points.get(at).x() * to.y() - to.x() * points.get(at).y()) / 2;
      }
      boolean hollow = area > 0;
      rings.add(
          new Ring(points, Math.abs(area), hollow ? shade - 1 : shade, hollow ? -shade : shade));
    }
  }

  private void link(List<Node> corners, double level, Map<Crossing, Crossing> next) {
    for (int at = 0; at < 4; at++) {
      if (value(corners.get(at)) >= level && !(value(corners.get((at + 1) % 4)) >= level)) {
        int back = at + 2;
        while (!(value(corners.get(back % 4)) >= level)) {
          back++;
        }
        next.put(
            new Crossing(corners.get(at), corners.get((at + 1) % 4)),
            new Crossing(corners.get(back % 4), corners.get((back - 1) % 4)));
      }
    }
  }

  private double value(Node node) {
    boolean inGrid =
        node.row >= 0 && node.row < ys.length && node.column >= 0 && node.column < xs.length;
    return inGrid ? values[node.row][node.column] : Double.NaN;
  }

  private Point place(Crossing crossing, double level) {
    double in = value(crossing.in);
    double out = value(crossing.out);
    return Outlines.along(
        place(crossing.in),
        place(crossing.out),
        Double.isNaN(out) ? 0.5 : (in - level) / (in - out));
  }

  private Point place(Node node) {
    return new Point(
        xs[Math.max(0, Math.min(xs.length - 1, node.column))],
        ys[Math.max(0, Math.min(ys.length - 1, node.row))]);
  }
}

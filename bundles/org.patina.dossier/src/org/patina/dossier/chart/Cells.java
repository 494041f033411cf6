package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.diagram.Shapes;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;

/** Draws a grid of cells with few rectangles. */
final class Cells {
  private Cells() {}

  /** The borders of cells around rising places: halfway between them, and as far out. */
  static double[] edges(Axis axis, double[] places) {
    int count = places.length;
    double[] edges = new double[count + 1];
    for (int at = 1; at < count; at++) {
      edges[at] = (places[at - 1] + places[at]) / 2;
    }
    double lone =
        axis.spacing() == Axis.Spacing.EVEN && places[0] != 0 ? Math.abs(places[0]) / 10 : 0.5;
    edges[0] = count > 1 ? 2 * places[0] - edges[1] : places[0] - lone;
    edges[count] = count > 1 ? 2 * places[count - 1] - edges[count - 1] : places[0] + lone;
    return edges;
  }

  static void draw(
      Sheet sheet,
      Frame frame,
      double[] columns,
      double[] rows,
      int[][] kinds,
      List<Colour> shades) {
    int[] counts = new int[shades.size()];
    Stream.of(kinds).flatMapToInt(IntStream::of).forEach(it -> counts[it]++);
    int commonest =
        IntStream.range(0, counts.length)
            .reduce((one, other) -> counts[other] > counts[one] ? other : one)
            .orElseThrow();
    plate(
        sheet,
        frame,
        new Box(
            columns[0],
            rows[0],
            columns[columns.length - 1] - columns[0],
            rows[rows.length - 1] - rows[0]),
        shades.get(commonest));
    for (int kind = 0; kind < counts.length; kind++) {
      if (kind != commonest && counts[kind] > 0) {
        outlines(sheet, frame, columns, rows, kinds, kind, shades.get(kind));
      }
    }
  }

  private static void plate(Sheet sheet, Frame frame, Box range, Colour fill) {
    sheet.plate(
        Box.between(
            corner(frame, range.x(), range.y()), corner(frame, range.right(), range.bottom())),
        fill);
  }

  private static Point corner(Frame frame, double x, double y) {
    return new Point(Math.rint(frame.x.within(x)), Math.rint(frame.y.within(y)));
  }

  /** Joins each upright run of cells to one that it touches in the next column, and so on. */
  private static void outlines(
      Sheet sheet,
      Frame frame,
      double[] columns,
      double[] rows,
      int[][] kinds,
      int kind,
      Colour fill) {
    boolean[][] done = new boolean[kinds.length][kinds[0].length];
    for (int first = 0; first < kinds[0].length; first++) {
      for (int start = 0; start < kinds.length; start++) {
        List<Point> lower = new ArrayList<>();
        List<Point> upper = new ArrayList<>();
        int from = start;
        int to = start + 1;
        for (int column = first; column < kinds[0].length; column++) {
          while (from < to && (kinds[from][column] != kind || done[from][column])) {
            from++;
          }
          if (from == to) {
            break;
          }
          while (from > 0 && kinds[from - 1][column] == kind) {
            from--;
          }
          for (to = from; to < kinds.length && kinds[to][column] == kind; to++) {
            done[to][column] = true;
          }
          for (int side = column; side <= column + 1; side++) {
            lower.add(corner(frame, columns[side], rows[from]));
            upper.add(corner(frame, columns[side], rows[to]));
          }
        }
        if (!lower.isEmpty()) {
          Collections.reverse(upper);
          lower.addAll(upper);
          sheet.add(Shapes.area(fill, Outlines.thinned(lower, Integer.MAX_VALUE)));
        }
      }
    }
  }
}

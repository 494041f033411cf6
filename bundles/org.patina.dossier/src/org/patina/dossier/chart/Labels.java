package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.patina.diagram.Shapes;
import org.patina.diagram.Type;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** Writes labels in a plot where they hide least. One that finds no room goes to the legend. */
final class Labels {
  private static final double HIDES = 10;

  private final Sheet sheet;
  private final Box plot;
  private final List<Box> taken = new ArrayList<>();
  private final List<List<Point>> curves = new ArrayList<>();
  private final List<Shape> written = new ArrayList<>();
  private final List<Shape> marks = new ArrayList<>();
  private List<Double> grid = List.of();
  private boolean filled;

  Labels(Sheet sheet, Box plot) {
    this.sheet = sheet;
    this.plot = plot;
  }

  void avoid(List<Point> curve) {
    curves.add(curve);
  }

  void avoidGrid(List<Double> heights) {
    grid = heights;
  }

  /** Says that the plot has strong fills, on which text needs a backing. */
  void onFills() {
    filled = true;
  }

  /** A place in the plot that is marked and named. */
  record Spot(String label, Ink ink, double x, double y) {}

  void spots(List<Spot> spots, Frame frame, Legend legend) {
    List<Spot> shown =
        spots.stream().filter(it -> frame.x.shows(it.x) && frame.y.shows(it.y)).toList();
    shown.forEach(it -> taken.add(Shapes.around(frame.at(it.x, it.y), 11, 11)));
    int listed = 0;
    for (Spot spot : shown) {
      var at = new Point(frame.x.within(spot.x), frame.y.within(spot.y));
      Colour colour = sheet.stroke(spot.ink);
      int form = place(spot.label, Type.STRONG, size -> around(at, size)) ? 0 : 1 + listed++ % 4;
      marks.add(mark(at, form, colour));
      if (form > 0) {
        legend.add(spot.label, 10, it -> List.of(mark(it, form, colour)));
      }
    }
  }

  private Shape mark(Point at, int form, Colour colour) {
    Shape.Pen rim = Shapes.pen(sheet.palette.paper(), 1.2);
    List<Point> corners =
        switch (form) {
          case 1 ->
              List.of(at.plus(0, -6), at.plus(6, 0), at.plus(0, 6), at.plus(-6, 0), at.plus(0, -6));
          case 2 -> List.of(at.plus(0, -6), at.plus(6, 5), at.plus(-6, 5), at.plus(0, -6));
          case 3 -> List.of(at.plus(0, 6), at.plus(6, -5), at.plus(-6, -5), at.plus(0, 6));
          default -> List.of();
        };
    return corners.isEmpty()
        ? Shapes.plate(Shapes.around(at, 9, 9), form == 0 ? 4.5 : 0, colour, rim)
        : new Shape.Trace(corners, false, Optional.of(colour), Optional.of(rim));
  }

  private List<Point> around(Point at, Box size) {
    double width = size.width();
    double height = size.height();
    double centred = Math.max(plot.x() + 2, Math.min(plot.right() - width, at.x() - width / 2));
    return List.of(
        new Point(centred, at.y() - height - 8),
        new Point(centred, at.y() + 8),
        at.plus(9, -height / 2),
        at.plus(-9 - width, -height / 2),
        at.plus(6, -height - 6),
        at.plus(-6 - width, -height - 6),
        at.plus(6, 6),
        at.plus(-6 - width, 6),
        new Point(centred, at.y() - height - 16),
        new Point(centred, at.y() + 16));
  }

  boolean besideUpright(String text, double x) {
    return place(
        text,
        Sheet.TEXT,
        size -> {
          List<Point> corners = new ArrayList<>();
          for (double y = plot.y() + 2; y < plot.bottom(); y += 8) {
            corners.add(new Point(x + 5, y));
            corners.add(new Point(x - 5 - size.width(), y));
          }
          return corners;
        });
  }

  boolean besideLevel(String text, double y) {
    return place(
        text,
        Sheet.TEXT,
        size -> {
          List<Point> corners = new ArrayList<>();
          for (double x = plot.right() - size.width() - 3; x > plot.x(); x -= 12) {
            corners.add(new Point(x, y - size.height() - 2));
            corners.add(new Point(x, y + 3));
          }
          return corners;
        });
  }

  /** Within a zone: at the top of an upright one, at the left of a level one. */
  boolean inside(String text, Box zone, boolean upright) {
    return place(
        text,
        Sheet.TEXT,
        size -> {
          List<Point> corners = new ArrayList<>();
          if (size.width() + 4 > zone.width() || size.height() > zone.height()) {
            return corners;
          }
          for (double y = zone.y() + 3; upright && y + size.height() < zone.bottom(); y += 8) {
            corners.add(new Point(zone.centre().x() - size.width() / 2, y));
          }
          for (double x = zone.x() + 5; !upright && x + size.width() < zone.right(); x += 12) {
            corners.add(new Point(x, zone.y() + Math.min(3, (zone.height() - size.height()) / 2)));
            corners.add(new Point(x, zone.centre().y() - size.height() / 2));
          }
          return corners;
        });
  }

  /** Tries the top left corners that a label of some size may have, the earlier the better. */
  private boolean place(String label, Type type, Function<Box, List<Point>> corners) {
    List<String> lines = Sheet.lines(type, label, Math.max(150, plot.width() / 2), 3);
    if (lines.isEmpty() || lines.size() > 2) {
      return lines.isEmpty();
    }
    var size = new Box(0, 0, Sheet.widest(type, lines), lines.size() * Sheet.LINE);
    var room = new Box(plot.x(), plot.y() - 10, plot.width() + 4, plot.height() + 10);
    Box best = size;
    double least = HIDES;
    double rank = 0;
    for (Point corner : corners.apply(size)) {
      var box = new Box(Math.rint(corner.x()), Math.rint(corner.y()), size.width(), size.height());
      boolean inRoom =
          room.contains(new Point(box.x(), box.y()))
              && room.contains(new Point(box.right(), box.bottom()));
      double harm = inRoom ? harm(box) + rank : HIDES;
      // Better to cross a grid line than to stray far.
      rank = Math.min(2, rank + 0.13);
      if (harm < least) {
        least = harm;
        best = box;
      }
    }
    if (least >= HIDES) {
      return false;
    }
    taken.add(best.grown(2));
    if (filled) {
      written.add(
          Shapes.plate(
              new Box(best.x() - 2, best.y(), best.width() + 4, best.height()),
              2,
              sheet.palette.paper()));
    }
    for (int at = 0; at < lines.size(); at++) {
      var middle = new Point(best.centre().x(), best.y() + (at + 0.5) * Sheet.LINE);
      written.add(type.words(lines.get(at), middle, Shape.Align.CENTRE, sheet.palette.ink()));
    }
    return true;
  }

  private double harm(Box box) {
    if (taken.stream().anyMatch(box::overlaps)) {
      return HIDES;
    }
    for (List<Point> curve : curves) {
      for (int at = 1; at < curve.size(); at++) {
        if (!Outlines.stretchWithin(curve.get(at - 1), curve.get(at), box.grown(0.9)).isEmpty()) {
          return HIDES;
        }
      }
    }
    return grid.stream().anyMatch(it -> it > box.y() + 1 && it < box.bottom() - 1) ? 1 : 0;
  }

  void draw() {
    written.forEach(sheet::add);
    marks.forEach(sheet::add);
  }
}

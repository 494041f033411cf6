package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/**
 * How a part of a system looks. Its size does not depend on the policy.
 *
 * @param chain empty if its component is unknown or has no states
 * @param boxes how many the chain may need, under any policy
 */
record PartFace(
    Caption name,
    Caption count,
    Caption component,
    List<Stop> chain,
    int boxes,
    Optional<Fault> fault) {
  /** The most boxes in a chain. The states of a longer one share them. */
  static final int MOST_STOPS = 6;

  private static final double HEAD = 112;
  private static final double PADDING = 6;
  private static final double WIDE = 98;
  private static final double NARROW = 58;
  private static final Type SMALL = new Type(10, false);

  /**
   * A state of the chain, or a run of them.
   *
   * @param wear from 0 for new to 1 for the most worn
   * @param entered whether a transition leads to it from the one before
   */
  record Stop(
      Caption name,
      Caption cost,
      boolean failed,
      double wear,
      boolean entered,
      Optional<Duty> duty) {
    Tile.Paint paint(Palette palette) {
      Colour fill = failed ? palette.failed() : palette.worn(wear);
      Colour ink = failed ? palette.paper() : palette.ink();
      return new Tile.Paint(fill, ink, Palette.mix(fill, palette.ink(), 0.3));
    }
  }

  /**
   * Round the origin, the outline first.
   *
   * @param stops how many it must have room for, so that all parts are of one size
   * @param compact whether it is one of many
   */
  List<Figure> figures(int stops, boolean compact, Palette palette) {
    double each = compact ? NARROW : WIDE;
    double gap = compact ? 3 : 14;
    double lead = compact ? PADDING : HEAD;
    double width = lead + stops * (each + gap) - gap + PADDING;
    Box box = Shapes.around(new Point(0, 0), width, compact ? 60 : 66);
    Shape.Pen pen =
        fault
            .map(it -> Shapes.pen(it.colour(palette), 2))
            .orElse(Shapes.pen(palette.tint(palette.muted(), 0.4), 1));
    List<Figure> figures = new ArrayList<>();
    figures.add(
        component.body(
            Figure.Role.NODE, box, List.of(Shapes.plate(box, 10, palette.panel(), pen))));
    figures.addAll(compact ? headline(box, palette) : head(box, palette));
    double top = box.y() + (compact ? 22 : PADDING);
    for (int at = 0; at < chain.size(); at++) {
      var place =
          new Box(
              box.x() + lead + at * (each + gap),
              top,
              each,
              box.bottom() - top - (compact ? 5 : PADDING));
      figures.add(stop(chain.get(at), place, compact, palette));
    }
    if (chain.isEmpty()) {
      var start = new Point(box.x() + lead + 3, (top + box.bottom() - PADDING) / 2);
      figures.add(
          Shapes.decor(
              Type.PLAIN.words("no states to show", start, Shape.Align.LEFT, palette.muted())));
    }
    fault.ifPresent(it -> figures.add(it.badge(new Point(box.x() + 2, box.y() + 2), palette)));
    return figures;
  }

  private List<Figure> head(Box box, Palette palette) {
    var start = new Point(box.x() + 10, -9);
    double room = HEAD - 16;
    Figure units = units(start.plus(0, 19), 0.6 * room, palette);
    double used = units.box().width() + 4;
    return List.of(
        name.label(Type.NAME, start, Shape.Align.LEFT, room, palette.ink()),
        units,
        component.label(
            Type.PLAIN, start.plus(used, 19), Shape.Align.LEFT, room - used, palette.brand()));
  }

  private List<Figure> headline(Box box, Palette palette) {
    var start = new Point(box.x() + 9, box.y() + 12);
    double room = box.width() - 18;
    Figure kind =
        component.label(
            Type.PLAIN, start.plus(room, 0), Shape.Align.RIGHT, 0.3 * room, palette.brand());
    double units = Math.min(Type.STRONG.width(count.text()), 0.25 * room);
    double left = room - kind.box().width() - 4 - units;
    return List.of(
        name.label(Type.HEAD, start, Shape.Align.LEFT, left - 6, palette.ink()),
        units(start.plus(left, 0), units, palette),
        kind);
  }

  private Figure units(Point start, double room, Palette palette) {
    return count.faint()
        ? count.label(Type.PLAIN, start, Shape.Align.LEFT, room, palette.muted())
        : count.label(Type.STRONG, start, Shape.Align.LEFT, room, palette.ink());
  }

  private static Figure stop(Stop stop, Box box, boolean compact, Palette palette) {
    Tile.Paint paint = stop.paint(palette);
    List<Shape> shapes = new ArrayList<>();
    shapes.add(Shapes.plate(box, compact ? 5 : 8, paint.fill(), Shapes.pen(paint.rim(), 1)));
    double room = box.width() - 6;
    double title = compact ? 16 : 21;
    Point middle = box.centre();
    Point first =
        stop.duty.isPresent()
            ? new Point(middle.x(), box.y() + title / 2 + 0.5)
            : middle.plus(0, compact ? 0 : -8);
    shapes.add((compact ? SMALL : Type.HEAD).squeezed(stop.name.text(), first, room, paint.ink()));
    if (stop.duty.isPresent()) {
      double rim = compact ? 2 : 3;
      var foot =
          new Box(
              box.x() + rim, box.y() + title, box.width() - 2 * rim, box.height() - title - rim);
      shapes.addAll(stop.duty.get().tag(foot, palette));
    } else if (!compact) {
      shapes.add(Type.PLAIN.squeezed(stop.cost.text(), middle.plus(0, 9), room, paint.ink()));
    }
    if (stop.entered && !compact) {
      List<Point> line =
          List.of(new Point(box.x() - 13, middle.y()), new Point(box.x() - 1, middle.y()));
      shapes.addAll(Route.through(line, line).shapes(Shapes.pen(palette.arrow(), 1.3)));
    }
    return stop.name.label(shapes);
  }
}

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
 * How a state looks. Its size depends on its name alone.
 *
 * @param wear from 0 for new to 1 for the most worn
 */
record NodeFace(
    Caption name,
    Caption cost,
    boolean failed,
    double wear,
    Optional<Fault> fault,
    Optional<Verdict> verdict) {
  static final double WIDTH = 104;
  static final double HEIGHT = 74;
  static final double RADIUS = 10;

  /** For a line of text on the narrowest node. */
  static final double ROOM = WIDTH - 10;

  private static final double WIDEST = 184;

  /** Round the origin, the outline first. */
  List<Figure> figures(Palette palette) {
    double width = Math.min(WIDEST, Math.max(WIDTH, Math.ceil(Type.NAME.width(name.text()) + 20)));
    Box box = Shapes.around(new Point(0, 0), width, HEIGHT);
    Colour fill = failed ? palette.failed() : palette.worn(wear);
    Colour ink = failed ? palette.paper() : palette.ink();
    Shape.Pen pen =
        fault
            .map(it -> Shapes.pen(it.colour(palette), 2))
            .orElse(Shapes.pen(Palette.mix(fill, palette.ink(), 0.3), 1));
    List<Figure> figures = new ArrayList<>();
    figures.add(name.body(Figure.Role.NODE, box, List.of(Shapes.plate(box, RADIUS, fill, pen))));
    var first = new Point(0, verdict.isPresent() ? -23 : -8);
    Point second = first.plus(0, verdict.isPresent() ? 16 : 18);
    figures.add(name.label(Type.NAME, first, Shape.Align.CENTRE, width - 20, ink));
    figures.add(cost.label(Type.PLAIN, second, Shape.Align.CENTRE, width - 10, ink));
    var foot = new Box(box.x() + 3, 3, width - 6, 31);
    verdict.ifPresent(
        it ->
            figures.add(
                new Caption("", name.address(), Optional.empty(), it.tip(), false)
                    .label(it.tag(foot, palette))));
    fault.ifPresent(it -> figures.add(it.badge(new Point(box.x() + 2, box.y() + 2), palette)));
    return figures;
  }
}

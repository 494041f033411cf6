package org.patina.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;
import org.patina.lang.problem.Problem;

/** The problems of one part. Their badge differs in shape for errors and for warnings. */
record Fault(Address part, List<Problem> problems) {
  static final double BADGE = 16;
  private static final int MOST_MESSAGES = 4;

  boolean isError() {
    return problems.stream().anyMatch(Problem::isError);
  }

  Colour colour(Palette palette) {
    return isError() ? palette.error() : palette.warning();
  }

  String tip() {
    int more = problems.size() - MOST_MESSAGES;
    return Caption.lines(
        problems.stream()
            .limit(MOST_MESSAGES)
            .map(it -> (it.isError() ? "Error: " : "Warning: ") + it.message())
            .collect(Collectors.joining("\n")),
        more > 0 ? "And " + more + " more." : "");
  }

  Figure badge(Point at, Palette palette) {
    return Caption.of("", part, tip()).label(shapes(at, palette));
  }

  List<Shape> shapes(Point at, Palette palette) {
    return isError() ? error(at, palette) : warning(at, palette);
  }

  private static List<Shape> error(Point at, Palette palette) {
    Shape.Pen mark = Shapes.pen(palette.paper(), 1.7);
    Shape.Pen rim = Shapes.pen(palette.paper(), 1);
    return List.of(
        Shapes.plate(Shapes.around(at, BADGE, BADGE), BADGE / 2, palette.error(), rim),
        Shapes.line(mark, at.plus(-3, -3), at.plus(3, 3)),
        Shapes.line(mark, at.plus(-3, 3), at.plus(3, -3)));
  }

  static List<Shape> warning(Point at, Palette palette) {
    Shape.Pen mark = Shapes.pen(palette.paper(), 1.7);
    Shape.Pen rim = Shapes.pen(palette.paper(), 1);
    return List.of(
        new Shape.Trace(
            List.of(at.plus(0, -8), at.plus(8, 7), at.plus(-8, 7)),
            false,
            Optional.of(palette.warning()),
            Optional.of(rim)),
        Shapes.line(mark, at.plus(0, -3), at.plus(0, 2)),
        Shapes.disc(at.plus(0, 4.2), 1, palette.paper()));
  }
}

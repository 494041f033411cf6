package org.patina.workbench.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;

/** What the canvas paints over a scene: the selection, handles, and the traces of a drag. */
record Marks(Viewport view, Colour paper) {
  /** The radius of a handle, in pixels of the screen. */
  static final double HANDLE = 6;

  static final Colour ACCENT = new Colour(0x1F8FFF);

  /** Where a drag from a node starts a transition. */
  static Point connector(Figure node) {
    return new Point(node.box().right(), node.box().y() + node.box().height() * 0.2);
  }

  Stream<Shape> selected(Figure figure) {
    if (figure.role() != Figure.Role.ARROW) {
      return Stream.of(
          new Shape.Plate(
              figure.box().grown(3),
              figure.role() == Figure.Role.LABEL ? 4 : 11,
              Optional.empty(),
              pen(2, Shape.Dash.SOLID)));
    }
    List<Point> line = figure.line();
    Shape trace = new Shape.Trace(line, false, Optional.empty(), pen(2.5, Shape.Dash.SOLID));
    boolean movable = figure.address().orElseThrow().kind() == Address.Kind.TRANSITION;
    return movable
        ? Stream.of(
            trace,
            disc(line.get(0), HANDLE - 2, paper),
            disc(line.get(line.size() - 1), HANDLE - 2, paper))
        : Stream.of(trace);
  }

  /** A disc with a plus in it. */
  Stream<Shape> connectorOf(Figure node) {
    Point at = connector(node);
    double arm = 3.5 / view.scale();
    var white =
        Optional.of(new Shape.Pen(new Colour(0xFFFFFF), 1.5 / view.scale(), Shape.Dash.SOLID));
    return Stream.of(
        disc(at, HANDLE, ACCENT),
        new Shape.Trace(List.of(at.plus(-arm, 0), at.plus(arm, 0)), false, Optional.empty(), white),
        new Shape.Trace(
            List.of(at.plus(0, -arm), at.plus(0, arm)), false, Optional.empty(), white));
  }

  Stream<Shape> thread(Point from, Point to) {
    return Stream.of(
        new Shape.Trace(List.of(from, to), false, Optional.empty(), pen(2, Shape.Dash.DASHED)),
        disc(to, 3, ACCENT));
  }

  Stream<Shape> lasso(Box box) {
    return Stream.of(new Shape.Plate(box, 0, Optional.empty(), pen(1, Shape.Dash.DASHED)));
  }

  private Shape disc(Point centre, double pixels, Colour fill) {
    double radius = pixels / view.scale();
    return new Shape.Plate(
        new Box(centre.x(), centre.y(), 0, 0).grown(radius),
        radius,
        Optional.of(fill),
        pen(1.5, Shape.Dash.SOLID));
  }

  private Optional<Shape.Pen> pen(double pixels, Shape.Dash dash) {
    return Optional.of(new Shape.Pen(ACCENT, pixels / view.scale(), dash));
  }
}

package org.patina.workbench.canvas;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;

/** What the mouse is doing between a press and its release. Points are those of the scene. */
sealed interface Drag {
  default void move(Point to) {}

  void drop(Point at);

  default void cancel() {}

  default Stream<Shape> trace(Marks marks, Point at) {
    return Stream.empty();
  }

  /** Moves the selected states. The one that was grabbed lands on the grid. */
  record Move(Drawing drawing, DiagramCanvas canvas, Picture start, String grabbed, Point from)
      implements Drag {
    @Override
    public void move(Point to) {
      canvas.view().hold();
      canvas.show(moved(to));
    }

    @Override
    public void drop(Point at) {
      drawing.keep(moved(at));
    }

    @Override
    public void cancel() {
      canvas.show(start);
    }

    private Picture moved(Point to) {
      Map<String, Point> places = start.positions().byState();
      Point anchor = Objects.requireNonNull(places.get(grabbed));
      Point landing = Drawing.snapped(anchor.plus(to.x() - from.x(), to.y() - from.y()));
      return start.shifted(
          drawing.selectedStates(), landing.x() - anchor.x(), landing.y() - anchor.y());
    }
  }

  /** Draws a line from a fixed point to the state that it is dropped on. */
  record Link(Picture picture, Point anchor, Consumer<String> linked) implements Drag {
    private static final double REACH = 8;

    @Override
    public void drop(Point at) {
      picture.nodeAt(at, REACH).map(Picture::stateOf).ifPresent(linked);
    }

    @Override
    public Stream<Shape> trace(Marks marks, Point at) {
      return Stream.concat(
          marks.thread(anchor, at), picture.nodeAt(at, REACH).stream().flatMap(marks::selected));
    }
  }

  /** Selects the states that a rectangle touches, beside those kept. */
  record Lasso(Drawing drawing, Picture picture, Point from, List<Address> kept) implements Drag {
    @Override
    public void drop(Point at) {
      Stream<Address> caught =
          picture
              .nodes()
              .filter(node -> node.box().overlaps(Box.between(from, at)))
              .flatMap(node -> node.address().stream());
      drawing.select(Stream.concat(kept.stream(), caught).distinct().toList());
    }

    @Override
    public Stream<Shape> trace(Marks marks, Point at) {
      return marks.lasso(Box.between(from, at));
    }
  }

  /** Keeps a point of the scene under the mouse. */
  record Pan(DiagramCanvas canvas, Point held) implements Drag {
    @Override
    public void move(Point to) {
      double scale = canvas.view().scale();
      canvas.pan((held.x() - to.x()) * scale, (held.y() - to.y()) * scale);
    }

    @Override
    public void drop(Point at) {
      move(at);
    }
  }
}

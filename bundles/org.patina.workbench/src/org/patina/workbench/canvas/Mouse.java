package org.patina.workbench.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;

/** Turns the mouse's events into selections, drags and gestures. */
final class Mouse {
  /** A press that travels fewer pixels than this is a click. */
  private static final int SLACK = 4;

  private final Drawing drawing;
  private final DiagramCanvas canvas;
  private Optional<Drag> drag = Optional.empty();
  private Optional<Figure> hovered = Optional.empty();
  private Point pressed = new Point(0, 0);
  private Point at = new Point(0, 0);
  private boolean travelled;
  private boolean spaceHeld;
  private Runnable onClick = () -> {};

  Mouse(Drawing drawing, DiagramCanvas canvas) {
    this.drawing = drawing;
    this.canvas = canvas;
  }

  void install() {
    Canvas control = canvas.control();
    control.addListener(SWT.MouseDown, this::press);
    control.addListener(SWT.MouseMove, this::move);
    control.addListener(SWT.MouseUp, this::release);
    control.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
    control.addListener(SWT.KeyDown, event -> spaceHeld |= event.keyCode == ' ');
    control.addListener(SWT.KeyUp, event -> spaceHeld &= event.keyCode != ' ');
    control.addListener(SWT.FocusOut, event -> spaceHeld = false);
    canvas.feedback(this::feedback);
    drawing.onTool(
        () -> {
          cancel();
          showCursor(false);
        });
  }

  /** Gives up a drag, and tells whether there was one. */
  boolean cancel() {
    Optional<Drag> old = drag;
    drag = Optional.empty();
    onClick = () -> {};
    old.ifPresent(Drag::cancel);
    canvas.control().redraw();
    return old.isPresent();
  }

  /** Whether states are on the move, so that a new picture would pull them from under the mouse. */
  boolean isMoving() {
    return travelled && drag.filter(Drag.Move.class::isInstance).isPresent();
  }

  private void press(Event event) {
    canvas.control().forceFocus();
    at = canvas.view().toScene(event.x, event.y);
    if (drag.isPresent()) {
      // The second click of a link that was started with a click, not a drag.
      travelled = true;
      return;
    }
    pressed = new Point(event.x, event.y);
    travelled = false;
    onClick = () -> {};
    if (event.button == 2 || spaceHeld) {
      drag = Optional.of(new Drag.Pan(canvas, at));
    } else {
      drawing.editable().ifPresent(picture -> press(picture, event));
    }
  }

  private void press(Picture picture, Event event) {
    Tool tool = drawing.tool();
    Point place = at;
    Optional<Figure> hit = picture.at(at, pixels(5));
    if (event.button != 1) {
      List<Address> part = hit.flatMap(Figure::address).stream().toList();
      if (part.isEmpty() || !drawing.selection().containsAll(part)) {
        drawing.select(part);
      }
    } else if (tool.places()) {
      onClick = () -> drawing.addState(tool == Tool.FAILED_STATE, Optional.of(place));
    } else if (tool.connects()) {
      drag = picture.nodeAt(at, pixels(4)).map(node -> link(picture, node, tool));
    } else if (event.count == 2 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
      onClick = () -> doubleClick(picture, hit, place);
    } else {
      drag =
          connectorAt(picture)
              .map(node -> link(picture, node, Tool.TRANSITION))
              .or(() -> endAt(picture));
      if (drag.isEmpty()) {
        pick(
            picture, hit.flatMap(Figure::address), (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
      }
    }
  }

  private void pick(Picture picture, Optional<Address> hit, boolean adding) {
    List<Address> selection = new ArrayList<>(drawing.selection());
    if (hit.isEmpty()) {
      drag = Optional.of(new Drag.Lasso(drawing, picture, at, adding ? selection : List.of()));
      onClick = () -> drawing.select(adding ? selection : List.of());
      return;
    }
    Address part = hit.get();
    if (adding) {
      if (!selection.remove(part)) {
        selection.add(part);
      }
      drawing.select(selection);
      return;
    }
    if (!selection.contains(part)) {
      drawing.select(List.of(part));
    }
    onClick = () -> drawing.select(List.of(part));
    if (picture.isNode(part)) {
      drag = Optional.of(new Drag.Move(drawing, canvas, picture, part.name(), at));
    }
  }

  private void doubleClick(Picture picture, Optional<Figure> hit, Point place) {
    if (picture.isSystem()
        && hit.filter(it -> it.slot().isEmpty())
            .flatMap(Figure::address)
            .filter(picture::isNode)
            .isPresent()) {
      drawing.fitter().openComponent();
    } else if (hit.isPresent()) {
      hit.filter(figure -> figure.slot().isPresent())
          .or(() -> hit.get().address().flatMap(picture::mainLabel))
          .ifPresent(drawing::edit);
    } else if (picture.isGraph()) {
      drawing.addState(false, Optional.of(place));
    } else if (picture.isSystem()) {
      drawing.fitter().addPart();
    }
  }

  private Drag link(Picture picture, Figure node, Tool tool) {
    String source = Picture.stateOf(node);
    return new Drag.Link(
        picture,
        node.box().centre(),
        target -> {
          if (tool == Tool.REPAIR || !target.equals(source)) {
            drawing.connect(tool, source, target);
          }
        });
  }

  private Optional<Figure> connectorAt(Picture picture) {
    return picture
        .nodes()
        .filter(node -> picture.isGraph())
        .filter(node -> Marks.connector(node).distanceTo(at) <= pixels(Marks.HANDLE + 2))
        .findFirst()
        .filter(any -> endAt(picture).isEmpty());
  }

  /** The drag of an end of the selected transition, if the mouse is on one. */
  private Optional<Drag> endAt(Picture picture) {
    if (drawing.selection().size() != 1
        || drawing.selection().get(0).kind() != Address.Kind.TRANSITION) {
      return Optional.empty();
    }
    Address line = drawing.selection().get(0);
    for (Figure arrow : picture.of(Set.of(line))) {
      if (arrow.role() == Figure.Role.ARROW) {
        Point tail = arrow.line().get(0);
        Point head = arrow.line().get(arrow.line().size() - 1);
        if (head.distanceTo(at) <= pixels(Marks.HANDLE + 2)) {
          return Optional.of(
              new Drag.Link(picture, tail, state -> drawing.reconnect(line, line.name(), state)));
        }
        if (tail.distanceTo(at) <= pixels(Marks.HANDLE + 2)) {
          return Optional.of(
              new Drag.Link(picture, head, state -> drawing.reconnect(line, state, line.target())));
        }
      }
    }
    return Optional.empty();
  }

  private void move(Event event) {
    at = canvas.view().toScene(event.x, event.y);
    if (drag.isPresent()) {
      travelled |= pressed.distanceTo(new Point(event.x, event.y)) >= SLACK;
      if (travelled) {
        drag.get().move(at);
        canvas.control().redraw();
      }
      return;
    }
    Optional<Picture> picture = drawing.editable();
    hover(picture.filter(Picture::isGraph).flatMap(it -> it.nodeAt(at, pixels(Marks.HANDLE + 3))));
    showCursor(
        picture.filter(it -> connectorAt(it).isPresent() || endAt(it).isPresent()).isPresent());
    String tip =
        picture.flatMap(it -> it.at(at, pixels(5))).map(Figure::tip).orElse("").replace("&", "&&");
    if (!tip.equals(canvas.control().getToolTipText())) {
      canvas.control().setToolTipText(tip);
    }
  }

  private void release(Event event) {
    at = canvas.view().toScene(event.x, event.y);
    // In a quick flick, the release is the first news of any travel.
    travelled |= pressed.distanceTo(new Point(event.x, event.y)) >= SLACK;
    if (!travelled
        && drawing.tool().connects()
        && drag.filter(Drag.Link.class::isInstance).isPresent()) {
      return;
    }
    Optional<Drag> ended = drag.filter(any -> travelled);
    Runnable click = onClick;
    drag = Optional.empty();
    hovered = Optional.empty();
    onClick = () -> {};
    ended.ifPresentOrElse(it -> it.drop(at), click);
    canvas.control().redraw();
  }

  private void hover(Optional<Figure> node) {
    if (!node.map(Figure::box).equals(hovered.map(Figure::box))) {
      hovered = node;
      canvas.control().redraw();
    }
  }

  private void showCursor(boolean onHandle) {
    boolean aiming = onHandle || drawing.tool() != Tool.SELECT;
    canvas
        .control()
        .setCursor(aiming ? canvas.control().getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
  }

  private Stream<Shape> feedback(Marks marks) {
    if (drag.isPresent()) {
      return travelled ? drag.get().trace(marks, at) : Stream.empty();
    }
    Optional<Figure> node =
        hovered
            .flatMap(any -> canvas.picture())
            .flatMap(picture -> picture.nodeAt(at, pixels(Marks.HANDLE + 3)));
    return node.stream()
        .flatMap(
            it ->
                drawing.tool().connects()
                    ? marks.selected(it)
                    : drawing.tool().places() ? Stream.empty() : marks.connectorOf(it));
  }

  private double pixels(double count) {
    return count / canvas.view().scale();
  }
}

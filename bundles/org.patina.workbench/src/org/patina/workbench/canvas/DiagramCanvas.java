package org.patina.workbench.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;
import org.patina.workbench.OpenModel;

/** The surface that shows a picture, with its zoom and scroll bars. */
public final class DiagramCanvas {
  private static final double ZOOM_STEP = 1.25;
  private static final int WHEEL_PIXELS = 16;

  private final Canvas canvas;
  private final OpenModel model;
  private final ScenePainter painter;
  private final Viewport view = new Viewport();
  private Optional<Picture> picture = Optional.empty();
  private Function<Marks, Stream<Shape>> feedback = marks -> Stream.empty();
  private boolean dimmed;

  DiagramCanvas(Composite parent, OpenModel model) {
    this.model = model;
    canvas =
        new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    painter = new ScenePainter(canvas.getDisplay());
    canvas.addDisposeListener(event -> painter.dispose());
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> viewChanged());
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.MouseHorizontalWheel, this::wheel);
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> scrolled());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> scrolled());
  }

  public Canvas control() {
    return canvas;
  }

  /** What is shown now; absent until a text without syntax errors has been read. */
  public Optional<Scene> scene() {
    return picture.map(Picture::scene);
  }

  /** Where a box of the scene is on the canvas. */
  public Rectangle toScreen(Box box) {
    return view.toScreen(box);
  }

  Optional<Picture> picture() {
    return picture;
  }

  Viewport view() {
    return view;
  }

  void show(Picture shown) {
    if (picture
        .filter(
            old ->
                (old.isSystem() != shown.isSystem()
                        || old.components().indexOf(old.component())
                            != shown.components().indexOf(shown.component()))
                    && !old.component().isEmpty())
        .isPresent()) {
      view.fit(shown.scene().bounds(), canvas.getClientArea());
    }
    picture = Optional.of(shown);
    viewChanged();
  }

  /** Fades the picture while it is not that of the text. */
  void dim(boolean outdated) {
    dimmed = outdated;
    canvas.redraw();
  }

  void feedback(Function<Marks, Stream<Shape>> shapes) {
    feedback = shapes;
  }

  void fit() {
    scene().ifPresent(scene -> view.fit(scene.bounds(), canvas.getClientArea()));
    viewChanged();
  }

  void zoom(int steps) {
    Rectangle area = canvas.getClientArea();
    view.zoom(Math.pow(ZOOM_STEP, steps), area.width / 2, area.height / 2);
    viewChanged();
  }

  void pan(double right, double down) {
    view.pan(right, down);
    viewChanged();
  }

  void reveal(Box box) {
    view.reveal(box, canvas.getClientArea());
    viewChanged();
  }

  private void wheel(Event event) {
    event.doit = false;
    if ((event.stateMask & SWT.MOD1) != 0) {
      view.zoom(Math.pow(ZOOM_STEP, Math.signum(event.count) / 2.0), event.x, event.y);
      viewChanged();
    } else if (event.type == SWT.MouseHorizontalWheel || (event.stateMask & SWT.SHIFT) != 0) {
      pan(-event.count * WHEEL_PIXELS, 0);
    } else {
      pan(0, -event.count * WHEEL_PIXELS);
    }
  }

  private void viewChanged() {
    Rectangle area = canvas.getClientArea();
    if (picture.isPresent() && !area.isEmpty()) {
      Box bounds = picture.get().scene().bounds();
      if (view.isFitting()) {
        view.fit(bounds, area);
      }
      Rectangle all = view.toScreen(bounds).union(area);
      setBar(canvas.getHorizontalBar(), -all.x, all.width, area.width);
      setBar(canvas.getVerticalBar(), -all.y, all.height, area.height);
    }
    canvas.redraw();
  }

  private static void setBar(ScrollBar bar, int before, int all, int shown) {
    bar.setValues(before, 0, all, shown, 2 * WHEEL_PIXELS, shown);
    bar.setData(bar.getSelection());
    bar.setVisible(all > shown);
  }

  /** The bars keep their range while one is dragged, or it would run away from the mouse. */
  private void scrolled() {
    view.pan(travel(canvas.getHorizontalBar()), travel(canvas.getVerticalBar()));
    canvas.redraw();
  }

  private static int travel(ScrollBar bar) {
    int before = bar.getData() instanceof Integer known ? known : 0;
    bar.setData(bar.getSelection());
    return bar.getSelection() - before;
  }

  /** A label too small to read would only blot its arrow. A mark of a problem always shows. */
  private boolean isSpeck(Figure figure) {
    return figure.slot().isPresent()
        && figure.role() == Figure.Role.LABEL
        && view.scale() < ScenePainter.FAR;
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    Color paper =
        scene()
            .map(scene -> ScenePainter.colour(scene.background()))
            .orElse(canvas.getBackground());
    gc.setBackground(paper);
    gc.fillRectangle(area);
    if (picture.isEmpty()) {
      return;
    }
    Picture shown = picture.get();
    Box seen = view.visible(area).grown(16);
    var marks = new Marks(view, shown.scene().background());
    painter.paint(
        gc,
        view,
        shown.scene().figures().stream()
            .filter(figure -> figure.box().overlaps(seen) && !isSpeck(figure))
            .flatMap(figure -> figure.shapes().stream()));
    if (dimmed) {
      gc.setAlpha(130);
      gc.setBackground(paper);
      gc.fillRectangle(area);
    } else {
      List<Figure> bodies = shown.of(Set.copyOf(model.selection()));
      List<Figure> arrows = bodies.stream().filter(it -> it.role() == Figure.Role.ARROW).toList();
      painter.paint(gc, view, arrows.stream().flatMap(marks::selected));
      // An arrow's highlight would strike its label through.
      Set<Address> lit =
          arrows.stream().flatMap(it -> it.address().stream()).collect(Collectors.toSet());
      painter.paint(
          gc,
          view,
          shown.scene().figures().stream()
              .filter(
                  it ->
                      it.role() == Figure.Role.LABEL
                          && !isSpeck(it)
                          && it.address().filter(lit::contains).isPresent())
              .flatMap(it -> it.shapes().stream()));
      painter.paint(
          gc,
          view,
          Stream.concat(
              bodies.stream().filter(it -> it.role() != Figure.Role.ARROW).flatMap(marks::selected),
              feedback.apply(marks)));
    }
  }
}

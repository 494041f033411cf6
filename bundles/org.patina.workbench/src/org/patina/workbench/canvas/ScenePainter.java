package org.patina.workbench.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** Paints shapes with SWT. Everything is a path or scaled text, so it is sharp at any zoom. */
final class ScenePainter {
  /** The scene's text boxes are measured for these. */
  private static final List<String> FAMILIES = List.of("Liberation Sans", "Arial", "Helvetica");

  /** The height of a line of text, in font sizes. */
  private static final double LINE_HEIGHT = 1.15;

  /** Large, so that hinting does not distort the widths that are scaled from it. */
  private static final int POINTS = 36;

  /** Below this zoom, round corners and joins cannot be seen, and they cost the most. */
  static final double FAR = 0.3;

  private static final double SMALLEST_LEGIBLE = 3.5;
  private static final int MOST_EXTENTS = 20_000;

  private record Run(String text, boolean bold) {}

  private final Font plain;
  private final Font bold;
  private final Map<Run, org.eclipse.swt.graphics.Point> extents = new HashMap<>();

  ScenePainter(Display display) {
    String family =
        FAMILIES.stream()
            .filter(name -> display.getFontList(name, true).length > 0)
            .findFirst()
            .orElse(display.getSystemFont().getFontData()[0].getName());
    plain = new Font(display, family, POINTS, SWT.NORMAL);
    bold = new Font(display, family, POINTS, SWT.BOLD);
  }

  void dispose() {
    plain.dispose();
    bold.dispose();
  }

  static Color colour(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  void paint(GC gc, Viewport view, Stream<Shape> shapes) {
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    var transform = new Transform(gc.getDevice());
    try {
      shapes.forEachOrdered(
          shape -> {
            if (shape instanceof Shape.Plate plate) {
              outline(gc, view, rounded(gc, view, plate), plate.fill(), plate.pen());
            } else if (shape instanceof Shape.Trace trace) {
              outline(gc, view, traced(gc, view, trace), trace.fill(), trace.pen());
            } else if (shape instanceof Shape.Words words
                && words.size() * view.scale() >= SMALLEST_LEGIBLE) {
              write(gc, view, words, transform);
            }
          });
    } finally {
      transform.dispose();
    }
  }

  private static void outline(
      GC gc, Viewport view, Path path, Optional<Colour> fill, Optional<Shape.Pen> pen) {
    if (fill.isPresent()) {
      path.close();
      gc.setBackground(colour(fill.get()));
      gc.fillPath(path);
    }
    if (pen.isPresent()) {
      float unit = (float) Math.max(0.5, view.scale());
      var line =
          new LineAttributes(
              (float) Math.max(0.6, pen.get().width() * view.scale()),
              SWT.CAP_FLAT,
              view.scale() < FAR ? SWT.JOIN_BEVEL : SWT.JOIN_ROUND);
      if (pen.get().dash() != Shape.Dash.SOLID) {
        line.style = SWT.LINE_CUSTOM;
        line.dash =
            pen.get().dash() == Shape.Dash.DASHED
                ? new float[] {6 * unit, 4 * unit}
                : new float[] {2 * unit, 3 * unit};
      }
      gc.setLineAttributes(line);
      gc.setForeground(colour(pen.get().colour()));
      gc.drawPath(path);
    }
    path.dispose();
  }

  private static Path rounded(GC gc, Viewport view, Shape.Plate plate) {
    Box box = plate.box();
    Point from = view.toScreen(new Point(box.x(), box.y()));
    float x = (float) from.x();
    float y = (float) from.y();
    float width = (float) (box.width() * view.scale());
    float height = (float) (box.height() * view.scale());
    float corner = Math.min((float) (2 * plate.radius() * view.scale()), Math.min(width, height));
    var path = new Path(gc.getDevice());
    if (corner < 1 || (view.scale() < FAR && corner < Math.min(width, height))) {
      path.addRectangle(x, y, width, height);
    } else {
      path.addArc(x + width - corner, y, corner, corner, 0, 90);
      path.addArc(x, y, corner, corner, 90, 90);
      path.addArc(x, y + height - corner, corner, corner, 180, 90);
      path.addArc(x + width - corner, y + height - corner, corner, corner, 270, 90);
      path.close();
    }
    return path;
  }

  private static Path traced(GC gc, Viewport view, Shape.Trace trace) {
    float[] at = new float[2 * trace.points().size()];
    for (int i = 0; i < at.length; i += 2) {
      Point point = view.toScreen(trace.points().get(i / 2));
      at[i] = (float) point.x();
      at[i + 1] = (float) point.y();
    }
    var path = new Path(gc.getDevice());
    for (int i = 0; i < at.length; i += trace.curved() && i > 0 ? 6 : 2) {
      if (i == 0) {
        path.moveTo(at[0], at[1]);
      } else if (trace.curved()
          && view.scale() < FAR
          && Math.hypot(at[i + 4] - at[i - 2], at[i + 5] - at[i - 1]) < 6) {
        path.lineTo(at[i + 4], at[i + 5]);
      } else if (trace.curved()) {
        path.cubicTo(at[i], at[i + 1], at[i + 2], at[i + 3], at[i + 4], at[i + 5]);
      } else {
        path.lineTo(at[i], at[i + 1]);
      }
    }
    return path;
  }

  private void write(GC gc, Viewport view, Shape.Words words, Transform transform) {
    gc.setFont(words.bold() ? bold : plain);
    if (extents.size() > MOST_EXTENTS) {
      extents.clear();
    }
    double line =
        extents.computeIfAbsent(new Run("x", words.bold()), run -> gc.stringExtent(run.text)).y;
    org.eclipse.swt.graphics.Point extent =
        extents.computeIfAbsent(
            new Run(words.text(), words.bold()), run -> gc.stringExtent(run.text));
    Box box = words.box();
    double tall = words.size() * LINE_HEIGHT / line;
    double wide = Math.min(tall, box.width() / Math.max(1, extent.x));
    double spare = box.width() - extent.x * wide;
    double indent =
        switch (words.align()) {
          case LEFT -> 0;
          case CENTRE -> spare / 2;
          case RIGHT -> spare;
        };
    Point corner =
        view.toScreen(new Point(box.x() + indent, box.centre().y() - extent.y * tall / 2));
    if (wide > 0) {
      transform.setElements(
          (float) (wide * view.scale()),
          0,
          0,
          (float) (tall * view.scale()),
          (float) corner.x(),
          (float) corner.y());
      gc.setTransform(transform);
      gc.setForeground(colour(words.colour()));
      gc.drawString(words.text(), 0, 0, true);
      gc.setTransform(null);
    }
  }
}

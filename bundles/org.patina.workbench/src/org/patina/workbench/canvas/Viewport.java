package org.patina.workbench.canvas;

import org.eclipse.swt.graphics.Rectangle;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/** Which part of the scene the canvas shows, and how large. */
final class Viewport {
  private static final double SMALLEST = 0.03;
  private static final double LARGEST = 4;
  private static final double MARGIN = 8;

  private double scale = 1;
  private Point corner = new Point(0, 0);

  /** Whether it still fits itself to the scene, which it does until the user takes over. */
  private boolean fitting = true;

  double scale() {
    return scale;
  }

  boolean isFitting() {
    return fitting;
  }

  void hold() {
    fitting = false;
  }

  Point toScene(int x, int y) {
    return corner.plus(x / scale, y / scale);
  }

  Point toScreen(Point point) {
    return new Point((point.x() - corner.x()) * scale, (point.y() - corner.y()) * scale);
  }

  Rectangle toScreen(Box box) {
    Point from = toScreen(new Point(box.x(), box.y()));
    return new Rectangle(
        (int) Math.round(from.x()),
        (int) Math.round(from.y()),
        (int) Math.round(box.width() * scale),
        (int) Math.round(box.height() * scale));
  }

  Box visible(Rectangle area) {
    return new Box(corner.x(), corner.y(), area.width / scale, area.height / scale);
  }

  /** Shows all of a box, at no more than its natural size. */
  void fit(Box box, Rectangle area) {
    fitting = true;
    Box whole = box.grown(MARGIN);
    scale =
        Math.max(
            SMALLEST,
            Math.min(1, Math.min(area.width / whole.width(), area.height / whole.height())));
    corner = new Point(whole.centre().x() - area.width / scale / 2, whole.y());
  }

  /** Zooms, with one point of the screen staying in place. */
  void zoom(double factor, int x, int y) {
    Point fixed = toScene(x, y);
    scale = Math.max(SMALLEST, Math.min(LARGEST, scale * factor));
    corner = fixed.plus(-x / scale, -y / scale);
    hold();
  }

  /** Shifts the view by pixels of the screen. */
  void pan(double right, double down) {
    corner = corner.plus(right / scale, down / scale);
    hold();
  }

  /** Shifts the view as little as it takes to show a box, or its top left corner. */
  void reveal(Box box, Rectangle area) {
    Box seen = visible(area);
    Box wanted = box.grown(MARGIN / 2);
    double right = Math.min(wanted.x() - seen.x(), Math.max(0, wanted.right() - seen.right()));
    double down = Math.min(wanted.y() - seen.y(), Math.max(0, wanted.bottom() - seen.bottom()));
    if (right != 0 || down != 0) {
      pan(right * scale, down * scale);
    }
  }
}

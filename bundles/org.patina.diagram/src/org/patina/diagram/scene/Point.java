package org.patina.diagram.scene;

/** A place in pixels at 100%, with y growing downward. */
public record Point(double x, double y) {
  public Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }

  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** The distance to the nearest point of a straight stretch. */
  public double distanceTo(Point from, Point to) {
    double across = to.x - from.x;
    double down = to.y - from.y;
    double squared = across * across + down * down;
    double share =
        squared == 0
            ? 0
            : Math.max(0, Math.min(1, ((x - from.x) * across + (y - from.y) * down) / squared));
    return distanceTo(from.plus(share * across, share * down));
  }
}

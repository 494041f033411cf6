package org.patina.sirius.placing;

import java.util.List;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/** Lines between cards. They end at the heads, since a card's height is only an estimate. */
final class Wires {
  private static final double HEAD = 14;
  private static final double INSET = 20;
  private static final double GUTTER = 17;

  private Wires() {}

  /** Straight across, or round the left side where one card stands above the other. */
  static List<Point> between(Box source, Box target) {
    double from = source.y() + HEAD;
    double to = target.y() + HEAD;
    if (target.x() < source.right() && source.x() < target.right()) {
      double side = Math.min(source.x(), target.x()) - GUTTER;
      return List.of(
          new Point(source.x(), from),
          new Point(side, from),
          new Point(side, to),
          new Point(target.x(), to));
    }
    boolean leftward = target.x() < source.x();
    return List.of(
        new Point(leftward ? source.x() : source.right(), from),
        new Point(leftward ? target.right() : target.x(), to));
  }

  /** Down from the set-up cost, and across to a part. */
  static List<Point> hanging(Box hub, Box part) {
    var corner = new Point(hub.x() + INSET, part.y() + HEAD);
    return corner.x() < part.x() && corner.y() > hub.bottom()
        ? List.of(new Point(corner.x(), hub.bottom()), corner, new Point(part.x(), corner.y()))
        : between(hub, part);
  }
}

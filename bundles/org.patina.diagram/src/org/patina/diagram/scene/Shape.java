package org.patina.diagram.scene;

import java.util.List;
import java.util.Optional;

/** The three things that a surface must be able to paint. */
public sealed interface Shape {
  /** How a line is broken. */
  enum Dash {
    SOLID,
    /** 6 pixels on, 4 off. */
    DASHED,
    /** 2 pixels on, 3 off. */
    DOTTED
  }

  /** How an outline is drawn. */
  record Pen(Colour colour, double width, Dash dash) {}

  /** A rectangle with round corners. */
  record Plate(Box box, double radius, Optional<Colour> fill, Optional<Pen> pen) implements Shape {}

  /**
   * A line through points. It is closed if it is filled.
   *
   * @param curved whether, after the first, the points come in threes as cubic Bézier curves
   */
  record Trace(List<Point> points, boolean curved, Optional<Colour> fill, Optional<Pen> pen)
      implements Shape {}

  /**
   * One line of text, which a surface squeezes into its box should its font be wider.
   *
   * @param size the font's size in pixels
   */
  record Words(String text, Box box, Align align, double size, boolean bold, Colour colour)
      implements Shape {}

  /** Where in its box a text stands. It is always in the middle from top to bottom. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }
}

package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** Makes, measures and moves shapes. */
public final class Shapes {
  private Shapes() {}

  public static Shape.Pen pen(Colour colour, double width) {
    return new Shape.Pen(colour, width, Shape.Dash.SOLID);
  }

  public static Shape plate(Box box, double radius, Colour fill) {
    return new Shape.Plate(box, radius, Optional.of(fill), Optional.empty());
  }

  public static Shape plate(Box box, double radius, Colour fill, Shape.Pen pen) {
    return new Shape.Plate(box, radius, Optional.of(fill), Optional.of(pen));
  }

  public static Shape disc(Point centre, double radius, Colour fill) {
    return plate(around(centre, 2 * radius, 2 * radius), radius, fill);
  }

  public static Shape line(Shape.Pen pen, Point... points) {
    return line(pen, List.of(points));
  }

  public static Shape line(Shape.Pen pen, List<Point> points) {
    return new Shape.Trace(points, false, Optional.empty(), Optional.of(pen));
  }

  public static Shape area(Colour fill, List<Point> points) {
    return new Shape.Trace(points, false, Optional.of(fill), Optional.empty());
  }

  public static Box around(Point centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  public static Box around(List<Point> points) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return new Box(left, top, right - left, bottom - top);
  }

  public static Box box(List<Shape> shapes) {
    return shapes.stream().map(Shapes::box).reduce(Box::with).orElseThrow();
  }

  public static Box box(Shape shape) {
    if (shape instanceof Shape.Plate plate) {
      return plate.box();
    }
    return shape instanceof Shape.Words words
        ? words.box()
        : around(((Shape.Trace) shape).points());
  }

  static Box moved(Box box, Point by) {
    return new Box(box.x() + by.x(), box.y() + by.y(), box.width(), box.height());
  }

  static Shape moved(Shape shape, Point by) {
    if (shape instanceof Shape.Plate plate) {
      return new Shape.Plate(moved(plate.box(), by), plate.radius(), plate.fill(), plate.pen());
    }
    if (shape instanceof Shape.Words it) {
      return new Shape.Words(
          it.text(), moved(it.box(), by), it.align(), it.size(), it.bold(), it.colour());
    }
    var trace = (Shape.Trace) shape;
    List<Point> points = trace.points().stream().map(it -> it.plus(by.x(), by.y())).toList();
    return new Shape.Trace(points, trace.curved(), trace.fill(), trace.pen());
  }

  /** A figure that is no arrow, shifted. */
  static Figure moved(Figure figure, Point by) {
    List<Shape> shapes = new ArrayList<>(figure.shapes().size());
    figure.shapes().forEach(shape -> shapes.add(moved(shape, by)));
    return new Figure(
        figure.role(),
        figure.address(),
        moved(figure.box(), by),
        List.of(),
        figure.slot(),
        figure.tip(),
        shapes);
  }

  public static Figure decor(Shape... shapes) {
    return decor(List.of(shapes));
  }

  public static Figure decor(List<Shape> shapes) {
    return new Figure(
        Figure.Role.DECOR, Optional.empty(), box(shapes), List.of(), Optional.empty(), "", shapes);
  }
}

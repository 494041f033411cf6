package org.patina.diagram;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;

/** Axes for something that changes with age, and what the two kinds of chart share. */
record Plot(Axis ages, Axis values, Palette palette) {
  static final double TOP = 44;
  static final double BOTTOM = 236;

  private static final double NARROW = 1e4;
  private static final double YOUNGEST = 1e-9;
  private static final double OLDEST = 1e15;

  /**
   * A plot across the stage.
   *
   * @param kept the room to leave on its right
   */
  static Plot of(double oldest, double low, double high, double kept, Palette palette) {
    var values = new Axis(low, high, BOTTOM, TOP);
    double ticks =
        values.ticks(30).stream().mapToDouble(it -> Type.PLAIN.width(text(it))).max().orElse(0);
    double left = Page.STAGE.x() + Math.max(30, ticks) + 8;
    return new Plot(new Axis(0, oldest, left, Page.STAGE.right() - kept), values, palette);
  }

  /** The same to the eye. The series of a very narrow law would take long, or never converge. */
  static Law quick(Law law) {
    if (law instanceof Law.Gamma gamma && gamma.shape() > NARROW) {
      double sd = Math.min(Double.MAX_VALUE, Math.sqrt(gamma.shape()) * gamma.scale());
      return new Law.Normal(gamma.shape() * gamma.scale(), sd);
    }
    if (law instanceof Law.Poisson poisson && poisson.mean() > NARROW) {
      return new Law.Normal(poisson.mean(), Math.sqrt(poisson.mean()));
    }
    return law instanceof Law.Shifted it ? new Law.Shifted(it.offset(), quick(it.law())) : law;
  }

  /** The age from which something holds; empty if it never does. */
  static OptionalDouble ageWhen(DoublePredicate reached) {
    double old = YOUNGEST;
    while (!reached.test(old)) {
      old *= 2;
      if (old > OLDEST) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(threshold(reached, old / 2, old));
  }

  /** Where something starts to hold, by bisection and finely enough for a picture. */
  static double threshold(DoublePredicate holds, double from, double to) {
    double low = from;
    double high = to;
    for (int round = 0; round < 16; round++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** A horizon that takes in the policy's ages too, unless they lie far beyond it. */
  static double horizon(double wanted, Map<Double, Verdict> timers) {
    return timers.keySet().stream()
        .filter(age -> age < 2 * wanted)
        .mapToDouble(age -> 1.08 * age)
        .reduce(wanted, Math::max);
  }

  /** What is plotted, and the law that it comes from. */
  static List<Figure> title(String what, Caption law, Palette palette) {
    var start = new Point(Page.STAGE.x(), 9);
    double used = Type.HEAD.width(what) + 8;
    return List.of(
        Shapes.decor(Type.HEAD.words(what, start, Shape.Align.LEFT, palette.ink())),
        law.label(
            new Type(12, false),
            start.plus(used, 0),
            Shape.Align.LEFT,
            Page.STAGE.width() - used,
            palette.ink()));
  }

  Box box() {
    return new Box(ages.first(), TOP, ages.last() - ages.first(), BOTTOM - TOP);
  }

  Point at(double age, double value) {
    return new Point(ages.pixel(age), values.pixel(value));
  }

  /** Across the plot, between two values. */
  Box stripe(double one, double other) {
    return Box.between(at(0, one), at(ages.high(), other));
  }

  Figure grid() {
    Shape.Pen pen = Shapes.pen(palette.hairline(), 0.8);
    return Shapes.decor(
        values.ticks(30).stream()
            .map(BigDecimal::doubleValue)
            .map(tick -> Shapes.line(pen, at(0, tick), at(ages.high(), tick)))
            .toList());
  }

  /**
   * The two axes with their numbers.
   *
   * @param suffix follows each value
   */
  Figure axes(String timeUnit, String suffix) {
    Shape.Pen pen = Shapes.pen(palette.muted(), 1);
    Box box = box();
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        Shapes.line(
            pen,
            new Point(box.x(), TOP),
            new Point(box.x(), BOTTOM),
            new Point(box.right(), BOTTOM)));
    for (BigDecimal tick : values.ticks(30)) {
      Point at = at(0, tick.doubleValue());
      shapes.add(Shapes.line(pen, at, at.plus(-3, 0)));
      shapes.add(
          Type.PLAIN.words(
              text(tick) + suffix, at.plus(-6, 0), Shape.Align.RIGHT, palette.muted()));
    }
    double widest =
        ages.ticks(48).stream().mapToDouble(it -> Type.PLAIN.width(text(it))).max().orElse(0);
    for (BigDecimal tick : ages.ticks(Math.max(48, widest + 12))) {
      Point at = at(tick.doubleValue(), values.low());
      shapes.add(Shapes.line(pen, at, at.plus(0, 3)));
      shapes.add(Type.PLAIN.words(text(tick), at.plus(0, 14), Shape.Align.CENTRE, palette.muted()));
    }
    String title = Type.PLAIN.shortened("age (" + timeUnit + ")", 110);
    shapes.add(
        Type.PLAIN.words(
            title, new Point(box.right(), BOTTOM + 30), Shape.Align.RIGHT, palette.ink()));
    return Shapes.decor(shapes);
  }

  /** A line at each age, with a flag above the plot where there is room for one. */
  List<Figure> timers(Map<Double, Verdict> timers) {
    List<Figure> figures = new ArrayList<>();
    double free = ages.first();
    for (Map.Entry<Double, Verdict> timer : timers.entrySet()) {
      if (timer.getKey() <= ages.high()) {
        Verdict verdict = timer.getValue();
        double x = ages.pixel(timer.getKey());
        var pen = new Shape.Pen(verdict.colour(palette), 1.5, Shape.Dash.DASHED);
        figures.add(Shapes.decor(Shapes.line(pen, new Point(x, TOP - 3), new Point(x, BOTTOM))));
        double width = Math.min(260, Type.STRONG.width(verdict.phrase()) + 18);
        double left = Math.max(ages.first(), Math.min(x - width / 2, ages.last() - width));
        if (left >= free) {
          var flag =
              new Verdict(verdict.phrase(), "", verdict.kind(), verdict.tip(), verdict.stale());
          figures.add(
              Caption.loose("", verdict.tip())
                  .label(flag.tag(new Box(left, TOP - 22, width, 19), palette)));
          free = left + width + 4;
        }
      }
    }
    return figures;
  }

  private static String text(BigDecimal tick) {
    double value = tick.doubleValue();
    return Math.abs(value) >= 1e7
        ? tick.stripTrailingZeros().toString().replace("E+", "e")
        : Numerals.exact(value);
  }
}

package org.patina.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Property;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.law.Law;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.ValueException;
import org.patina.model.Component;

/** The band in which the wear of a component lies as it ages, left alone, and where it fails. */
record WearChart(Source source, Palette palette, Optional<Verdicts> verdicts) {
  private static final int SAMPLES = 72;

  /** How far the plot goes past the failure level, as a share of the way there. */
  private static final double BEYOND = 0.14;

  List<Figure> figures(Component component) {
    Caption law = source.value(component, Property.WEAR, "Wear since new", component.getWear());
    Caption limit = source.value(component, Property.FAILS_AT, "Fails at", component.getFailsAt());
    Optional<Scale> scale = scale(component);
    String what = scale.filter(it -> !it.rises()).isPresent() ? "Measure, falling by" : "Wear";
    List<Figure> figures = new ArrayList<>(Plot.title(what, law, palette));
    String trouble = "It needs a number to fail at, other than the one that it starts at.";
    if (scale.isPresent()) {
      try {
        Formula wear = source.values().compile(component.getWear());
        figures.addAll(
            chart(age -> Plot.quick(wear.law(Situation.UNKNOWN.atAge(age))), scale.get(), limit));
        return figures;
      } catch (ValueException fault) {
        trouble = fault.problem().message();
      }
    }
    figures.add(Notice.noCurve(trouble).below(palette));
    figures.addAll(
        failsAt(
            limit.faint() ? limit.saying("?") : limit, new Point(Page.STAGE.x() + 14, 46), 300));
    return figures;
  }

  private Optional<Scale> scale(Component component) {
    Optional<Double> start =
        component.getStartsAt() == null ? Optional.of(0.0) : source.number(component.getStartsAt());
    return Optional.ofNullable(component.getFailsAt())
        .flatMap(source::number)
        .flatMap(end -> start.map(from -> new Scale(from, end, 0)))
        .filter(
            it -> it.span() > Math.max(1e-100, 1e-12 * Math.abs(it.start())) && it.span() < 1e100);
  }

  private List<Figure> chart(DoubleFunction<Law> wear, Scale scale, Caption limit) {
    Map<Double, Verdict> timers = verdicts.map(Verdicts::atAges).orElse(Map.of());
    List<Verdicts.Zone> zones = verdicts.map(Verdicts::zones).orElse(List.of());
    double edge = scale.measureOf((1 + BEYOND) * scale.span());
    Plot plot =
        Plot.of(
            Plot.horizon(horizon(wear, scale.span()), timers),
            Math.min(scale.start(), edge),
            Math.max(scale.start(), edge),
            zones.isEmpty() ? 24 : ZoneKey.WIDTH,
            palette);
    Box failed = plot.stripe(scale.end(), edge);
    Colour beyond = palette.tint(palette.failed(), 0.13);
    Colour outer = palette.tint(palette.brand(), 0.2);
    Colour inner = palette.tint(palette.brand(), 0.4);
    Shape.Pen median = Shapes.pen(palette.brand(), 2.2);
    var key = new ZoneKey(plot, zones);
    List<Figure> figures = new ArrayList<>(key.stripes());
    figures.add(plot.grid());
    figures.add(
        Shapes.decor(
            band(percentile(plot, wear, scale, 0.05), percentile(plot, wear, scale, 0.95), outer),
            band(percentile(plot, wear, scale, 0.25), percentile(plot, wear, scale, 0.75), inner),
            Shapes.line(median, until(percentile(plot, wear, scale, 0.5), failed)),
            Shapes.plate(failed, 0, beyond),
            Shapes.line(
                Shapes.pen(palette.failed(), 1.8),
                plot.at(0, scale.end()),
                plot.at(plot.ages().high(), scale.end()))));
    figures.add(plot.axes(source.timeUnits(), ""));
    figures.add(legend(new Point(plot.box().x(), Plot.BOTTOM + 30), median, inner, outer));
    figures.addAll(key.figures(verdicts.flatMap(Verdicts::onFailure), failed));
    figures.addAll(plot.timers(timers));
    List<Figure> level = failsAt(limit, new Point(failed.x() + 8, failed.centre().y()), 200);
    // It hides the line of any timer that runs behind the words.
    Box words = level.get(0).box().with(level.get(1).box()).grown(2);
    figures.add(Shapes.decor(Shapes.plate(words, 0, beyond)));
    figures.addAll(level);
    return figures;
  }

  /** The age by which nearly all have failed, unless a few last very much longer than most. */
  private static double horizon(DoubleFunction<Law> wear, double span) {
    DoubleFunction<OptionalDouble> ageOf =
        share -> Plot.ageWhen(age -> wear.apply(age).survival(span) >= share);
    OptionalDouble early = ageOf.apply(0.05);
    if (early.isEmpty()) {
      return 100;
    }
    double latest = 3 * ageOf.apply(0.5).orElse(early.getAsDouble());
    return 1.06 * Math.min(latest, ageOf.apply(0.95).orElse(latest));
  }

  /** Its ages crowd toward 0, where wear may grow as their root. */
  private static List<Point> percentile(
      Plot plot, DoubleFunction<Law> wear, Scale scale, double share) {
    List<Point> line = new ArrayList<>();
    for (int at = 0; at <= SAMPLES; at++) {
      double age = plot.ages().high() * Math.pow(Math.max(1e-4, (double) at / SAMPLES), 1.5);
      Law law = wear.apply(age);
      double lost = Plot.threshold(it -> law.cdf(it) >= share, 0, 2 * scale.span());
      line.add(plot.at(age, scale.measureOf(lost)));
    }
    return line;
  }

  /** Up to just inside the stripe of failure, which hides its end. */
  private static List<Point> until(List<Point> line, Box failed) {
    Box inside = failed.grown(-2);
    List<Point> kept = new ArrayList<>(line.subList(0, 1));
    double side = Math.signum(inside.y() - line.get(0).y());
    double edge = side > 0 ? inside.y() : inside.bottom();
    for (Point point : line.subList(1, line.size())) {
      if (side * (point.y() - edge) >= 0) {
        Point last = kept.get(kept.size() - 1);
        double rise = point.y() - last.y();
        kept.add(Route.between(last, point, rise == 0 ? 0 : (edge - last.y()) / rise));
        break;
      }
      kept.add(point);
    }
    return kept;
  }

  private static Shape band(List<Point> low, List<Point> high, Colour colour) {
    List<Point> outline = new ArrayList<>(high);
    Collections.reverse(outline);
    outline.addAll(low);
    return Shapes.area(colour, outline);
  }

  private Figure legend(Point start, Shape.Pen median, Colour inner, Colour outer) {
    return Shapes.decor(
        Shapes.line(median, start, start.plus(14, 0)),
        Type.PLAIN.words("median", start.plus(18, 0), Shape.Align.LEFT, palette.muted()),
        Shapes.plate(Shapes.around(start.plus(73, 0), 14, 9), 2, inner),
        Type.PLAIN.words("25-75%", start.plus(84, 0), Shape.Align.LEFT, palette.muted()),
        Shapes.plate(Shapes.around(start.plus(141, 0), 14, 9), 2, outer),
        Type.PLAIN.words("5-95%", start.plus(152, 0), Shape.Align.LEFT, palette.muted()));
  }

  private List<Figure> failsAt(Caption limit, Point start, double room) {
    String words = "fails at ";
    Point after = start.plus(Type.STRONG.width(words) + 0.5, 0);
    return List.of(
        Shapes.decor(Type.STRONG.words(words.strip(), start, Shape.Align.LEFT, palette.failed())),
        limit.label(Type.STRONG, after, Shape.Align.LEFT, room, palette.failed()));
  }
}

package org.patina.dossier.family;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.HeatMap;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.level.ThresholdSurface;
import org.patina.engine.level.ThresholdSurface.Knob;
import org.patina.engine.level.ThresholdSurface.Point;
import org.patina.engine.level.ThresholdSurface.Setting;
import org.patina.engine.level.ThresholdSurface.Side;
import org.patina.report.Figures;
import org.patina.study.Terms;

/** Cost and availability over two thresholds, with the policy marked. */
final class SurfacePictures {
  /** The grid is priced less finely than a result, so a smaller gain than this is no finding. */
  private static final double NOISE = 1e-3;

  /** Further digits would draw contours through the rounding errors of a plateau. */
  private static final int DIGITS = 4;

  private static final int MOST_LISTED = 4;

  private final ThresholdSurface surface;
  private final Scale scale;
  private final Words words;
  private final List<List<Optional<Point>>> rows = new ArrayList<>();
  private final List<Point> points;

  SurfacePictures(ThresholdSurface surface, Scale scale, Words words) {
    this.surface = surface;
    this.scale = scale;
    this.words = words;
    for (double up : surface.up().ticks()) {
      rows.add(surface.across().ticks().stream().map(across -> surface.at(across, up)).toList());
    }
    points = rows.stream().flatMap(List::stream).flatMap(Optional::stream).toList();
    if (points.stream().map(Point::across).distinct().count() < 2
        || points.stream().map(Point::up).distinct().count() < 2) {
      throw new Refusal("The thresholds have too little room to move.");
    }
  }

  void hang(Gallery gallery) {
    Figures figures = words.figures();
    boolean discounted = figures.terms().goal() == Terms.Goal.DISCOUNTED_COST;
    double factor = discounted ? 1 : figures.perPeriod(1);
    String per = discounted ? " in present value" : words.perPeriod();
    String unit = figures.currency().isEmpty() ? "" : " (" + figures.currency() + ")";
    gallery.hang(
        "Cost over two thresholds",
        finding(
                Point::cost,
                cost -> figures.money(factor * cost),
                "costs %s" + per.replace("%", "%%"),
                "cheaper")
            + held(),
        map(
            Axis.of("Cost" + per + unit),
            point -> Numerals.rounded(factor * point.cost(), DIGITS)));
    if (points.stream().allMatch(it -> it.availability() > 1 - 1e-12)) {
      gallery.say(
          "Availability is 100% at all these thresholds, as no time out of service is counted.");
      return;
    }
    gallery.hang(
        "Availability over two thresholds",
        finding(
                it -> 1 - it.availability(),
                out -> Figures.availability(1 - out),
                "has %s availability",
                "more available")
            + held(),
        map(
            Axis.of("Availability").percent(),
            point -> 1 - Numerals.rounded(1 - point.availability(), DIGITS)));
  }

  private String finding(
      ToDoubleFunction<Point> badness,
      DoubleFunction<String> figure,
      String achieves,
      String better) {
    Point best = points.stream().min(Comparator.comparingDouble(badness)).orElseThrow();
    double least = badness.applyAsDouble(best);
    double most = points.stream().mapToDouble(badness).max().orElseThrow();
    double own = badness.applyAsDouble(surface.own());
    String start = "This policy " + achieves.formatted(figure.apply(own)) + ". ";
    if (least >= own - NOISE * Math.abs(own)) {
      return start
          + "No point tried is notably %s, and the worst gives %s."
              .formatted(better, figure.apply(most));
    }
    return start
        + "The best point tried gives %s, with %s and %s."
            .formatted(
                figure.apply(least),
                phrase(surface.across().knob(), best.across()),
                phrase(surface.up().knob(), best.up()));
  }

  private String held() {
    List<Knob> held = surface.held();
    if (held.isEmpty()) {
      return "";
    }
    boolean pushed =
        !(surface.up().knob() instanceof Setting)
            && held.stream().anyMatch(it -> !(it instanceof Setting));
    return " Held fixed: "
        + (held.size() > MOST_LISTED
            ? "the " + held.size() + " other thresholds"
            : Words.list(held.stream().map(it -> phrase(it, surface.valueOf(it))).toList()))
        + (pushed ? ", unless a moved threshold passes them." : ".");
  }

  private String phrase(Knob knob, double value) {
    return knob instanceof Setting it
        ? it.setting().name() + " at " + Numerals.significant(value, 3)
        : "“" + Words.lower(order(knob)) + "” from " + Words.measure(scale, value);
  }

  private String order(Knob knob) {
    return words.order(surface.zones().get(knob.zone()).decision(0));
  }

  private HeatMap map(Axis measure, ToDoubleFunction<Point> value) {
    double[][] values =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .mapToDouble(it -> it.map(value::applyAsDouble).orElse(Double.NaN))
                        .toArray())
            .toArray(double[][]::new);
    Side across = surface.across();
    Side up = surface.up();
    return HeatMap.of(axis(across), axis(up), places(across), places(up), measure, values)
        .noValue("No such policy")
        .point("This policy", place(across, across.own()), place(up, up.own()));
  }

  private Axis axis(Side side) {
    return Axis.of(
        side.knob() instanceof Setting it
            ? "Repair setting " + it.setting().name()
            : "“" + order(side.knob()) + "” from");
  }

  private double[] places(Side side) {
    return side.ticks().stream().mapToDouble(it -> place(side, it)).toArray();
  }

  private double place(Side side, double value) {
    return side.knob() instanceof Setting ? value : scale.measureOf(value);
  }
}

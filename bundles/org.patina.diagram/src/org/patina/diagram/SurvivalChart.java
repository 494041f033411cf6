package org.patina.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Property;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;
import org.patina.lang.value.ValueException;
import org.patina.model.Component;
import org.patina.report.Figures;

/** The chance that a component with a lifetime still works, over its age. */
record SurvivalChart(Source source, Palette palette, Optional<Verdicts> verdicts) {
  private static final int SAMPLES = 160;

  List<Figure> figures(Component component) {
    Caption written =
        source.value(component, Property.LIFETIME, "Lifetime", component.getLifetime());
    List<Figure> figures = new ArrayList<>(Plot.title("Survival of a lifetime", written, palette));
    try {
      figures.addAll(curve(Plot.quick(source.values().law(component.getLifetime()))));
    } catch (ValueException fault) {
      figures.add(Notice.noCurve(fault.problem().message()).below(palette));
    }
    return figures;
  }

  private List<Figure> curve(Law law) {
    // A law that reaches below 0 is cut off there.
    DoubleUnaryOperator percent = age -> 100 * law.survival(age) / law.survival(0);
    OptionalDouble half = Plot.ageWhen(age -> percent.applyAsDouble(age) <= 50);
    if (half.isEmpty()) {
      return List.of(
          Notice.noCurve("This law gives no lifetime that could be plotted.").below(palette));
    }
    double median = half.getAsDouble();
    double end = Plot.ageWhen(age -> percent.applyAsDouble(age) <= 0.3).orElse(8 * median);
    Map<Double, Verdict> timers = verdicts.map(Verdicts::atAges).orElse(Map.of());
    double oldest = Plot.horizon(1.05 * Math.min(end, 8 * median), timers);
    Plot plot = Plot.of(oldest, 0, 100, 24, palette);
    List<Point> line =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(at -> oldest * at / SAMPLES)
            .mapToObj(age -> plot.at(age, percent.applyAsDouble(age)))
            .toList();
    List<Point> under = new ArrayList<>(line);
    Collections.addAll(under, plot.at(oldest, 0), plot.at(0, 0));
    List<Figure> figures = new ArrayList<>();
    figures.add(Shapes.decor(Shapes.area(palette.tint(palette.brand(), 0.16), under)));
    figures.add(plot.grid());
    figures.add(plot.axes(source.timeUnits(), "%"));
    figures.add(Shapes.decor(Shapes.line(Shapes.pen(palette.brand(), 2.2), line)));
    figures.addAll(plot.timers(timers));
    Optional<Double> planned = timers.keySet().stream().filter(age -> age <= oldest).findFirst();
    double age = planned.orElse(median);
    String text =
        planned.isPresent()
            ? Figures.percent(percent.applyAsDouble(age) / 100) + " get this far"
            : "median " + Numerals.significant(median, 3);
    figures.add(mark(plot, plot.at(age, percent.applyAsDouble(age)), text));
    return figures;
  }

  private Figure mark(Plot plot, Point at, String text) {
    double width = Type.PLAIN.width(text) + 8;
    boolean fits = at.x() + 10 + width < plot.box().right();
    var place =
        new Point(at.x() + (fits ? 1 : -1) * (10 + width / 2), Math.max(Plot.TOP + 9, at.y() - 10));
    return Shapes.decor(
        Shapes.plate(Shapes.around(at, 9, 9), 4.5, palette.paper(), Shapes.pen(palette.brand(), 2)),
        Shapes.plate(Shapes.around(place, width, 15), 4, palette.paper()),
        Type.PLAIN.words(text, place, Shape.Align.CENTRE, palette.ink()));
  }
}

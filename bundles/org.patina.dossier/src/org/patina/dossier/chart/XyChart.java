package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patina.diagram.Shapes;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;
import org.patina.dossier.page.Block;

/**
 * Curves, areas and upright bars over two axes. Whatever has a name is in the legend, and a blank
 * name keeps it out. Places go from left to right. It may be shared once it is filled.
 */
public final class XyChart implements Block.Picture {
  private static final List<Shape.Dash> DASHES =
      List.of(Shape.Dash.SOLID, Shape.Dash.DASHED, Shape.Dash.DOTTED);

  private record Zone(String label, Ink ink, boolean upright, double from, double to) {}

  private record Rule(String label, Ink ink, boolean upright, double value) {}

  private final Axis across;
  private final Axis up;
  private final List<Series> series = new ArrayList<>();
  private final List<Zone> zones = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Labels.Spot> spots = new ArrayList<>();
  private final Map<String, Double> stacks = new HashMap<>();

  public XyChart(Axis across, Axis up) {
    this.across = across;
    this.up = up;
  }

  /** Lines are solid, dashed and dotted in turn, so that they differ without hue. */
  public XyChart line(String name, Ink ink, double[] xs, double[] ys) {
    return line(name, ink, nextDash(), xs, ys);
  }

  public XyChart line(String name, Ink ink, Shape.Dash dash, double[] xs, double[] ys) {
    return add(new Series(Series.Form.LINE, name, ink, dash, xs, ys, ys));
  }

  /** Each value holds from its place to the next. */
  public XyChart steps(String name, Ink ink, double[] xs, double[] ys) {
    return steps(name, ink, nextDash(), xs, ys);
  }

  public XyChart steps(String name, Ink ink, Shape.Dash dash, double[] xs, double[] ys) {
    return add(new Series(Series.Form.STEPS, name, ink, dash, xs, ys, ys));
  }

  /** Small marks that are not joined. */
  public XyChart dots(String name, Ink ink, double[] xs, double[] ys) {
    return add(new Series(Series.Form.DOTS, name, ink, Shape.Dash.SOLID, xs, ys, ys));
  }

  /** A pale fill between two curves, behind all lines. */
  public XyChart band(String name, Ink ink, double[] xs, double[] lows, double[] highs) {
    return add(new Series(Series.Form.BAND, name, ink, Shape.Dash.SOLID, xs, lows, highs));
  }

  /** An area on top of the earlier ones, which must have the same places. */
  public XyChart area(String name, Ink ink, double[] xs, double[] ys) {
    return stack(Series.Form.AREA, name, ink, xs, ys);
  }

  /** Bars centred on their places, on top of earlier ones there. Negative ones hang down. */
  public XyChart bars(String name, Ink ink, double[] xs, double[] ys) {
    return stack(Series.Form.BARS, name, ink, xs, ys);
  }

  /** A mark with a label beside it. */
  public XyChart point(String label, Ink ink, double x, double y) {
    spots.add(new Labels.Spot(label, ink, x, y));
    return this;
  }

  /** Shades a range of x. An end may be infinite. A zone within another is drawn darker. */
  public XyChart xZone(String label, Ink ink, double from, double to) {
    zones.add(new Zone(label, ink, true, Math.min(from, to), Math.max(from, to)));
    return this;
  }

  public XyChart yZone(String label, Ink ink, double from, double to) {
    zones.add(new Zone(label, ink, false, Math.min(from, to), Math.max(from, to)));
    return this;
  }

  /** An upright line to compare with. The axis reaches out to it, unless its ends are fixed. */
  public XyChart xLine(String label, double x) {
    return xLine(label, Ink.GREY, x);
  }

  public XyChart xLine(String label, Ink ink, double x) {
    rules.add(new Rule(label, ink, true, x));
    return this;
  }

  /** A level line to compare with. */
  public XyChart yLine(String label, double y) {
    return yLine(label, Ink.GREY, y);
  }

  public XyChart yLine(String label, Ink ink, double y) {
    rules.add(new Rule(label, ink, false, y));
    return this;
  }

  private Shape.Dash nextDash() {
    return DASHES.get((int) series.stream().filter(Series::isLine).count() % DASHES.size());
  }

  private XyChart add(Series one) {
    series.add(one);
    return this;
  }

  private XyChart stack(Series.Form form, String name, Ink ink, double[] xs, double[] ys) {
    var stacked = new Series(form, name, ink, Shape.Dash.SOLID, xs, ys, ys);
    for (int at = 0; at < xs.length; at++) {
      double value = Math.abs(ys[at]) < 1e290 ? ys[at] : 0;
      // An area may have two values at one place, where it jumps.
      String pile =
          form == Series.Form.AREA ? "area " + at : xs[at] + (value < 0 ? " down" : " up");
      stacked.lows[at] = stacks.getOrDefault(pile, 0.0);
      stacked.ys[at] = stacked.lows[at] + (form == Series.Form.AREA ? Math.max(0, value) : value);
      stacks.put(pile, stacked.ys[at]);
    }
    return add(stacked);
  }

  @Override
  public Scene at(double width, boolean dark) {
    var sheet = new Sheet(width, dark);
    String title = up.title() + " against " + across.title();
    var xs = new Extent(across);
    var ys = new Extent(up);
    measure(xs, ys);
    if (xs.isEmpty() || ys.isEmpty()) {
      return sheet.empty(title);
    }
    rules.forEach(it -> (it.upright ? xs : ys).add(it.value));
    var frame = new Frame(sheet, Scale.tight(xs), Frame.rounded(ys), Frame.height(sheet));
    var labels = new Labels(sheet, frame.box);
    var legend = new Legend(sheet);
    List<Runnable> naming = shade(sheet, frame, labels, legend);
    labels.avoidGrid(frame.grid());
    new SeriesDrawing(sheet, frame, labels, series).draw(legend);
    naming.addAll(0, rule(sheet, frame, labels, legend));
    double bottom = frame.axes();
    labels.spots(spots, frame, legend);
    naming.forEach(Runnable::run);
    labels.draw();
    return sheet.scene(title, legend.draw(bottom));
  }

  private void measure(Extent xs, Extent ys) {
    for (Series one : series) {
      double half = one.form == Series.Form.BARS ? barPitch(series) / 2 : 0;
      for (int at = 0; at < one.xs.length; at++) {
        double x = one.xs[at];
        if (across.holds(x) && up.holds(one.ys[at])) {
          xs.add(x, x - half, x + half);
          if (!(x < across.from() || x > across.to())) {
            ys.add(one.lows[at], one.ys[at]);
          }
        }
      }
    }
    for (Labels.Spot spot : spots) {
      if (across.holds(spot.x()) && up.holds(spot.y())) {
        xs.add(spot.x());
        ys.add(spot.y());
      }
    }
  }

  static double barPitch(List<Series> all) {
    return all.stream()
        .filter(it -> it.form == Series.Form.BARS && it.xs.length > 1)
        .mapToDouble(Series::pitch)
        .min()
        .orElse(1);
  }

  /** Draws the zones, the widest first. Their labels wait until the curves are known. */
  private List<Runnable> shade(Sheet sheet, Frame frame, Labels labels, Legend legend) {
    List<Runnable> naming = new ArrayList<>();
    List<Zone> ordered =
        zones.stream().sorted(Comparator.comparingDouble(it -> it.from - it.to)).toList();
    for (int at = 0; at < ordered.size(); at++) {
      Zone zone = ordered.get(at);
      Scale scale = zone.upright ? frame.x : frame.y;
      if (!(zone.to > scale.low() && zone.from < scale.high())) {
        continue;
      }
      double start = Math.min(scale.within(zone.from), scale.within(zone.to));
      double length = Math.max(1, Math.abs(scale.within(zone.from) - scale.within(zone.to)));
      Box plot = frame.box;
      Box box =
          zone.upright
              ? new Box(start, plot.y(), length, plot.height())
              : new Box(plot.x(), start, plot.width(), length);
      long depth = ordered.subList(0, at).stream().filter(it -> holds(it, zone)).count();
      boolean nested = depth > 0 || ordered.stream().skip(at + 1L).anyMatch(it -> holds(zone, it));
      Colour fill = sheet.fill(zone.ink.pale(Math.min(0.5, 0.14 + 0.15 * depth)));
      sheet.plate(box, fill);
      naming.add(
          () -> {
            // Within nested zones it would be unclear which one a label means.
            if (nested || !labels.inside(zone.label, box, zone.upright)) {
              legend.patch(zone.label, fill);
            }
          });
    }
    return naming;
  }

  private static boolean holds(Zone outer, Zone inner) {
    return outer.upright == inner.upright && outer.from <= inner.from && inner.to <= outer.to;
  }

  private List<Runnable> rule(Sheet sheet, Frame frame, Labels labels, Legend legend) {
    List<Runnable> naming = new ArrayList<>();
    Box plot = frame.box;
    for (Rule rule : rules) {
      Scale scale = rule.upright ? frame.x : frame.y;
      if (!scale.shows(rule.value)) {
        continue;
      }
      double place = Sheet.sharp(scale.at(rule.value));
      List<Point> ends =
          rule.upright
              ? List.of(new Point(place, plot.y()), new Point(place, plot.bottom()))
              : List.of(new Point(plot.x(), place), new Point(plot.right(), place));
      long alike =
          rules.stream().limit(rules.indexOf(rule)).filter(it -> it.ink.equals(rule.ink)).count();
      var pen =
          new Shape.Pen(
              sheet.stroke(rule.ink), 1.2, DASHES.get((int) ((alike + 1) % DASHES.size())));
      sheet.add(Shapes.line(pen, ends));
      labels.avoid(ends);
      naming.add(
          () -> {
            if (!(rule.upright
                ? labels.besideUpright(rule.label, place)
                : labels.besideLevel(rule.label, place))) {
              legend.line(rule.label, pen);
            }
          });
    }
    return naming;
  }
}

package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.diagram.Shapes;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** Draws the series of an {@link XyChart}: fills behind, lines in front. */
final class SeriesDrawing {
  /** Shared by all of a chart's curves. A point takes about twelve bytes of SVG. */
  private static final int POINTS = 560;

  private static final int MOST_DOTS = 120;

  private final Sheet sheet;
  private final Frame frame;
  private final Labels labels;
  private final List<Series> all;
  private final Box plot;
  private final int most;

  SeriesDrawing(Sheet sheet, Frame frame, Labels labels, List<Series> all) {
    this.sheet = sheet;
    this.frame = frame;
    this.labels = labels;
    this.all = all;
    plot = frame.box.grown(0.01);
    most = Math.max(24, POINTS / Math.max(1, all.size()));
  }

  void draw(Legend legend) {
    for (Series.Form form : Series.Form.values()) {
      List<Series> some = new ArrayList<>(all.stream().filter(it -> it.form == form).toList());
      if (form == Series.Form.AREA || form == Series.Form.BARS) {
        // Each layer is drawn down to the axis and the lower ones over it, which leaves no seams.
        Collections.reverse(some);
      }
      some.forEach(this::draw);
    }
    for (Series one : all) {
      switch (one.form) {
        case BAND, AREA, BARS -> legend.patch(one.name, fill(one));
        case LINE, STEPS -> legend.line(one.name, pen(one));
        case DOTS -> legend.add(one.name, 6, at -> List.of(dot(one, at)));
      }
    }
  }

  private void draw(Series one) {
    switch (one.form) {
      case BAND -> band(one);
      case AREA -> area(one);
      case BARS -> bars(one);
      case LINE, STEPS -> line(one);
      case DOTS -> dots(one);
    }
  }

  private Colour fill(Series one) {
    if (one.form != Series.Form.BAND) {
      return sheet.fill(one.ink);
    }
    long earlier =
        all.stream()
            .limit(all.indexOf(one))
            .filter(it -> it.form == one.form && it.ink.equals(one.ink))
            .count();
    return sheet.fill(one.ink.pale(Math.min(0.7, 0.22 + 0.18 * earlier)));
  }

  private Shape.Pen pen(Series one) {
    return new Shape.Pen(
        sheet.stroke(one.ink), all.stream().filter(Series::isLine).count() > 8 ? 1.2 : 2, one.dash);
  }

  private Shape dot(Series one, Point at) {
    return Shapes.disc(at, 2.5, sheet.stroke(one.ink));
  }

  private List<Point> points(double[] xs, double[] ys) {
    return IntStream.range(0, xs.length).mapToObj(at -> frame.at(xs[at], ys[at])).toList();
  }

  private void line(Series one) {
    List<Point> points = new ArrayList<>();
    for (Point point : points(one.xs, one.ys)) {
      if (one.form == Series.Form.STEPS && !points.isEmpty()) {
        points.add(new Point(point.x(), points.get(points.size() - 1).y()));
      }
      points.add(point);
    }
    List<List<Point>> runs = Outlines.lineWithin(points, plot);
    int seen = runs.stream().mapToInt(List::size).sum();
    int stride = 1 + runs.size() / MOST_DOTS;
    Shape.Pen pen = pen(one);
    for (int at = 0; at < runs.size(); at += stride) {
      List<Point> run =
          Outlines.thinned(
              runs.get(at), (int) Math.max(4, (long) most * runs.get(at).size() / seen));
      boolean lone = run.stream().allMatch(run.get(0)::equals);
      sheet.add(lone ? dot(one, run.get(0)) : Shapes.line(pen, run));
      labels.avoid(run);
    }
  }

  private void dots(Series one) {
    List<Point> shown = points(one.xs, one.ys).stream().filter(plot::contains).toList();
    for (int at = 0; at < shown.size(); at += 1 + shown.size() / MOST_DOTS) {
      var centre = new Point(Sheet.tenth(shown.get(at).x()), Sheet.tenth(shown.get(at).y()));
      sheet.add(dot(one, centre));
      labels.avoid(List.of(centre.plus(0, -2), centre.plus(0, 2)));
    }
  }

  private void band(Series one) {
    List<Point> highs = points(one.xs, one.ys);
    List<Point> lows = points(one.xs, one.lows);
    int start = 0;
    for (int at = 0; at <= highs.size(); at++) {
      if (at == highs.size()
          || !Outlines.isPlaced(highs.get(at))
          || !Outlines.isPlaced(lows.get(at))) {
        List<Point> corners = new ArrayList<>(lows.subList(start, at));
        Collections.reverse(corners);
        corners.addAll(highs.subList(start, at));
        fill(corners, fill(one), most);
        start = at + 1;
      }
    }
  }

  private void area(Series one) {
    List<Point> corners =
        new ArrayList<>(points(one.xs, one.ys).stream().filter(Outlines::isPlaced).toList());
    if (!corners.isEmpty()) {
      corners.add(new Point(corners.get(corners.size() - 1).x(), frame.y.within(0)));
      corners.add(0, new Point(corners.get(0).x(), frame.y.within(0)));
      fill(corners, fill(one), most);
      labels.onFills();
    }
  }

  /** All the bars of a series are the teeth of one outline. Thin ones touch. */
  private void bars(Series one) {
    double pitch = XyChart.barPitch(all);
    double pixels = frame.box.width() * pitch / (frame.x.high() - frame.x.low());
    double half = pitch / 2 * (pixels < 5 ? 1 : Math.min(0.76, 56 / pixels));
    double ground = frame.y.within(0);
    List<Point> corners = new ArrayList<>();
    for (int at = 0; at < one.xs.length; at++) {
      double left = frame.x.within(one.xs[at] - half);
      double right = frame.x.within(one.xs[at] + half);
      double top = frame.y.within(one.ys[at]);
      if (Double.isNaN(left + right) || top == frame.y.within(one.lows[at])) {
        continue;
      }
      if (!corners.isEmpty() && Math.abs(corners.get(corners.size() - 1).x() - left) < 0.15) {
        left = corners.remove(corners.size() - 1).x();
      } else {
        corners.add(new Point(left, ground));
      }
      corners.addAll(
          List.of(new Point(left, top), new Point(right, top), new Point(right, ground)));
    }
    // Thinning would slant bars, so it only starts where they are too fine to tell apart.
    fill(corners, fill(one), pixels < 2 ? 2 * most : Integer.MAX_VALUE);
    labels.onFills();
  }

  private void fill(List<Point> corners, Colour colour, int points) {
    List<Point> within = Outlines.areaWithin(corners, plot);
    List<Point> outline = points == Integer.MAX_VALUE ? within : Outlines.thinned(within, points);
    if (outline.size() > 2) {
      sheet.add(Shapes.area(colour, outline));
    }
  }
}

package org.patina.dossier.chart;

import java.util.stream.IntStream;
import org.patina.diagram.scene.Shape;

/** The values of one line, area or set of bars. A stacked one holds its lower edge too. */
final class Series {
  /** How it is drawn. */
  enum Form {
    BAND,
    AREA,
    BARS,
    LINE,
    STEPS,
    DOTS
  }

  final Form form;
  final String name;
  final Ink ink;
  final Shape.Dash dash;
  final double[] xs;
  final double[] lows;
  final double[] ys;

  Series(
      Form form, String name, Ink ink, Shape.Dash dash, double[] xs, double[] lows, double[] ys) {
    if (xs.length != ys.length || xs.length != lows.length) {
      throw new IllegalArgumentException(
          name + " has " + xs.length + " places but " + ys.length + " values");
    }
    this.form = form;
    this.name = name;
    this.ink = ink;
    this.dash = dash;
    this.xs = xs.clone();
    this.lows = lows.clone();
    this.ys = ys.clone();
  }

  boolean isLine() {
    return form == Form.LINE || form == Form.STEPS;
  }

  /** The least distance between neighbouring places; 1 if there is only one. */
  double pitch() {
    return IntStream.range(1, xs.length)
        .mapToDouble(at -> Math.abs(xs[at] - xs[at - 1]))
        .filter(it -> it > 0)
        .min()
        .orElse(1);
  }
}

package org.patina.dossier.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.TreeSet;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Shape;
import org.patina.engine.Numerals;

/** The values at which a heat map's shade changes, and the key to them. */
final class Levels {
  private static final double[] CROWDED = {0.04, 0.13, 0.28, 0.46, 0.66, 0.86};

  private Levels() {}

  /** Round values, evenly spaced unless that would give most of the map one shade. */
  static List<Double> of(double[] sorted) {
    if (sorted.length == 0) {
      return List.of();
    }
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    if (high - low <= 1e-11 * Math.abs(high) + 1e-290) {
      return List.of();
    }
    double middle = (sorted[sorted.length / 2] - low) / (high - low);
    var levels = new TreeSet<Double>();
    if (middle < 0.25 || middle > 0.75) {
      double last = middle < 0.5 ? low : high;
      for (double share : CROWDED) {
        double value = sorted[(int) ((middle < 0.5 ? share : 1 - share) * sorted.length)];
        if (Math.abs(value - last) > 1e-11 * Math.abs(value) + 1e-290) {
          BigDecimal step =
              BigDecimal.ONE.scaleByPowerOfTen(
                  (int) Math.floor(StrictMath.log10(Math.abs(value - last))));
          levels.add(Ticks.multiple(step, Math.rint(value / step.doubleValue())));
          last = value;
        }
      }
      levels.removeIf(it -> it <= low || it >= high);
    }
    if (levels.size() < 3) {
      levels.clear();
      Ticks.of(Axis.of(""), low, high, 8).forEach(it -> levels.add(it.value()));
      levels.removeIf(it -> it <= low || it >= high);
    }
    return List.copyOf(levels);
  }

  /** Draws a strip of the shades with the levels at their joints, and returns where it ends. */
  static double key(
      Sheet sheet,
      Axis measure,
      List<Double> levels,
      List<Colour> shades,
      double least,
      double top) {
    double y = sheet.title(measure.title(), Sheet.MARGIN, top, Shape.Align.LEFT) + 3;
    List<Ticks.Tick> ticks =
        Ticks.written(measure, levels.isEmpty() ? List.of(Numerals.rounded(least, 6)) : levels);
    double widest = Sheet.widest(Sheet.TEXT, ticks.stream().map(Ticks.Tick::text).toList());
    double each = Math.min(Math.max(56, widest + 10), sheet.room() / shades.size());
    for (int at = 0; at < shades.size(); at++) {
      sheet.plate(
          new Box(Sheet.tenth(Sheet.MARGIN + at * each), y, Sheet.tenth(each), 10), shades.get(at));
    }
    double free = Sheet.MARGIN;
    for (int at = 0; at < ticks.size(); at++) {
      double x = Sheet.MARGIN + (levels.isEmpty() ? 0.5 : at + 1) * each;
      double half = Sheet.TEXT.width(ticks.get(at).text()) / 2;
      if (x - half >= free && x + half <= sheet.width - Sheet.MARGIN) {
        sheet.rule(sheet.palette.muted(), Sheet.sharp(x), y + 10, Sheet.sharp(x), y + 13);
        sheet.write(
            Sheet.TEXT, ticks.get(at).text(), x, y + 21, Shape.Align.CENTRE, sheet.palette.muted());
        free = x + half + 5;
      }
    }
    return y + 28;
  }
}

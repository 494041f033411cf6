package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.List;
import org.patina.diagram.Shapes;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** A plot's two axes, with their ticks and titles. */
final class Frame {
  private static final int PARTS = 5;

  final Scale x;
  final Scale y;
  final Box box;
  private final Sheet sheet;
  private final List<Ticks.Tick> levels;

  /** Writes the upright axis's title above the plot, where it reads without turning the head. */
  Frame(Sheet sheet, Scale across, Scale up, double height) {
    this.sheet = sheet;
    double top = sheet.title(up.axis().title(), Sheet.MARGIN, Sheet.MARGIN, Shape.Align.LEFT) + 12;
    y = up.over(top + height, top);
    levels = y.ticksDown(PARTS, Math.max(110, sheet.width / 4));
    double left =
        Math.ceil(
            Sheet.MARGIN
                + 7
                + Sheet.widest(Sheet.TEXT, levels.stream().map(Ticks.Tick::text).toList()));
    x = fitted(sheet, across, left, sheet.width - 8);
    box = new Box(x.start(), top, x.end() - x.start(), height);
  }

  static Scale rounded(Extent data) {
    return Scale.tight(data).rounded(PARTS);
  }

  static double height(Sheet sheet) {
    return Math.rint(Math.max(170, Math.min(250, 0.4 * sheet.width)));
  }

  /** Draws the ends in until the first and last ticks' texts are on the sheet. */
  static Scale fitted(Sheet sheet, Scale scale, double left, double right) {
    Scale fitted = scale.over(left, right);
    for (int round = 0; round < 6; round++) {
      double before = 0;
      double after = 0;
      for (Ticks.Tick tick : fitted.ticksAcross()) {
        double half = Sheet.TEXT.width(tick.text()) / 2 + Sheet.MARGIN;
        before = Math.max(before, half - fitted.at(tick.value()));
        after = Math.max(after, fitted.at(tick.value()) + half - sheet.width);
      }
      if (before + after == 0) {
        break;
      }
      fitted = scale.over(fitted.start() + Math.ceil(before), fitted.end() - Math.ceil(after));
    }
    return fitted;
  }

  Point at(double across, double up) {
    return new Point(x.at(across), y.at(up));
  }

  /** Draws the level lines, and returns their heights. */
  List<Double> grid() {
    List<Double> heights = levels.stream().map(it -> Sheet.sharp(y.at(it.value()))).toList();
    heights.forEach(it -> sheet.rule(sheet.palette.hairline(), box.x(), it, box.right(), it));
    return heights;
  }

  /** Draws the ticks, and returns where the lower axis's title ends. */
  double axes() {
    for (Ticks.Tick tick : levels) {
      sheet.write(
          Sheet.TEXT,
          tick.text(),
          box.x() - 7,
          Sheet.tenth(y.at(tick.value())),
          Shape.Align.RIGHT,
          sheet.palette.muted());
    }
    return below(sheet, x, box.bottom());
  }

  /** Draws a level axis, and returns where its title ends. */
  static double below(Sheet sheet, Scale scale, double top) {
    double line = Sheet.sharp(top);
    List<Point> comb = new ArrayList<>(List.of(new Point(scale.start(), line)));
    for (Ticks.Tick tick : scale.ticksAcross()) {
      var foot = new Point(Sheet.sharp(scale.at(tick.value())), line);
      comb.addAll(List.of(foot, foot.plus(0, 4), foot));
      sheet.write(
          Sheet.TEXT,
          tick.text(),
          Sheet.tenth(scale.at(tick.value())),
          top + 14,
          Shape.Align.CENTRE,
          sheet.palette.muted());
    }
    comb.add(new Point(scale.end(), line));
    sheet.add(Shapes.line(Shapes.pen(sheet.fill(Ink.GREY), 1), comb));
    return sheet.title(
        scale.axis().title(), (scale.start() + scale.end()) / 2, top + 25, Shape.Align.CENTRE);
  }
}

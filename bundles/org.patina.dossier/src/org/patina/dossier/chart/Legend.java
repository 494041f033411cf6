package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.patina.diagram.Palette;
import org.patina.diagram.Shapes;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** Says what colours, dashes and marks mean, in rows below a chart. */
final class Legend {
  private static final int MOST = 16;
  private static final int SPREAD = 8;
  private static final int LAST = 4;
  private static final double GAP = 14;

  private record Entry(String name, double width, Function<Point, List<Shape>> sample) {}

  private final Sheet sheet;
  private final List<Entry> entries = new ArrayList<>();

  Legend(Sheet sheet) {
    this.sheet = sheet;
  }

  void patch(String name, Colour fill) {
    Colour edge =
        Sheet.contrast(fill, sheet.palette.paper()) < 1.4
            ? Palette.mix(fill, sheet.palette.ink(), 0.25)
            : fill;
    add(
        name,
        10,
        at -> List.of(Shapes.plate(Shapes.around(at, 10, 10), 1, fill, Shapes.pen(edge, 1))));
  }

  void line(String name, Shape.Pen pen) {
    add(name, 26, at -> List.of(Shapes.line(pen, at.plus(-13, 0), at.plus(13, 0))));
  }

  /** An entry with a blank name, or with one that is there already, is left out. */
  void add(String name, double width, Function<Point, List<Shape>> sample) {
    var origin = new Point(0, 0);
    if (!name.isBlank()
        && entries.stream()
            .noneMatch(
                it ->
                    it.name.equals(name) && it.sample.apply(origin).equals(sample.apply(origin)))) {
      entries.add(new Entry(name, width, sample));
    }
  }

  /** Returns where it ends below. */
  double draw(double top) {
    if (entries.isEmpty()) {
      return top;
    }
    List<Entry> shown = entries;
    if (entries.size() > MOST) {
      // An even choice shows a ramp of shades. Failed conditions and marks come last, and stay.
      int rest = entries.size() - LAST;
      shown = new ArrayList<>();
      for (int at = 0; at < SPREAD; at++) {
        shown.add(entries.get(at * (rest - 1) / (SPREAD - 1)));
      }
      shown.addAll(entries.subList(rest, entries.size()));
      shown.add(new Entry("and " + (rest - SPREAD) + " more in between", -5, at -> List.of()));
    }
    double x = Sheet.MARGIN + 1;
    double y = top + 8;
    for (Entry entry : shown) {
      List<String> lines = Sheet.lines(Sheet.TEXT, entry.name, sheet.room() - entry.width - 6, 2);
      double width = entry.width + 5 + Sheet.widest(Sheet.TEXT, lines);
      if (x > Sheet.MARGIN + 1 && (lines.size() > 1 || x + width > sheet.width - Sheet.MARGIN)) {
        x = Sheet.MARGIN + 1;
        y += Sheet.LINE + 3;
      }
      entry.sample.apply(new Point(x + entry.width / 2, y + Sheet.LINE / 2)).forEach(sheet::add);
      for (int at = 0; at < lines.size(); at++) {
        y += at * Sheet.LINE;
        sheet.write(
            Sheet.TEXT,
            lines.get(at),
            x + entry.width + 5,
            y + Sheet.LINE / 2,
            Shape.Align.LEFT,
            sheet.palette.ink());
      }
      x += lines.size() > 1 ? sheet.width : Math.ceil(width + GAP);
    }
    return y + Sheet.LINE;
  }
}

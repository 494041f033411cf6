package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patina.diagram.Type;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;
import org.patina.dossier.page.Block;

/** How far a result moves from its base as each input goes to its low and its high value. */
public final class Tornado implements Block.Picture {
  private record End(String text, double value, Ink ink) {}

  private record Row(String name, End low, End high) {}

  private final Axis axis;
  private final String baseLabel;
  private final double base;
  private final List<Row> rows = new ArrayList<>();

  public Tornado(Axis axis, String baseLabel, double base) {
    this.axis = axis;
    this.baseLabel = baseLabel;
    this.base = base;
  }

  /**
   * The next row down. A result that is not finite has no bar.
   *
   * @param lowText the input's low value, written at the end of its bar
   * @param atLow the result there
   */
  public Tornado row(String name, String lowText, double atLow, String highText, double atHigh) {
    rows.add(new Row(name, end(lowText, atLow, Ink.MAIN), end(highText, atHigh, Ink.SECOND)));
    return this;
  }

  /** A missing bar must not be read as an input that makes no difference. */
  private End end(String text, double value, Ink ink) {
    return new End((axis.holds(value) ? "" : "*") + Type.printable(text), value, ink);
  }

  @Override
  public Scene at(double width, boolean dark) {
    var sheet = new Sheet(width, dark);
    if (rows.isEmpty() || !axis.holds(base)) {
      return sheet.empty(axis.title());
    }
    var names = new RowNames(sheet, rows.stream().map(Row::name).toList());
    var extent = new Extent(axis).add(base);
    rows.forEach(row -> extent.add(row.low.value, row.high.value));
    List<String> texts = rows.stream().flatMap(it -> Stream.of(it.low.text, it.high.text)).toList();
    double ends =
        Math.ceil(Math.min(0.28 * (sheet.width - names.left()), Sheet.widest(Sheet.TEXT, texts)));
    Scale scale =
        Frame.fitted(
            sheet,
            Scale.tight(extent),
            names.left() + ends + 5,
            sheet.width - ends - 5 - Sheet.MARGIN);
    double top = sheet.title(baseLabel, scale.within(base), Sheet.MARGIN, Shape.Align.CENTRE) + 2;
    for (Row row : rows) {
      // Where both ends move the result the same way, each gets a line of its own.
      double middle = scale.within(base);
      boolean oneSided = (tip(scale, row.low) - middle) * (tip(scale, row.high) - middle) > 0;
      double extra = oneSided ? 2 * Sheet.LINE - RowNames.BAR : 0;
      names.write(row.name, false, names.areAbove() ? top : top + extra / 2);
      draw(sheet, scale, row, names.bar(top), ends, oneSided);
      names.upright(sheet.palette.ink(), middle, top, 1);
      if (oneSided) {
        names.upright(sheet.palette.ink(), middle, top + extra, 1);
      }
      top += names.pitch() + extra;
    }
    var legend = new Legend(sheet);
    legend.patch("At the low value", sheet.fill(Ink.MAIN));
    legend.patch("At the high value", sheet.fill(Ink.SECOND));
    if (rows.stream().anyMatch(it -> !axis.holds(it.low.value) || !axis.holds(it.high.value))) {
      legend.add("* No result at this value", -5, at -> List.of());
    }
    return sheet.scene(axis.title(), legend.draw(Frame.below(sheet, scale, top)));
  }

  private double tip(Scale scale, End end) {
    return scale.within(axis.holds(end.value) ? end.value : base);
  }

  private void draw(Sheet sheet, Scale scale, Row row, double top, double room, boolean oneSided) {
    double middle = scale.within(base);
    double height = oneSided ? Sheet.LINE : RowNames.BAR;
    boolean rising = tip(scale, row.low) <= tip(scale, row.high);
    for (int side = 0; side < 2; side++) {
      End end = side == 0 ? row.low : row.high;
      double tip = tip(scale, end);
      double y = oneSided ? top + side * height : top;
      if (tip != middle) {
        sheet.plate(
            Box.between(new Point(middle, y), new Point(tip, y + height)), sheet.fill(end.ink));
      }
      boolean left = oneSided ? tip < middle : rising == (side == 0);
      sheet.write(
          Sheet.TEXT,
          Sheet.line(Sheet.TEXT, end.text, room),
          tip + (left ? -5 : 5),
          y + height / 2,
          left ? Shape.Align.RIGHT : Shape.Align.LEFT,
          sheet.palette.muted());
    }
  }
}

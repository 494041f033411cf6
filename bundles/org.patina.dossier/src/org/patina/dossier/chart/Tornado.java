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
  private String lowName = "At the low value";
  private String highName = "At the high value";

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
    rows.add(
        new Row(
            name,
            new End(Type.printable(lowText), atLow, Ink.MAIN),
            new End(Type.printable(highText), atHigh, Ink.SECOND)));
    return this;
  }

  /** What the legend calls the two colours. */
  public Tornado sides(String low, String high) {
    lowName = low;
    highName = high;
    return this;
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
    for (int at = 0; at < rows.size(); at++) {
      names.write(rows.get(at).name, false, top + at * names.pitch());
      draw(sheet, scale, rows.get(at), names.bar(top + at * names.pitch()), ends);
    }
    names.upright(sheet.palette.ink(), scale.within(base), top, rows.size());
    var legend = new Legend(sheet);
    legend.patch(lowName, sheet.fill(Ink.MAIN));
    legend.patch(highName, sheet.fill(Ink.SECOND));
    return sheet.scene(
        axis.title(), legend.draw(Frame.below(sheet, scale, top + rows.size() * names.pitch())));
  }

  private void draw(Sheet sheet, Scale scale, Row row, double top, double room) {
    double middle = scale.within(base);
    double low = axis.holds(row.low.value) ? scale.within(row.low.value) : middle;
    double high = axis.holds(row.high.value) ? scale.within(row.high.value) : middle;
    // Where both move the result the same way, each gets half the height and a line of its own.
    boolean oneSided = (low - middle) * (high - middle) > 0;
    for (int side = 0; side < 2; side++) {
      End end = side == 0 ? row.low : row.high;
      double tip = side == 0 ? low : high;
      double height = oneSided ? RowNames.BAR / 2 : RowNames.BAR;
      double y = oneSided ? top + side * height : top;
      if (tip != middle) {
        sheet.plate(
            Box.between(new Point(middle, y), new Point(tip, y + height)), sheet.fill(end.ink));
      }
      boolean left = (low <= high) == (side == 0);
      double edge = left ? Math.min(tip, middle) : Math.max(tip, middle);
      String text = Sheet.line(Sheet.TEXT, end.text, room);
      if (oneSided && edge == middle) {
        // The shorter bar's text stands across the base line, with a patch to say whose it is.
        sheet.plate(new Box(middle + (left ? -4 : 2), y, 2, height), sheet.fill(end.ink));
      }
      sheet.write(
          Sheet.TEXT,
          text,
          edge + (left ? -5 : 5),
          top + RowNames.BAR / 2,
          left ? Shape.Align.RIGHT : Shape.Align.LEFT,
          sheet.palette.muted());
    }
  }
}

package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.patina.diagram.Type;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;
import org.patina.dossier.page.Block;

/** Level bars, each stacked from the same parts, with its total written at its end. */
public final class BarChart implements Block.Picture {
  private record Part(String name, Ink ink) {}

  private record Row(
      String name, String total, List<Double> values, boolean stressed, boolean faint) {
    double sum(int sign) {
      return values.stream().mapToDouble(it -> it).filter(it -> sign * it > 0).sum();
    }
  }

  private final Axis axis;
  private final List<Part> parts = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  public BarChart(Axis axis) {
    this.axis = axis;
  }

  /** The next layer of every bar. With no parts, bars are plain. */
  public BarChart part(String name, Ink ink) {
    parts.add(new Part(name, ink));
    return this;
  }

  /**
   * The next bar down.
   *
   * @param total written at its end
   * @param values one for each part; negative ones go to the left
   */
  public BarChart bar(String name, String total, double... values) {
    rows.add(
        new Row(
            name,
            Type.printable(total),
            DoubleStream.of(values).map(it -> Math.abs(it) < 1e290 ? it : 0).boxed().toList(),
            false,
            false));
    return this;
  }

  /** Sets the last bar's texts in bold. */
  public BarChart stressed() {
    Row last = rows.remove(rows.size() - 1);
    rows.add(new Row(last.name, last.total, last.values, true, last.faint));
    return this;
  }

  /** Draws the last bar paler, within a dashed outline, as something that cannot be had. */
  public BarChart faint() {
    Row last = rows.remove(rows.size() - 1);
    rows.add(new Row(last.name, last.total, last.values, last.stressed, true));
    return this;
  }

  @Override
  public Scene at(double width, boolean dark) {
    var sheet = new Sheet(width, dark);
    if (rows.isEmpty()) {
      return sheet.empty(axis.title());
    }
    var names = new RowNames(sheet, rows.stream().map(Row::name).toList());
    var extent = new Extent(axis).add(0);
    rows.forEach(row -> extent.add(row.sum(-1), row.sum(1)));
    if (extent.isEmpty()) {
      return sheet.empty(axis.title());
    }
    double totals =
        Math.min(
            0.4 * sheet.width, Sheet.widest(Type.STRONG, rows.stream().map(Row::total).toList()));
    Scale scale =
        Frame.fitted(
            sheet, Scale.tight(extent), names.left(), Math.floor(sheet.width - totals - 9));
    double top = Sheet.MARGIN;
    names.upright(sheet.fill(Ink.GREY), scale.within(0) - 0.5, top, rows.size());
    for (Row row : rows) {
      names.write(row.name, row.stressed, top);
      draw(sheet, scale, row, names.bar(top));
      Type type = row.stressed ? Type.STRONG : Sheet.TEXT;
      sheet.write(
          type,
          Sheet.line(type, row.total, totals),
          scale.within(row.sum(1)) + 6,
          names.bar(top) + RowNames.BAR / 2,
          Shape.Align.LEFT,
          sheet.palette.ink());
      top += names.pitch();
    }
    var legend = new Legend(sheet);
    for (int at = 0; at < parts.size(); at++) {
      int part = at;
      if (rows.stream().anyMatch(row -> part < row.values.size() && row.values.get(part) != 0)) {
        legend.patch(parts.get(at).name, sheet.fill(parts.get(at).ink));
      }
    }
    return sheet.scene(axis.title(), legend.draw(Frame.below(sheet, scale, top)));
  }

  private void draw(Sheet sheet, Scale scale, Row row, double top) {
    double[] reached = new double[2];
    for (int at = 0; at < row.values.size(); at++) {
      double value = row.values.get(at);
      int side = value < 0 ? 0 : 1;
      double from = scale.within(reached[side]);
      reached[side] += value;
      Box box =
          Box.between(
              new Point(from, top), new Point(scale.within(reached[side]), top + RowNames.BAR));
      Ink ink = at < parts.size() ? parts.get(at).ink : Ink.series(at);
      if (box.width() > 0) {
        sheet.plate(box, sheet.fill(row.faint ? ink.pale(0.5) : ink));
      }
    }
    if (row.faint) {
      Box whole =
          Box.between(
              new Point(scale.within(reached[0]), top),
              new Point(scale.within(reached[1]), top + RowNames.BAR));
      sheet.add(
          new Shape.Plate(
              whole,
              0,
              Optional.empty(),
              Optional.of(new Shape.Pen(sheet.palette.muted(), 1, Shape.Dash.DOTTED))));
    }
  }
}

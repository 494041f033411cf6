package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;
import org.patina.dossier.page.Block;

/** Level strips along one axis, each cut into coloured stretches. */
public final class Strips implements Block.Picture {
  private final Axis axis;
  private final Map<String, List<Stretch>> rows = new LinkedHashMap<>();

  private record Stretch(double from, double to, String kind, Ink ink, String label) {}

  public Strips(Axis axis) {
    this.axis = axis;
  }

  /**
   * Adds a stretch to a row, which is made if it is new.
   *
   * @param kind its name in the legend
   * @param label written on it, where there is room
   */
  public Strips stretch(String row, double from, double to, String kind, Ink ink, String label) {
    rows.computeIfAbsent(row, it -> new ArrayList<>()).add(new Stretch(from, to, kind, ink, label));
    return this;
  }

  @Override
  public Scene at(double width, boolean dark) {
    var sheet = new Sheet(width, dark);
    var extent = new Extent(axis);
    rows.values().forEach(row -> row.forEach(it -> extent.add(it.from, it.to)));
    if (extent.isEmpty()) {
      return sheet.empty(axis.title());
    }
    var names = new RowNames(sheet, List.copyOf(rows.keySet()));
    Scale scale =
        Frame.fitted(sheet, Scale.tight(extent), names.left(), Math.floor(sheet.width - 12));
    var legend = new Legend(sheet);
    double top = Sheet.MARGIN;
    for (Map.Entry<String, List<Stretch>> row : rows.entrySet()) {
      names.write(row.getKey(), false, top);
      for (Stretch stretch : row.getValue()) {
        draw(sheet, scale, stretch, names.bar(top));
        legend.patch(stretch.kind, sheet.fill(stretch.ink));
      }
      top += names.pitch();
    }
    return sheet.scene(axis.title(), legend.draw(Frame.below(sheet, scale, top)));
  }

  private static void draw(Sheet sheet, Scale scale, Stretch stretch, double top) {
    double from = scale.within(stretch.from);
    double to = scale.within(stretch.to);
    // A hair of paper parts neighbours of one colour, unless it would swallow them.
    Box box =
        Box.between(
            new Point(from, top), new Point(to - (to - from > 4 ? 1 : 0), top + RowNames.BAR));
    Colour fill = sheet.fill(stretch.ink);
    sheet.plate(box, fill);
    if (!stretch.label.isEmpty()
        && Sheet.widest(Sheet.TEXT, List.of(stretch.label)) + 4 <= box.width()) {
      sheet.write(
          Sheet.TEXT,
          stretch.label,
          box.centre().x(),
          box.centre().y(),
          Shape.Align.CENTRE,
          sheet.on(fill));
    }
  }
}

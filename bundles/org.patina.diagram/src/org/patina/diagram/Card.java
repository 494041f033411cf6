package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/**
 * A panel of names and values.
 *
 * @param kind a word at the right of its head
 */
record Card(Caption name, String kind, Colour accent, List<Row> rows, Optional<Fault> fault) {
  private static final double PADDING = 9;
  private static final double HEAD = 26;
  private static final double LINE = 14;
  private static final double LEADING = 2;
  private static final int MOST_LINES = 3;
  private static final int MOST_ROWS = 24;

  /**
   * A value, and what it is.
   *
   * @param key its text may be empty
   * @param cases if the value is one for each state, these are shown in its place
   */
  record Row(Caption key, Caption value, List<Row> cases, Optional<Fault> fault) {
    static Row of(String key, Caption value) {
      return new Row(
          new Caption(key, value.address(), Optional.empty(), value.tip(), true),
          value,
          List.of(),
          Optional.empty());
    }

    Row with(Optional<Fault> problems) {
      return new Row(key, value, cases, problems);
    }
  }

  Card {
    if (rows.size() > MOST_ROWS) {
      String more = "and " + (rows.size() - MOST_ROWS + 1) + " more";
      rows =
          Stream.concat(
                  rows.stream().limit(MOST_ROWS - 1),
                  Stream.of(Row.of("", Caption.loose(more, "See the text.").fainter())))
              .toList();
    }
  }

  /** Its panel first, with the top left corner at the origin. */
  List<Figure> figures(double width, Palette palette) {
    List<Figure> figures = new ArrayList<>();
    double right = width - PADDING;
    if (fault.isPresent()) {
      figures.add(fault.get().badge(new Point(right - 6, HEAD / 2 + 1), palette));
      right -= Fault.BADGE + 2;
    }
    double left = PADDING + 13;
    double room = right - left - Type.PLAIN.width(kind) - 6;
    figures.add(
        name.label(
            Type.HEAD, new Point(left, HEAD / 2 + 1), Shape.Align.LEFT, room, palette.ink()));
    double keys =
        Math.min(
            0.55 * width,
            rows.stream().mapToDouble(row -> Type.PLAIN.width(row.key.text())).max().orElse(0));
    double top = HEAD;
    for (Row row : rows) {
      top +=
          LEADING
              + draw(row, new Box(PADDING, top, width - 2 * PADDING, 0), keys, palette, figures);
    }
    var box = new Box(0, 0, width, top + (rows.isEmpty() ? 2 : 5));
    Shape.Pen pen =
        fault
            .map(it -> Shapes.pen(it.colour(palette), 1.5))
            .orElse(Shapes.pen(palette.hairline(), 1));
    List<Shape> panel = new ArrayList<>();
    panel.add(Shapes.plate(box, 8, palette.panel(), pen));
    panel.add(Shapes.disc(new Point(PADDING + 4, HEAD / 2 + 1), 4, accent));
    if (!kind.isEmpty()) {
      panel.add(
          Type.PLAIN.words(
              kind, new Point(right, HEAD / 2 + 1.5), Shape.Align.RIGHT, palette.muted()));
    }
    figures.add(0, name.body(Figure.Role.CARD, box, panel));
    return figures;
  }

  /** Returns the row's height. */
  private static double draw(Row row, Box place, double keys, Palette palette, List<Figure> to) {
    double middle = place.y() + LINE / 2;
    double left = place.x();
    double right = place.right();
    if (!row.key.text().isEmpty()) {
      Colour colour = row.key.faint() ? palette.muted() : palette.ink();
      to.add(row.key.label(Type.PLAIN, new Point(left, middle), Shape.Align.LEFT, keys, colour));
      left += keys + 8;
    }
    if (row.fault.isPresent()) {
      to.add(row.fault.get().badge(new Point(right - 6, middle), palette));
      right -= Fault.BADGE + 2;
    }
    if (!row.cases.isEmpty()) {
      return flow(row.cases, new Box(left, place.y(), right - left, 0), palette, to);
    }
    List<Shape> lines = new ArrayList<>();
    Colour colour = row.value.faint() ? palette.muted() : palette.ink();
    for (String line : Type.PLAIN.wrapped(row.value.text(), right - left, MOST_LINES)) {
      var start = new Point(left, middle + lines.size() * LINE);
      lines.add(Type.PLAIN.words(line, start, Shape.Align.LEFT, colour));
    }
    // A short value is as easy to hit as a long one.
    var box = new Box(left, place.y(), right - left, lines.size() * LINE);
    Caption value = row.value;
    to.add(
        new Figure(
            Figure.Role.LABEL, value.address(), box, List.of(), value.slot(), value.tip(), lines));
    return box.height();
  }

  /** Side by side, as far as they fit. Returns their height. */
  private static double flow(List<Row> cases, Box place, Palette palette, List<Figure> to) {
    var at = new Point(place.x(), place.y() + LINE / 2);
    for (Row row : cases) {
      double key = Math.min(Type.PLAIN.width(row.key.text()), 0.55 * place.width());
      double value = Math.min(Type.PLAIN.width(row.value.text()), place.width() - key - 4);
      if (at.x() + key + 4 + value > place.right() + 1e-6) {
        at = new Point(place.x(), at.y() + LINE);
      }
      to.add(row.key.label(Type.PLAIN, at, Shape.Align.LEFT, key, palette.muted()));
      to.add(
          row.value.label(Type.PLAIN, at.plus(key + 4, 0), Shape.Align.LEFT, value, palette.ink()));
      at = at.plus(key + value + 12, 0);
    }
    return at.y() + LINE / 2 - place.y();
  }
}

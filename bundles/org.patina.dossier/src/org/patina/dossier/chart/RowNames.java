package org.patina.dossier.chart;

import java.util.List;
import org.patina.diagram.Type;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Shape;

/** The names of level bars: beside them where there is room, and otherwise above them. */
final class RowNames {
  static final double BAR = 18;

  private final Sheet sheet;
  private final boolean above;
  private final double column;

  RowNames(Sheet sheet, List<String> names) {
    this.sheet = sheet;
    double widest = Sheet.widest(Type.STRONG, names.stream().map(Type::printable).toList());
    above = sheet.width < 480 && widest > 0.22 * sheet.width;
    column = above ? 0 : Math.ceil(Math.min(widest, 0.3 * sheet.width));
  }

  /** Where the bars' room starts. */
  double left() {
    return Sheet.MARGIN + (above ? 0 : column + 10);
  }

  boolean areAbove() {
    return above;
  }

  /** The height of a row. */
  double pitch() {
    return above ? BAR + Sheet.LINE + 9 : BAR + 12;
  }

  /** The top of the bar in a row. */
  double bar(double top) {
    return top + (above ? Sheet.LINE + 2 : 6);
  }

  void write(String name, boolean stressed, double top) {
    Type type = stressed ? Type.STRONG : Sheet.TEXT;
    List<String> lines = Sheet.lines(type, name, above ? sheet.room() : column, above ? 1 : 2);
    double y =
        above ? top + Sheet.LINE / 2 : bar(top) + BAR / 2 - (lines.size() - 1) * Sheet.LINE / 2;
    for (String line : lines) {
      sheet.write(
          type,
          line,
          Sheet.MARGIN + column,
          y,
          above ? Shape.Align.LEFT : Shape.Align.RIGHT,
          sheet.palette.ink());
      y += Sheet.LINE;
    }
  }

  /** An upright line through so many rows, which leaves out names that stand above their bars. */
  void upright(Colour colour, double x, double top, int rows) {
    if (!above) {
      sheet.rule(colour, Sheet.sharp(x), top, Sheet.sharp(x), top + rows * pitch());
    }
    for (int row = 0; above && row < rows; row++) {
      double bar = bar(top + row * pitch());
      sheet.rule(colour, Sheet.sharp(x), bar - 2, Sheet.sharp(x), bar + BAR + 4);
    }
  }
}

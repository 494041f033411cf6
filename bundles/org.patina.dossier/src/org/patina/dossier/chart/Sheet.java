package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.List;
import org.patina.diagram.Palette;
import org.patina.diagram.Shapes;
import org.patina.diagram.Type;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;

/** The paper on which one chart is laid out at one width. */
final class Sheet {
  static final Type TEXT = Type.PLAIN;
  static final double LINE = TEXT.height();
  static final double MARGIN = 2;
  private static final double NARROWEST = 200;

  final double width;
  final Palette palette;
  private final boolean dark;
  private final List<Shape> shapes = new ArrayList<>();

  Sheet(double width, boolean dark) {
    this.width = width > NARROWEST ? Math.floor(Math.min(width, 10_000)) : NARROWEST;
    this.dark = dark;
    palette = dark ? Palette.DARK : Palette.LIGHT;
  }

  /** The width between the margins. */
  double room() {
    return width - 2 * MARGIN;
  }

  Colour fill(Ink ink) {
    return dark ? ink.dark() : ink.light();
  }

  /** A shade that does for an area may be too faint for a line. */
  Colour stroke(Ink ink) {
    Colour colour = fill(ink);
    while (contrast(colour, palette.paper()) < 2.8) {
      colour = Palette.mix(colour, palette.ink(), 0.08);
    }
    return colour;
  }

  /** The colour of text that stands on a fill. */
  Colour on(Colour fill) {
    return contrast(fill, palette.ink()) > contrast(fill, palette.paper())
        ? palette.ink()
        : palette.paper();
  }

  static double contrast(Colour one, Colour other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(Colour colour) {
    return 0.2126 * linear(colour.red())
        + 0.7152 * linear(colour.green())
        + 0.0722 * linear(colour.blue());
  }

  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : StrictMath.pow((share + 0.055) / 1.055, 2.4);
  }

  void add(Shape shape) {
    shapes.add(shape);
  }

  void plate(Box box, Colour fill) {
    add(Shapes.plate(box, 0, fill));
  }

  void rule(Colour colour, double x, double y, double toX, double toY) {
    add(Shapes.line(Shapes.pen(colour, 1), new Point(x, y), new Point(toX, toY)));
  }

  /** One line of text, moved sideways if it would leave the sheet. */
  void write(Type type, String text, double x, double middle, Shape.Align align, Colour colour) {
    if (!text.isEmpty()) {
      Box box = type.words(text, new Point(x, middle), align, colour).box();
      double shift = Math.max(0, MARGIN - box.x()) - Math.max(0, box.right() - width + MARGIN);
      add(type.words(text, new Point(x + shift, middle), align, colour));
    }
  }

  /** Writes an axis's title, and returns where it ends below. */
  double title(String text, double x, double top, Shape.Align align) {
    double y = top;
    for (String line : lines(Type.STRONG, text, room(), 2)) {
      write(Type.STRONG, line, x, y + LINE / 2, align, palette.muted());
      y += LINE;
    }
    return y;
  }

  /** A user's text in lines that fit; none if it is blank. A long name breaks anywhere. */
  static List<String> lines(Type type, String text, double room, int most) {
    List<String> lines = new ArrayList<>();
    String rest = Type.printable(text).strip();
    while (lines.size() < most - 1 && type.width(rest) > room) {
      int fits = type.shortened(rest, room).length() - 1;
      int space = rest.lastIndexOf(' ', fits + 1);
      int cut = space > fits / 3 && type.width(rest.substring(0, space)) <= room ? space : fits;
      if (cut <= 0) {
        break;
      }
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).strip();
    }
    if (!rest.isEmpty()) {
      lines.add(type.shortened(rest, room));
    }
    return lines;
  }

  static String line(Type type, String text, double room) {
    return String.join("", lines(type, text, room, 1));
  }

  static double widest(Type type, List<String> texts) {
    return texts.stream().mapToDouble(type::width).max().orElse(0);
  }

  /** To a tenth of a pixel, which no eye tells apart and which keeps a file short. */
  static double tenth(double pixels) {
    return Math.rint(10 * pixels) / 10;
  }

  /** The middle of a pixel, where a thin line is sharp. */
  static double sharp(double pixels) {
    return Math.floor(pixels) + 0.5;
  }

  Scene scene(String title, double bottom) {
    return new Scene(
        title,
        new Box(0, 0, width, Math.ceil(bottom + MARGIN)),
        palette.paper(),
        shapes.isEmpty() ? List.of() : List.of(Shapes.decor(List.copyOf(shapes))));
  }

  /** What stands in for a chart that has no data. */
  Scene empty(String title) {
    add(Shapes.plate(new Box(MARGIN, MARGIN, room(), 56), 4, palette.panel()));
    write(
        TEXT,
        "There are no values to show.",
        width / 2,
        MARGIN + 28,
        Shape.Align.CENTRE,
        palette.muted());
    return scene(title, MARGIN + 56);
  }
}

package org.patina.diagram;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** A size and weight of text, measured by a fixed table so that layouts are alike everywhere. */
public record Type(double size, boolean bold) {
  static final Type TITLE = new Type(19, true);
  static final Type SUBTITLE = new Type(13, false);
  static final Type NAME = new Type(14, true);
  public static final Type HEAD = new Type(12, true);
  public static final Type PLAIN = new Type(11, false);
  public static final Type STRONG = new Type(11, true);

  /** Arial's and Liberation Sans's widths from space to tilde, in thousandths of the size. */
  private static final int[] REGULAR = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584
  };

  private static final int[] BOLD = {
    278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667,
    611, 778, 722, 278, 556, 722, 611, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556,
    278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584
  };

  private static final int GREEK_OR_CYRILLIC = 740;
  private static final int WIDEST = 1000;
  private static final String ELLIPSIS = "…";

  /** A user's text on one line, without what would steer a reader or break a file. */
  public static String printable(String text) {
    return Source.printable(text);
  }

  public double height() {
    return Math.ceil(size * 1.2);
  }

  public double width(String text) {
    double width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += width(text.codePointAt(at));
    }
    return width;
  }

  /** The text, or as much as fits before an ellipsis. */
  public String shortened(String text, double room) {
    return fitting(text, room) == text.length()
        ? text
        : text.substring(0, fitting(text, room - width(ELLIPSIS))).stripTrailing() + ELLIPSIS;
  }

  /** Breaks after commas, or else between words, and shortens the last line. */
  public List<String> wrapped(String text, double room, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (lines.size() < mostLines - 1) {
      int end = fitting(rest, room);
      int comma = rest.lastIndexOf(", ", end - 1) + 1;
      int cut = comma > end / 2 ? comma : rest.lastIndexOf(' ', end);
      if (end == rest.length() || cut <= 0) {
        break;
      }
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut + 1);
    }
    lines.add(shortened(rest, room));
    return lines;
  }

  /** A text that starts at, is centred on or ends at a point. */
  public Shape.Words words(String text, Point at, Shape.Align align, Colour colour) {
    double width = width(text);
    double left =
        switch (align) {
          case LEFT -> at.x();
          case CENTRE -> at.x() - width / 2;
          case RIGHT -> at.x() - width;
        };
    return new Shape.Words(
        text, new Box(left, at.y() - height() / 2, width, height()), align, size, bold, colour);
  }

  /** Centred on a point, and smaller if it must be, since a number cut short would mislead. */
  Shape.Words squeezed(String text, Point middle, double room, Colour colour) {
    var smaller = new Type(Math.max(0.75 * size, Math.min(size, size * room / width(text))), bold);
    return smaller.words(smaller.shortened(text, room), middle, Shape.Align.CENTRE, colour);
  }

  private int fitting(String text, double room) {
    double used = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      used += width(text.codePointAt(at));
      if (used > room + 1e-6) {
        return at;
      }
    }
    return text.length();
  }

  private double width(int letter) {
    int base =
        letter > '~' && letter < 0x250
            ? Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD).charAt(0)
            : letter;
    int thousandths;
    if (base >= ' ' && base <= '~') {
      thousandths = (bold ? BOLD : REGULAR)[base - ' '];
    } else if (base == '·') {
      thousandths = 333;
    } else {
      thousandths = base < 0x530 ? GREEK_OR_CYRILLIC : WIDEST;
    }
    return thousandths * size / 1000;
  }
}

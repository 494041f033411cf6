package org.patina.diagram;

import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.study.Instruction;

/**
 * What a system's policy asks of a unit of one part in one state.
 *
 * @param action its name; empty if there is none, or if other parts decide which
 * @param kind of the action, if it has a name
 * @param atStop whether a stop is sure to bring an action
 * @param tip the rules in full
 */
record Duty(
    Mark mark,
    String action,
    Optional<Instruction.Kind> kind,
    boolean atStop,
    String tip,
    boolean stale) {
  /** The four ways in which a state can stand to a stop, the most pressing first. */
  enum Mark {
    MUST("must", "stop and act"),
    WHEN_STOPPED("if stopped", "act when stopped anyway"),
    DEPENDS("depends", "on other parts"),
    LEAVE("leave", "let it run");

    final String word;
    final String meaning;

    Mark(String word, String meaning) {
      this.word = word;
      this.meaning = meaning;
    }
  }

  private static final Type BOLD = new Type(10.8, true);
  private static final Type PLAIN = new Type(10.8, false);
  private static final Type SMALL = new Type(10, true);

  String verb() {
    String work = action.isEmpty() ? "act" : action;
    return switch (mark) {
      case MUST -> "must " + work;
      case WHEN_STOPPED -> work;
      case DEPENDS -> atStop ? work + " if stopped" : mark.word;
      case LEAVE -> mark.word;
    };
  }

  String detail() {
    return switch (mark) {
      case MUST, LEAVE -> "";
      case WHEN_STOPPED -> "if stopped anyway";
      case DEPENDS -> atStop ? "else it depends" : mark.meaning;
    };
  }

  boolean isLike(Duty other) {
    return mark == other.mark && atStop == other.atStop && action.equals(other.action);
  }

  /** The marks differ in how much of the colour they have, so they need no hue. */
  Tile.Paint paint(Palette palette) {
    Colour colour = kind.map(palette::of).orElse(palette.replace());
    if (stale) {
      return new Tile.Paint(palette.paper(), palette.muted(), palette.muted());
    }
    return switch (mark) {
      case MUST -> new Tile.Paint(colour, palette.paper(), palette.paper());
      case WHEN_STOPPED -> new Tile.Paint(palette.tint(colour, 0.2), palette.ink(), colour);
      case DEPENDS -> new Tile.Paint(palette.paper(), colour, colour);
      case LEAVE -> new Tile.Paint(palette.paper(), palette.muted(), palette.paper());
    };
  }

  /** A plate with two lines or, if it is too low for them, with one word. */
  List<Shape> tag(Box box, Palette palette) {
    Tile.Paint paint = paint(palette);
    Shape.Dash dash =
        stale ? Shape.Dash.DOTTED : mark == Mark.DEPENDS ? Shape.Dash.DASHED : Shape.Dash.SOLID;
    boolean low = box.height() < 2 * BOLD.height();
    Shape plate = Shapes.plate(box, low ? 4 : 6, paint.fill(), new Shape.Pen(paint.rim(), 1, dash));
    double room = box.width() - (low ? 4 : 9);
    Point middle = box.centre();
    if (low) {
      return List.of(plate, SMALL.squeezed(mark.word, middle, room, paint.ink()));
    }
    return detail().isEmpty()
        ? List.of(plate, BOLD.squeezed(verb(), middle, room, paint.ink()))
        : List.of(
            plate,
            BOLD.squeezed(verb(), middle.plus(0, -6.5), room, paint.ink()),
            PLAIN.squeezed(detail(), middle.plus(0, 6.5), room, paint.ink()));
  }
}

package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.study.Instruction;

/**
 * What a policy does in one condition, in a few words.
 *
 * @param kind empty if it depends on more than the condition
 * @param tip the rules in full
 */
record Verdict(
    String verb, String detail, Optional<Instruction.Kind> kind, String tip, boolean stale) {
  String phrase() {
    return (verb + (detail.contains("=") ? ", " : " ") + detail).strip();
  }

  /** With a word on what happens near the end, if anything does. */
  Verdict until(String change) {
    return change.isEmpty() ? this : new Verdict(phrase(), change, kind, tip, stale);
  }

  Colour colour(Palette palette) {
    return kind.filter(any -> !stale).map(palette::of).orElse(palette.muted());
  }

  /** A plate with two lines. It is filled only for a decision that is sure and up to date. */
  List<Shape> tag(Box box, Palette palette) {
    boolean filled = kind.isPresent() && !stale;
    Colour ink = filled ? palette.paper() : palette.muted();
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        filled
            ? Shapes.plate(box, 7, colour(palette), Shapes.pen(palette.paper(), 1))
            : Shapes.plate(
                box,
                7,
                palette.paper(),
                new Shape.Pen(ink, 1, stale ? Shape.Dash.DOTTED : Shape.Dash.SOLID)));
    double room = box.width() - 6;
    Point middle = box.centre();
    Type first = new Type(10.8, true);
    shapes.add(first.squeezed(verb, middle.plus(0, detail.isEmpty() ? 0 : -6.5), room, ink));
    if (!detail.isEmpty()) {
      shapes.add(new Type(10.8, false).squeezed(detail, middle.plus(0, 6.5), room, ink));
    }
    return shapes;
  }
}

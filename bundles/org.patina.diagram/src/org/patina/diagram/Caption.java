package org.patina.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;
import org.patina.editing.Slot;

/**
 * A text, and what it stands for.
 *
 * @param faint whether it only says what holds where the model says nothing
 */
record Caption(
    String text, Optional<Address> address, Optional<Slot> slot, String tip, boolean faint) {
  static Caption of(String text, Address address, String tip) {
    return new Caption(text, Optional.of(address), Optional.empty(), tip, false);
  }

  static Caption of(String text, Slot slot, String tip) {
    return new Caption(text, Optional.of(slot.owner()), Optional.of(slot), tip, false);
  }

  /** A text that stands for no part of the model. */
  static Caption loose(String text, String tip) {
    return new Caption(text, Optional.empty(), Optional.empty(), tip, false);
  }

  /** Tips, one below the other. */
  static String lines(String... tips) {
    return Stream.of(tips).filter(tip -> !tip.isEmpty()).collect(Collectors.joining("\n"));
  }

  Caption saying(String other) {
    return new Caption(other, address, slot, tip, faint);
  }

  Caption fainter() {
    return new Caption(text, address, slot, tip, true);
  }

  Figure label(List<Shape> shapes) {
    return new Figure(Figure.Role.LABEL, address, Shapes.box(shapes), List.of(), slot, tip, shapes);
  }

  /** On one line, shortened to the room that there is. */
  Figure label(Type type, Point at, Shape.Align align, double room, Colour colour) {
    return label(List.of(type.words(type.shortened(text, room), at, align, colour)));
  }

  /** The node or card that this names. */
  Figure body(Figure.Role role, Box box, List<Shape> shapes) {
    return new Figure(role, address, box, List.of(), Optional.empty(), tip, shapes);
  }
}

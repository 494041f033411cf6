package org.patina.diagram.scene;

import java.util.List;
import java.util.Optional;
import org.patina.editing.Address;
import org.patina.editing.Slot;

/**
 * Some shapes, and what they stand for.
 *
 * @param address what a click on it selects
 * @param box holds all its shapes; of a node, it is the node's own outline
 * @param line of an arrow, points along it from source to target; otherwise empty
 * @param slot what a double click types over
 * @param tip a tooltip, such as a problem's message or a formula in full; may be empty
 */
public record Figure(
    Role role,
    Optional<Address> address,
    Box box,
    List<Point> line,
    Optional<Slot> slot,
    String tip,
    List<Shape> shapes) {
  /** How a figure answers to the mouse. */
  public enum Role {
    /** A state. It can be moved and connected. */
    NODE,
    /** A transition or an action's arrow. It is hit near its line. */
    ARROW,
    /** A panel that stays where it is put. */
    CARD,
    /** A text or badge, on or beside one of the others. */
    LABEL,
    /** It does not answer. */
    DECOR
  }
}

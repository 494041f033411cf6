package org.patina.editing;

/**
 * One value of a part that can be typed over.
 *
 * @param detail which one, where the part has several with this property; otherwise empty
 */
public record Slot(Address owner, Property property, String detail) {
  public Slot(Address owner, Property property) {
    this(owner, property, "");
  }

  /** The detail up to any dot. */
  String head() {
    return detail.split("\\.", 2)[0];
  }

  /** The detail after its dot. */
  String tail() {
    return detail.substring(detail.indexOf('.') + 1);
  }

  /** From 0, where the detail starts with a number from 1; otherwise -1. */
  int index() {
    return head().matches("\\d{1,9}") ? Integer.parseInt(head()) - 1 : -1;
  }
}

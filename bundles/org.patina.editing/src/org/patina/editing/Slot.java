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
}

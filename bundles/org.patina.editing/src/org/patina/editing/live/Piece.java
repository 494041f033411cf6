package org.patina.editing.live;

import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A keyword, a value or a whole child, as it should be written.
 *
 * @param key what it is known by in the old text: a keyword by itself, an entry of a list by its
 *     live object, any other value by its feature
 * @param text empty for a child
 * @param place how tightly a child must hold together here
 * @param tight whether it follows the piece before it without a space
 */
record Piece(
    Role role, Object key, String text, @Nullable EObject child, Binding place, boolean tight) {
  enum Role {
    KEYWORD,
    VALUE,
    ENTRY
  }

  boolean isComma() {
    return key.equals(",");
  }

  /** The same for both forms of a keyword that has a plural. */
  static String keyOf(String keyword) {
    return switch (keyword) {
      case "levels" -> "level";
      case "times" -> "time";
      default -> keyword;
    };
  }
}

package org.patina.editing.live;

/**
 * The text of a part in a new place.
 *
 * @param comment what stood at the end of its old line, with the spaces before it; may be empty
 */
record Snippet(String text, String comment) {
  /** For the end of a line. */
  String atLineEnd() {
    return text + comment;
  }

  /** For a place where more words follow, which must not become part of the comment. */
  String withinLine(String lineBreak) {
    return text + comment + (comment.contains("//") ? lineBreak : "");
  }
}

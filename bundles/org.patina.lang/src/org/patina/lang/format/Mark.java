package org.patina.lang.format;

/**
 * A token or comment, with what the layout needs to know of its place in the grammar.
 *
 * @param startsFact whether it is the first word of a declaration or of an entry in a block
 */
record Mark(int start, int end, Role role, boolean startsFact) {
  enum Role {
    WORD,
    COMMENT,
    /** Braces around facts. */
    BLOCK_OPEN,
    BLOCK_CLOSE,
    /** Braces around a list, as in {@code by state}. */
    LIST_OPEN,
    LIST_CLOSE,
    /** The bracket that follows the name of a function, strategy or action. */
    ARGUMENTS_OPEN,
    BRACKET_OPEN,
    BRACKET_CLOSE,
    /** A comma or colon. */
    SEPARATOR,
    PERCENT,
    SIGN,
    /** An operator, {@code =}, {@code then} or {@code else}. */
    JOINT;

    boolean opensBracket() {
      return this == LIST_OPEN || this == ARGUMENTS_OPEN || this == BRACKET_OPEN;
    }

    boolean closesBracket() {
      return this == LIST_CLOSE || this == BRACKET_CLOSE;
    }
  }
}

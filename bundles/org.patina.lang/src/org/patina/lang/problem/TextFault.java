package org.patina.lang.problem;

import java.util.Locale;

/** What can be wrong with a file or its text, before its meaning is looked at. */
public enum TextFault {
  FILE_MISSING,
  FILE_IS_FOLDER,
  FILE_UNREADABLE,
  FILE_TOO_LARGE,
  FILE_NOT_TEXT,
  FILE_ENCODING,
  FILE_CHANGED,
  FILE_READ_ONLY,
  FILE_UNWRITABLE,
  UNEXPECTED_WORD,
  MISSPELT_KEYWORD,
  RESERVED_WORD,
  INCOMPLETE_LINE,
  UNCLOSED_BRACKET,
  UNCLOSED_STRING,
  UNCLOSED_COMMENT,
  STRAY_PUNCTUATION,
  STRAY_CHARACTER,
  MERGE_CONFLICT,
  MALFORMED_NUMBER,
  NUMBER_OUT_OF_RANGE,
  UNIT_AFTER_NUMBER,
  DECIMAL_COMMA,
  STATE_COST_WITHOUT_BRACES,
  FORMULA_TOO_DEEP,
  FORMULA_TOO_LONG,
  TOO_MANY_STATES,
  TOO_MANY_ERRORS,
  OUT_OF_MEMORY;

  /** The stable code that users and scripts see. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Problem error(String message, Span span) {
    return new Problem(Severity.ERROR, code(), message, span);
  }

  public Problem warning(String message, Span span) {
    return new Problem(Severity.WARNING, code(), message, span);
  }
}

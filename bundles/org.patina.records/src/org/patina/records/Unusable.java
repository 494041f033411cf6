package org.patina.records;

import java.util.function.Supplier;
import org.patina.table.BadCell;
import org.patina.table.Column;
import org.patina.table.Row;

/** Stops the reading of one row, or of one cell in a year's column. */
final class Unusable extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 40;

  final Reason reason;

  /** The text at fault, where several are worth listing; or else empty. */
  final String cell;

  private final transient Supplier<String> cause;

  /** The cause is a clause with no full stop. Only the first of many is ever put into words. */
  Unusable(Reason reason, String cell, Supplier<String> cause) {
    super(null, null, false, false);
    this.reason = reason;
    this.cell = cell;
    this.cause = cause;
  }

  static Unusable missing(Reason reason, Column column) {
    return new Unusable(reason, "", () -> column.label() + " has no value");
  }

  static Unusable unreadable(BadCell bad, Column column) {
    return new Unusable(Reason.UNREADABLE, "", () -> "in " + column.label() + ", " + bad.reason());
  }

  /** The text of a cell, unless it is a spreadsheet's error or its row has shifted. */
  static String textOf(Row row, Column column) {
    try {
      return row.text(column);
    } catch (BadCell bad) {
      throw unreadable(bad, column);
    }
  }

  String cause() {
    return cause.get();
  }

  /** A user's text, short and on one line. */
  static String quoted(String text) {
    String shown =
        text.codePointCount(0, text.length()) > LONGEST_QUOTE
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
            : text;
    return '"' + shown.replaceAll("[\\s\\p{Cc}]+", " ") + '"';
  }
}

package org.patina.table;

import java.util.Objects;

/**
 * One cell cannot be read as asked, though the rest of the table may be fine. Catch it to list the
 * row and go on; otherwise {@link Table#forEach} turns it into a refusal.
 */
public final class BadCell extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int row;
  private final String column;

  BadCell(int row, Column column, String reason) {
    // A table may hold a million of these, and nobody is shown where one came from.
    super(reason, null, false, false);
    this.row = row;
    this.column = column.label();
  }

  public int row() {
    return row;
  }

  /** Such as {@code row 12, column "Age"}. */
  public String place() {
    return "row " + row + ", " + column;
  }

  /** A clause with no full stop, such as {@code "n/a" is not a number}. */
  public String reason() {
    return Objects.requireNonNull(getMessage());
  }
}

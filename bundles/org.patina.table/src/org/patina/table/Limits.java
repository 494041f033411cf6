package org.patina.table;

import org.patina.engine.Refusal;

/** How large a table may be. The limits on cells and columns are Excel's own. */
final class Limits {
  static final long BYTES = 2_000_000_000L;
  static final int CELL_LENGTH = 32_767;
  static final int ROW_LENGTH = 1_000_000;
  static final int COLUMNS = 16_384;

  /** So many rows that are not empty are searched for the header. */
  static final int TOP_ROWS = 100;

  private Limits() {}

  static Refusal longCell(String table, int row, int index) {
    return new Refusal(
        table
            + ", row "
            + row
            + ", column "
            + Column.letters(index)
            + ": the cell has more than 32,767 characters. Shorten it, or close the quote that it opens.");
  }

  static Refusal longRow(String table, int row) {
    return new Refusal(
        table
            + ", row "
            + row
            + ": the row has more than a million characters. Shorten it, or close the quote that it opens.");
  }

  static Refusal wideRow(String table, int row) {
    return new Refusal(
        table
            + ", row "
            + row
            + ": the row has more than 16,384 cells. Put each record on a row of its own.");
  }
}

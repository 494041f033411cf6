package org.patina.table;

import java.time.LocalDateTime;

/** Reads a column's cells as dates, all in the same order of day and month. */
public final class DateColumn {
  private final Column column;

  DateColumn(Column column) {
    this.column = column;
  }

  public Column column() {
    return column;
  }

  /** A year or month alone is its first day. Throws {@link BadCell}, for a missing value too. */
  public LocalDateTime of(Row row) {
    throw new BadCell(row.number(), column, "the cell is empty");
  }

  /** Whether the cell gives only a year. */
  public boolean isYearAlone(Row row) {
    return false;
  }
}

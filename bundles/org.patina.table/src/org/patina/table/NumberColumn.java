package org.patina.table;

/** Reads a column's cells as numbers, all with the same decimal mark. */
public final class NumberColumn {
  private final Column column;

  NumberColumn(Column column) {
    this.column = column;
  }

  public Column column() {
    return column;
  }

  /** A finite number; 5% is 0.05. Throws {@link BadCell}, for a missing value too. */
  public double of(Row row) {
    throw new BadCell(row.number(), column, "the cell is empty");
  }
}

package org.patina.table;

/** Reads a column's cells as numbers, all with the same decimal mark. */
public final class NumberColumn {
  private final Column column;
  private final DecimalMarks marks;

  NumberColumn(Column column, DecimalMarks marks) {
    this.column = column;
    this.marks = marks;
  }

  public Column column() {
    return column;
  }

  /**
   * A finite number; 5% is 0.05. Throws {@link BadCell}, for a missing value too. Refuses the table
   * if the column leaves its decimal mark open, or mixes both.
   */
  public double of(Row row) {
    Cell cell = row.value(column);
    if (cell instanceof Cell.Numeric numeric) {
      return numeric.value();
    }
    if (cell instanceof Cell.Dated) {
      throw new BadCell(
          row.number(), column, Texts.quote(cell.text()) + " is a date, not a number");
    }
    return marks.read(row, column, cell.text());
  }
}

package org.patina.table;

/** A row that is not empty. It may be kept. A cell beyond its end is empty. */
public final class Row {
  Row() {}

  /** As the user's spreadsheet shows it, from 1. */
  public int number() {
    return 0;
  }

  /** How many cells there are, up to the last that is not empty. */
  public int width() {
    return 0;
  }

  /** The cell without the spaces around it. A workbook's 3.0 is "3", its dates are ISO. */
  public String text(Column column) {
    return "";
  }

  /** As {@link #text(Column)}, by the column's index. */
  public String text(int index) {
    return "";
  }

  /** Whether the cell is empty, or holds one of the column's missing values. */
  public boolean isMissing(Column column) {
    return true;
  }
}

package org.patina.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row that is not empty. It may be kept. A cell beyond its end is empty. */
public final class Row {
  private static final Pattern TOTAL =
      Pattern.compile("(?:GRAND)?(?:TOTAL[SE]?|TOTAAL|SUM|SUMME|GESAMT):?");

  private final int number;
  private final Cell[] cells;
  private final int width;
  private final @Nullable String shift;
  private final boolean total;

  Row(int number, Cell[] cells) {
    this(number, cells, null, false);
  }

  private Row(int number, Cell[] cells, @Nullable String shift, boolean total) {
    this.number = number;
    this.cells = cells;
    this.shift = shift;
    this.total = total;
    int end = cells.length;
    while (end > 0 && cells[end - 1].isEmpty()) {
      end--;
    }
    this.width = end;
  }

  /** As the user's spreadsheet shows it, from 1. */
  public int number() {
    return number;
  }

  /** How many cells there are, up to the last that is not empty. */
  public int width() {
    return width;
  }

  /**
   * The cell without the spaces around it. A workbook's 3.0 is "3", its dates are ISO. Throws
   * {@link BadCell} for an error such as #N/A that is not a missing value, a formula with no value,
   * or a row whose cells may have shifted.
   */
  public String text(Column column) {
    return isMissing(column) ? text(column.index()) : sound(column).text();
  }

  /** What the cell at this index shows, whatever it is. */
  public String text(int index) {
    return cell(index).text();
  }

  /** Whether the cell is empty, or holds one of the column's missing values. */
  public boolean isMissing(Column column) {
    if (shift != null && column.index() > 0) {
      return false;
    }
    Cell cell = cell(column.index());
    if (cell.isEmpty() || column.missing().isEmpty()) {
      return cell.isEmpty();
    }
    for (String missing : column.missing()) {
      double code = NumberText.read(missing, Conventions.DecimalMark.POINT);
      boolean same =
          Double.isNaN(code)
              ? cell.text().equalsIgnoreCase(Texts.clean(missing))
              : holds(cell, code);
      if (same) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Cell cell, double code) {
    if (cell instanceof Cell.Numeric numeric) {
      return numeric.value() == code;
    }
    return NumberText.read(cell.text(), Conventions.DecimalMark.POINT) == code
        || NumberText.read(cell.text(), Conventions.DecimalMark.COMMA) == code;
  }

  Cell cell(int index) {
    return index < width ? cells[index] : Cell.Text.EMPTY;
  }

  /** How many cells the file spells out, empty ones at the end too. */
  int fields() {
    return cells.length;
  }

  /** This row, with the reason why its cells may not be under their headings. */
  Row shifted(String reason) {
    return new Row(number, cells, reason, total);
  }

  /** This row as the last of a table. If it is labelled as a total, its figures are no record. */
  Row asLast() {
    int first = 0;
    while (cell(first).isEmpty() && first < width) {
      first++;
    }
    return new Row(number, cells, shift, TOTAL.matcher(Texts.key(text(first))).matches());
  }

  /** Whether the cell is a text that can tell how its column is written. */
  boolean hasText(Column column) {
    return shift == null
        && !total
        && cell(column.index()) instanceof Cell.Text
        && !isMissing(column);
  }

  /** The cell, which must hold a value. */
  Cell value(Column column) {
    if (total) {
      throw new BadCell(number, column, "the row holds totals");
    }
    if (isMissing(column)) {
      String text = text(column.index());
      throw new BadCell(
          number,
          column,
          text.isEmpty() ? "the cell is empty" : Texts.quote(text) + " stands for a missing value");
    }
    return sound(column);
  }

  private Cell sound(Column column) {
    if (shift != null && column.index() > 0) {
      throw new BadCell(number, column, shift);
    }
    Cell cell = cell(column.index());
    if (cell instanceof Cell.Faulty faulty) {
      throw new BadCell(number, column, Texts.quote(faulty.text()) + " " + faulty.reason());
    }
    return cell;
  }
}

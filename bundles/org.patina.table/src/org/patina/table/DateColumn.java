package org.patina.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;

/** Reads a column's cells as dates, all in the same order of day and month. */
public final class DateColumn {
  /** A long table repeats the days of a few decades, so each is parsed once. */
  private static final int REMEMBERED = 40_000;

  private final Table table;
  private final Column column;
  private final DateOrders orders;
  private final Serials serials;
  private final Map<String, DateText> known = new HashMap<>();
  private @Nullable Witness firstYear;
  private @Nullable Witness firstSerial;

  DateColumn(Table table, Conventions conventions, Column column, Serials serials) {
    this.table = table;
    this.column = column;
    this.orders = new DateOrders(table, conventions, column);
    this.serials = serials;
  }

  public Column column() {
    return column;
  }

  /**
   * A year or month alone is its first day. Throws {@link BadCell}, for a missing value too.
   * Refuses the table if the column leaves the order of day and month open, or mixes orders.
   */
  public LocalDateTime of(Row row) {
    Cell cell = row.value(column);
    if (cell instanceof Cell.Dated dated) {
      if (isYear(dated.serial()) && dated.serial() >= 1900 && dated.serial() <= 2100) {
        throw bad(
            row,
            "is what a date format makes of the year "
                + (int) dated.serial()
                + "; format the cell as a number, or type the date as text");
      }
      return dated.date();
    }
    DateText meaning = meaning(cell);
    if (meaning instanceof DateText.Plain plain) {
      return plain.date();
    }
    if (meaning instanceof DateText.Ordered ordered) {
      return orders.read(row, ordered);
    }
    if (meaning instanceof DateText.Bare bare) {
      return bare(row, bare.number());
    }
    throw bad(row, "is not a date");
  }

  /** Whether the cell gives only a year. */
  public boolean isYearAlone(Row row) {
    return meaning(row.cell(column.index())) instanceof DateText.Bare bare && isYear(bare.number());
  }

  /** Outside these years a date is a slip, or a database's word for "never". */
  static boolean isYear(double number) {
    return number >= 1500 && number <= 2200 && number == Math.rint(number);
  }

  private DateText meaning(Cell cell) {
    // A larger number may be 20240131.
    if (cell instanceof Cell.Numeric numeric && numeric.value() < 1e7) {
      return new DateText.Bare(numeric.value());
    }
    String text = cell.text();
    DateText meaning = known.get(text);
    if (meaning == null) {
      meaning = DateText.of(text);
      if (known.size() < REMEMBERED && !(meaning instanceof DateText.None)) {
        known.put(text, meaning);
      }
    }
    return meaning;
  }

  private LocalDateTime bare(Row row, double number) {
    // Five digits, from 1927 to 2100: a smaller number is more likely an age or a mistyped year.
    LocalDateTime date = number >= 10_000 && number < 73_416 ? serials.date(number) : null;
    if (date != null) {
      firstSerial = firstSerial == null ? new Witness(row, column) : firstSerial;
    } else if (isYear(number)) {
      date = LocalDate.of((int) number, 1, 1).atStartOfDay();
      firstYear = firstYear == null ? new Witness(row, column) : firstYear;
    } else {
      throw bad(row, "is not a date");
    }
    if (firstYear != null && firstSerial != null) {
      throw new Refusal(
          firstSerial.opening(table.name())
              + " looks like a spreadsheet's count of days, but "
              + firstYear.beside(column)
              + " looks like a year. Correct one, or write it as year-month-day.");
    }
    return date;
  }

  private BadCell bad(Row row, String reason) {
    return new BadCell(row.number(), column, Texts.quote(row.text(column.index())) + " " + reason);
  }
}

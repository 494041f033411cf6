package org.patina.records;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.patina.table.BadCell;
import org.patina.table.DateColumn;
import org.patina.table.Row;

/**
 * A date in a table.
 *
 * @param yearAlone whether the cell gave no more than the year, which then starts at this time
 */
record Moment(LocalDateTime time, boolean yearAlone) {
  private static final double YEAR = 365.25 * 24 * 3600;

  /** From where times are counted if nothing says when an asset was installed. */
  static final Moment EPOCH = ofYear(1970);

  static Moment ofYear(int year) {
    return new Moment(LocalDateTime.of(year, 1, 1, 0, 0), true);
  }

  /** Throws {@link Unusable} if the cell holds none. */
  static Moment in(Row row, DateColumn dates) {
    if (row.isMissing(dates.column())) {
      throw Unusable.missing(Reason.NO_TIME, dates.column());
    }
    try {
      return new Moment(dates.of(row), dates.isYearAlone(row));
    } catch (BadCell bad) {
      throw Unusable.unreadable(bad, dates.column());
    }
  }

  /** Years alone lie whole years apart, whatever leap days fall between them. */
  double secondsSince(Moment earlier) {
    return yearAlone && earlier.yearAlone
        ? (time.getYear() - earlier.time.getYear()) * YEAR
        : time.toEpochSecond(ZoneOffset.UTC) - earlier.time.toEpochSecond(ZoneOffset.UTC);
  }

  @Override
  public String toString() {
    return yearAlone ? String.valueOf(time.getYear()) : time.toLocalDate().toString();
  }
}

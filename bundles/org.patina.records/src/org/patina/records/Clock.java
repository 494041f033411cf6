package org.patina.records;

import org.jspecify.annotations.Nullable;
import org.patina.lang.value.ColumnRole;
import org.patina.lang.value.Units;
import org.patina.table.BadCell;
import org.patina.table.Column;
import org.patina.table.DateColumn;
import org.patina.table.NumberColumn;
import org.patina.table.Row;

/**
 * Reads the times in a table. It counts in ticks, which are seconds for dates and the table's own
 * unit for ages, so that equal spans stay equal until they are converted.
 */
final class Clock {
  /** A column of ages or of dates. */
  interface Times {
    /** The ticks since the asset was installed. Throws {@link Unusable} if the cell has none. */
    double of(Row row, Moment installed);
  }

  private final Source source;
  private final boolean dated;
  private final @Nullable DateColumn installations;
  private final double ticksPerUnit;

  Clock(Source source, Units units) {
    this.source = source;
    dated = ColumnRole.AGE.in(source.data).isEmpty();
    installations = source.find(ColumnRole.INSTALLED).map(source.table::dates).orElse(null);
    String unit = source.data.getAgeUnit();
    double ticks =
        dated
            ? 3600 / units.length("hour").orElseThrow()
            : unit == null ? 1 : 1 / units.length(unit).orElseThrow();
    // Twelve months are exactly one year.
    ticksPerUnit = Math.abs(ticks - Math.rint(ticks)) < 1e-12 * ticks ? Math.rint(ticks) : ticks;
  }

  /** Whether times count from when an asset was new. Otherwise only their differences count. */
  boolean tellsAge() {
    return !dated || installations != null;
  }

  /** In the model's time unit. */
  double time(double ticks) {
    return ticks / ticksPerUnit;
  }

  /** Throws {@link Unusable} if the row should say, and does not. */
  Moment installed(Row row) {
    return installations == null ? Moment.EPOCH : Moment.in(row, installations);
  }

  /** The role of the column that says when a row was recorded. */
  ColumnRole role() {
    return dated ? ColumnRole.DATE : ColumnRole.AGE;
  }

  Times times(Column column) {
    if (dated) {
      DateColumn dates = source.table.dates(column);
      return (row, installed) -> Moment.in(row, dates).secondsSince(installed);
    }
    NumberColumn ages = source.table.numbers(column);
    return (row, installed) -> {
      if (row.isMissing(column)) {
        throw Unusable.missing(Reason.NO_TIME, column);
      }
      try {
        double age = ages.of(row) + 0.0;
        if (Double.isInfinite(time(age))) {
          throw new Unusable(Reason.UNREADABLE, "", () -> column.label() + " is too large");
        }
        return age;
      } catch (BadCell bad) {
        throw Unusable.unreadable(bad, column);
      }
    };
  }

  /** Passes on ticks that can be an age. */
  double notNegative(double ticks, Row row, Column column, Moment installed) {
    if (ticks >= 0 || !tellsAge()) {
      return ticks;
    }
    throw new Unusable(
        Reason.NEGATIVE_AGE,
        "",
        () ->
            (source.isYearly()
                    ? column.label()
                    : Unusable.quoted(row.text(column)) + " in " + column.label())
                + (dated ? " lies before the installation in " + installed : " is below 0"));
  }
}

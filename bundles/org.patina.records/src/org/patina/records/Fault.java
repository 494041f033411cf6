package org.patina.records;

import java.util.Locale;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;

/** Everything that can be wrong with the table of a {@code data} block. The codes never change. */
enum Fault {
  TABLE_NOT_FOUND,
  BAD_TABLE,
  NO_RECORDS,
  UNKNOWN_CELL,
  UNREADABLE_CELL,
  MISSING_CELL,
  IMPOSSIBLE_AGE,
  CONTRADICTORY_ROWS,
  REPEATED_ASSET,
  MISSING_YEAR,
  CONDITION_IMPROVES;

  String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  RecordProblem warning(Span place, int row, String message) {
    return new RecordProblem(new Problem(Severity.WARNING, code(), message, place), row);
  }

  RecordsException raise(Span place, int row, String message) {
    return new RecordsException(new Problem(Severity.ERROR, code(), message, place), row);
  }
}

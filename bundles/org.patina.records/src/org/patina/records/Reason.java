package org.patina.records;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a row, or a cell in a year's column, is not used. The codes never change. */
enum Reason {
  NO_ASSET("no asset is named", Fault.MISSING_CELL),
  NO_TIME("an age or date is missing", Fault.MISSING_CELL),
  NO_OUTCOME("it is not said whether the asset failed", Fault.MISSING_CELL),
  NO_CONDITION("the condition is missing", null),
  UNREADABLE("a cell cannot be read", Fault.UNREADABLE_CELL),
  UNKNOWN("the cell has no meaning in the model", Fault.UNKNOWN_CELL),
  NEGATIVE_AGE("before the asset was installed", Fault.IMPOSSIBLE_AGE),
  AGES_REVERSED("the ages are out of order", Fault.IMPOSSIBLE_AGE),
  SUMMARY("a total or an average, not an asset", null),
  REPEATED("the same as an earlier row", null),
  CONTRADICTED("another row has another condition at that age", Fault.CONTRADICTORY_ROWS),
  AFTER_FAILURE("after the asset's failure", null),
  SINGLE_VISIT("the only visit of its history", null),
  NO_HISTORY("no two of its years make a history", null);

  /** Fits after "Left out 3 rows: ". */
  final String words;

  /** The warning that it deserves, unless it is to be expected of any records. */
  final @Nullable Fault fault;

  Reason(String words, @Nullable Fault fault) {
    this.words = words;
    this.fault = fault;
  }

  String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether something was recorded, and is lost to the way in which it is written. */
  boolean isLoss() {
    return this == UNKNOWN || this == UNREADABLE || this == NO_OUTCOME;
  }

  /** What to do about it. */
  String fix() {
    return switch (this) {
      case NO_ASSET -> "Name the asset in each row, also where cells are merged.";
      case NO_TIME -> "Fill it in, if it is known.";
      case NO_OUTCOME -> "Write 1 for a failure, and 0 for an asset that still works.";
      case UNREADABLE -> "Correct the cell, or list it after `missing`.";
      case NEGATIVE_AGE -> "Correct the table, unless that was an earlier asset in the same place.";
      case AGES_REVERSED -> "Correct the table, or check which column has which role.";
      case CONTRADICTED -> "Keep the right row of each pair.";
      default -> "";
    };
  }
}

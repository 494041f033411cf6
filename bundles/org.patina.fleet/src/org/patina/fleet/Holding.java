package org.patina.fleet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of an asset until it is planned. A fleet may have millions.
 *
 * @param measure NaN unless the condition is a number
 */
record Holding(
    int row,
    String name,
    String condition,
    double measure,
    LocalDate inspected,
    @Nullable LocalDate installed) {
  Plan.Rejected rejected(String cause) {
    return new Plan.Rejected(row, name, cause);
  }
}

package org.patina.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** The two ways in which spreadsheets count days. */
enum Serials {
  FROM_1900(LocalDate.of(1899, 12, 30)),
  FROM_1904(LocalDate.of(1904, 1, 1));

  private static final int SECONDS_A_DAY = 86_400;
  private final LocalDateTime zero;

  Serials(LocalDate zero) {
    this.zero = zero.atStartOfDay();
  }

  /** The date to the nearest second, or null if the number is none. */
  @Nullable LocalDateTime date(double serial) {
    if ((serial >= 0 && serial < 1) || serial < -300_000 || serial > 2_950_000) {
      return null;
    }
    double days = serial;
    // Excel counts a 29 February 1900, day 60. Only LibreOffice writes days below 0.
    if (this == FROM_1900 && serial > 0 && serial < 61) {
      if (serial >= 60) {
        return null;
      }
      days++;
    }
    return zero.plusSeconds(Math.round(days * SECONDS_A_DAY));
  }
}

package org.patina.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;

/** What a cell holds. */
sealed interface Cell {
  Pattern ERROR = Pattern.compile("#N/A|#NAME\\?|#(?:DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC)!|#{3,}");

  String text();

  default boolean isEmpty() {
    return false;
  }

  static Cell of(String raw) {
    String text = Texts.clean(raw);
    return text.isEmpty() ? Text.EMPTY : new Text(text);
  }

  /** A cell of a CSV file, where a spreadsheet leaves its errors as text. */
  static Cell ofField(String raw) {
    return raw.startsWith("#") && ERROR.matcher(raw).matches() ? error(raw) : of(raw);
  }

  static Cell error(String text) {
    return new Faulty(text, "is a spreadsheet's error, not a value");
  }

  record Text(String text) implements Cell {
    static final Cell EMPTY = new Text("");

    @Override
    public boolean isEmpty() {
      return text.isEmpty();
    }
  }

  record Numeric(double value) implements Cell {
    /** A spreadsheet shows 15 digits, and so hides the rounding in 0.1 + 0.2. */
    private static final MathContext SHOWN = new MathContext(15);

    @Override
    public String text() {
      if (value == Math.rint(value) && Math.abs(value) < 1e18) {
        return Long.toString((long) value);
      }
      BigDecimal shown = BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros();
      return Math.abs(shown.scale()) > 20 ? shown.toString() : shown.toPlainString();
    }
  }

  /** A cell formatted as a date, with the number that the workbook stores, or NaN. */
  record Dated(LocalDateTime date, double serial) implements Cell {
    @Override
    public String text() {
      return date.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? date.toLocalDate().toString()
          : date.toString();
    }
  }

  /** A cell with no value to read. The reason completes a sentence that starts with its text. */
  record Faulty(String text, String reason) implements Cell {}
}

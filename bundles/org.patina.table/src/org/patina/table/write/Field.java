package org.patina.table.write;

/**
 * A column of a sheet that is written.
 *
 * @param width in characters
 */
public record Field(String heading, Look look, int width) {
  /** How a column's cells are shown. A number keeps its digits, whatever is shown of it. */
  public enum Look {
    TEXT(0),
    /** Text that runs on over several lines. */
    PROSE(0),
    DATE(164),
    NUMBER(0),
    WHOLE(3),
    HUNDREDTHS(4),
    PERCENT(10);

    /** The number of its format in ECMA-376, 18.8.30; from 164 on they are a workbook's own. */
    final int format;

    Look(int format) {
      this.format = format;
    }

    boolean isLeftAligned() {
      return this == TEXT || this == PROSE || this == DATE;
    }
  }
}

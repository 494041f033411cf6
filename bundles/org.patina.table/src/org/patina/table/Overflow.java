package org.patina.table;

import java.util.List;

/**
 * Spots the rows of a CSV file that are longer than its header. A separator inside an unquoted
 * cell, as in 1,5 or "Main St, north", moves every later cell under the wrong heading.
 */
final class Overflow {
  private final int fields;
  private final boolean endsInFigures;

  Overflow(Sheet sheet, Header header) {
    int last = header.row().fields() - 1;
    boolean applies = sheet instanceof CsvSheet && last >= 0;
    List<Row> even =
        !applies
            ? List.of()
            : sheet.top().stream()
                .filter(row -> row.number() > header.row().number() && row.width() == last + 1)
                .toList();
    this.fields = applies ? last + 1 : Integer.MAX_VALUE;
    this.endsInFigures = !even.isEmpty() && even.stream().allMatch(row -> isFigure(row.text(last)));
  }

  Row checked(Row row) {
    if (row.width() <= fields || isRemark(row)) {
      return row;
    }
    return row.shifted(
        "the row has "
            + row.width()
            + " cells but the header has "
            + fields
            + ", so they may have shifted; quote any cell that holds the separator, or add a heading");
  }

  /** A shift would have pushed the last column's figure out, so mere words there are a remark. */
  private boolean isRemark(Row row) {
    boolean remark = endsInFigures && isFigure(row.text(fields - 1));
    for (int i = fields; remark && i < row.width(); i++) {
      remark = !isFigure(row.text(i));
    }
    return remark;
  }

  private static boolean isFigure(String text) {
    return !text.isEmpty() && (Texts.isDigit(text.charAt(0)) || NumberText.isNumber(text));
  }
}

package org.patina.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines up rows of text in columns. */
public final class Table {
  private final String alignments;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes one letter a column: {@code l} to align it left, {@code r} to align it right. */
  public Table(String alignments) {
    this.alignments = alignments;
  }

  public void add(List<String> cells) {
    rows.add(cells);
  }

  public List<String> lines() {
    int[] widths = new int[alignments.length()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        cells.add(alignments.charAt(column) == 'l' ? cell + padding : padding + cell);
      }
      lines.add(String.join("  ", cells).stripTrailing());
    }
    return lines;
  }

  /** In a terminal's cells: East Asian letters take two, and accents on a letter none. */
  static int width(String text) {
    return text.codePoints().map(Table::width).sum();
  }

  private static int width(int character) {
    boolean wide =
        Character.isIdeographic(character)
            || (character >= 0x3000 && character <= 0x33FF)
            || (character >= 0xAC00 && character <= 0xD7A3)
            || (character >= 0xFF01 && character <= 0xFF60);
    return wide ? 2 : Character.getType(character) == Character.NON_SPACING_MARK ? 0 : 1;
  }
}

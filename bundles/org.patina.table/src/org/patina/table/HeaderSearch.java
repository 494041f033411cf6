package org.patina.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the header among the rows at the top of a sheet, of which there is at least one. */
final class HeaderSearch {
  private HeaderSearch() {}

  /** The first row with all the wanted headings, or else the one that comes closest. */
  static Header closest(String table, List<Row> top, List<String> wanted) {
    Header best = guess(table, top);
    int most = 0;
    for (Row row : top) {
      Header header = new Header(table, row);
      int count = header.count(wanted);
      if (count == wanted.size()) {
        // A line such as "Asset: pumps" above the table may hold all that is wanted.
        Header guessed = guess(table, top);
        return guessed.count(wanted) == count && breadth(guessed.row()) > breadth(row)
            ? guessed
            : header;
      }
      if (count > most && count > best.count(wanted)) {
        best = header;
        most = count;
      }
    }
    for (int i = 1; i < top.size(); i++) {
      if (top.get(i).number() == top.get(i - 1).number() + 1) {
        Header header = new Header(table, stacked(top.get(i - 1), top.get(i)));
        if (header.count(wanted) == wanted.size()
            && new Header(table, top.get(i)).count(wanted) > 0) {
          return header;
        }
      }
    }
    return best;
  }

  /** A heading that is merged over two rows is stored in the upper one. */
  private static Row stacked(Row upper, Row lower) {
    Cell[] cells = new Cell[Math.max(upper.fields(), lower.fields())];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = lower.cell(i).isEmpty() ? upper.cell(i) : lower.cell(i);
    }
    return new Row(lower.number(), cells);
  }

  /** The broadest row of words above the data. Titles and groups have fewer different cells. */
  static Header guess(String table, List<Row> top) {
    int[] lower =
        top.stream().skip(top.size() / 2).mapToInt(HeaderSearch::breadth).sorted().toArray();
    int usual = lower[lower.length / 2];
    Row best = top.get(0);
    for (Row row : top) {
      boolean words = isWords(row);
      // A row with figures, such as a heading for each year, must beat a mere title clearly.
      boolean credible =
          words || 2 * breadth(best) <= breadth(row) || (breadth(best) <= 2 && !isWords(best));
      if (credible && breadth(row) > breadth(best)) {
        best = row;
      }
      if (!words && breadth(row) >= usual) {
        break;
      }
    }
    return new Header(table, best);
  }

  /** How many different cells the row has. An empty corner counts, as above the names of rows. */
  private static int breadth(Row row) {
    Set<String> texts = new HashSet<>();
    for (int i = 0; i < row.width(); i++) {
      texts.add(row.text(i));
    }
    texts.remove("");
    return texts.size()
        + (row.cell(0).isEmpty() && !row.cell(1).isEmpty() && texts.size() > 1 ? 1 : 0);
  }

  private static boolean isWords(Row row) {
    for (int i = 0; i < row.width(); i++) {
      String text = row.text(i);
      boolean digits = text.chars().anyMatch(c -> Texts.isDigit((char) c));
      if (digits && (NumberText.isNumber(text) || !(DateText.of(text) instanceof DateText.None))) {
        return false;
      }
    }
    return true;
  }
}

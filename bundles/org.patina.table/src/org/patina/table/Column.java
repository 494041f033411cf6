package org.patina.table;

import java.util.Collection;
import java.util.List;

/**
 * A column of a table.
 *
 * @param index counts from 0
 * @param heading as the table spells it, on one line; a year or date in a workbook is its text
 * @param missing what stands for "no value" here, beside an empty cell
 */
public record Column(int index, String heading, List<String> missing) {
  public Column {
    missing = List.copyOf(missing);
  }

  /** The same column, in which these texts (in any letter case) or numbers count as empty. */
  public Column withMissing(Collection<String> values) {
    return new Column(index, heading, List.copyOf(values));
  }

  /** As a spreadsheet names it: A, B, and after Z, AA. */
  public String letters() {
    return letters(index);
  }

  public static String letters(int index) {
    StringBuilder letters = new StringBuilder();
    for (int rest = index; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  /** For messages: {@code column "Age"}, or {@code column C} where it has no heading. */
  public String label() {
    return "column " + (heading.isEmpty() ? letters() : Texts.quote(heading));
  }
}

package org.patina.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What became of a table's rows.
 *
 * @param table its name, for messages
 * @param rowsRead below the header, without empty rows
 * @param rowsUsed those that gave at least one visit or lifetime
 * @param assets how many have a history, or a lifetime
 * @param observations how many visits or lifetimes there are
 * @param splits how often a history was split at a repair
 * @param leftOut why the other rows were not used; each counts once
 * @param cellsLeftOut with one column a year, why cells that are not empty were not used
 */
public record Account(
    String table,
    int rowsRead,
    int rowsUsed,
    int assets,
    int observations,
    int splits,
    List<LeftOut> leftOut,
    List<LeftOut> cellsLeftOut) {
  /**
   * What was left out for one reason.
   *
   * @param code stable across releases, so that scripts may match it
   * @param reason fits after "12 rows: "
   * @param firstRows the numbers of the first few rows; none for a header that is repeated
   */
  public record LeftOut(String code, String reason, int count, List<Integer> firstRows) {
    /** Such as "rows 4, 9, 12". */
    public String rows() {
      return (firstRows.size() == 1
              ? "row "
              : count > firstRows.size() ? "first in rows " : "rows ")
          + firstRows.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
  }

  /** The account in words: how many rows were used, then a line for each reason. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "Used %,d of %s in %s: %s of %s.",
            rowsUsed,
            count(rowsRead, "row"),
            table,
            count(observations, "observation"),
            count(assets, "asset")));
    leftOut.forEach(it -> lines.add(line(it, "row")));
    cellsLeftOut.forEach(it -> lines.add(line(it, "cell")));
    if (splits > 0) {
      lines.add("Split the histories at " + count(splits, "repair") + ".");
    }
    return lines;
  }

  private static String line(LeftOut it, String noun) {
    return "Left out "
        + count(it.count, noun)
        + ": "
        + it.reason
        + (it.firstRows.isEmpty() ? "." : " (" + it.rows() + ").");
  }

  static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}

package org.patina.records;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.patina.lang.value.ColumnRole;

/** Watches for an asset that is named twice, in a table where a row is all there is of one. */
final class Namesakes {
  /** Buffers are equal where their numbers are, which arrays are not. */
  private record Entry(String name, DoubleBuffer contents) {}

  private final Source source;
  private final Map<String, Integer> firstRows = new HashMap<>();
  private final Set<Entry> seen = new HashSet<>();
  private int count;
  private int firstRow;
  private String first = "";

  Namesakes(Source source) {
    this.source = source;
  }

  /** A row of averages below the table would pass for an asset. Throws {@link Unusable}. */
  static String notASummary(String name) {
    if (Vocabulary.isSummary(name)) {
      throw new Unusable(Reason.SUMMARY, "", () -> "this is no asset");
    }
    return name;
  }

  /** Whether an earlier row says just the same. One that differs stands for another asset. */
  boolean repeats(String name, int row, double[] contents) {
    String key = Spellings.folded(name);
    if (!seen.add(new Entry(key, DoubleBuffer.wrap(contents)))) {
      return true;
    }
    Integer earlier = firstRows.putIfAbsent(key, row);
    if (earlier != null && count++ == 0) {
      firstRow = row;
      first = "asset " + Unusable.quoted(name) + " is also in row " + earlier;
    }
    return false;
  }

  void report(Ledger ledger) {
    if (count > 0) {
      ledger.warn(
          Fault.REPEATED_ASSET.warning(
              source.placeOf(ColumnRole.ASSET),
              firstRow,
              source.at(firstRow)
                  + first
                  + ", with other values. The table has "
                  + Account.count(count, "such row")
                  + ", and each counts as an asset of its own. If it is the same one, keep one row."));
    }
  }
}

package org.patina.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.patina.lang.value.ColumnRole;
import org.patina.table.BadCell;
import org.patina.table.NumberColumn;
import org.patina.table.Row;
import org.patina.table.Table;

/** What the cells that hold a condition look like, from one pass over the table. */
final class Survey {
  /** More than this many different cells are not remembered, and are no states. */
  static final int MOST_STATES = 50;

  private static final int MOST_SPELLINGS = 10_000;
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)#?n/?a|n\\.a\\.|nan|null|unknown|missing|[-–—?.]+");

  /** Those that the user named, and the usual ones that the table has. */
  final Set<String> missing;

  double lowest = Double.POSITIVE_INFINITY;
  double highest = Double.NEGATIVE_INFINITY;
  int zeros;

  private final Set<String> declared = new HashSet<>();
  private final Map<String, Integer> spellings = new LinkedHashMap<>();
  private long numbers;
  private long words;

  /** It reads the times too, so that a doubt about them is put in the words of the command. */
  Survey(Table table, RecordColumns columns, ImportOptions options) {
    missing = new LinkedHashSet<>(options.missing());
    Stream.concat(options.states().stream(), options.failed().stream())
        .forEach(it -> declared.add(Labels.key(it)));
    List<NumberColumn> conditions =
        table.numbers(columns.conditions().stream().map(it -> it.withMissing(missing)).toList());
    List<Consumer<Row>> times = new ArrayList<>();
    boolean dated = !columns.roles.containsKey(ColumnRole.AGE);
    columns.roles.forEach(
        (role, column) -> {
          if (role != ColumnRole.ASSET
              && role != ColumnRole.CONDITION
              && role != ColumnRole.FAILED) {
            times.add(dated ? table.dates(column)::of : table.numbers(column)::of);
          }
        });
    table.forEach(
        row -> {
          conditions.forEach(column -> settle(row, it -> look(it, column)));
          times.forEach(time -> settle(row, time));
        });
  }

  private static void settle(Row row, Consumer<Row> reader) {
    try {
      reader.accept(row);
    } catch (BadCell listedLater) {
      // Reading the records accounts for it.
    }
  }

  private void look(Row row, NumberColumn column) {
    if (row.isMissing(column.column())
        || (column.column().index() > 0 && MatrixLayout.isTotal(row.text(0)))) {
      return;
    }
    String cell = row.text(column.column().index());
    if (!spellings.containsKey(cell)
        && NO_VALUE.matcher(cell).matches()
        && !declared.contains(Labels.key(cell))) {
      missing.add(cell.length() > 20 ? "-" : cell);
      return;
    }
    if (spellings.size() < MOST_SPELLINGS) {
      spellings.merge(row.text(column.column()), 1, Integer::sum);
    }
    try {
      double value = column.of(row);
      // As `ranges` reads it: on a scale to 100, 85% is 85.
      double index = cell.endsWith("%") ? 100 * value : value;
      lowest = Math.min(lowest, index);
      highest = Math.max(highest, index);
      zeros += value == 0 ? 1 : 0;
      numbers++;
    } catch (BadCell word) {
      words++;
    }
  }

  boolean isNumeric() {
    return numbers > 9 * words;
  }

  /** Each different cell in its commonest spelling. */
  List<String> labels() {
    Map<String, String> byKey = new TreeMap<>();
    Comparator<String> byUse = Comparator.comparingInt(cell -> spellings.getOrDefault(cell, 0));
    spellings
        .keySet()
        .forEach(
            cell ->
                byKey.merge(
                    Labels.key(cell), cell, (old, now) -> byUse.compare(now, old) > 0 ? now : old));
    return List.copyOf(byKey.values());
  }
}

package org.patina.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.patina.lang.problem.Span;
import org.patina.lang.value.ColumnRole;
import org.patina.model.PatinaPackage.Literals;
import org.patina.table.Column;

/** Finds the columns that {@code years 2000 to 2013} means. */
final class YearlyColumns {
  /** A heading with one year in it, such as "2013" or "Index 2013". */
  private static final Pattern YEAR = Pattern.compile("(\\D*)(\\d{4})(?:[.,]0+)?(\\D*)");

  private YearlyColumns() {}

  /** By rising year. Bare years come before headings that say more. */
  static SortedMap<Integer, Column> of(Source source, Ledger ledger) {
    int first = source.data.getYears().getFirst().intValue();
    int last = source.data.getYears().getLast().intValue();
    Span place = source.placeOf(Literals.DATASET__YEARS);
    Map<String, List<Map.Entry<Integer, Column>>> series = new LinkedHashMap<>();
    for (Column column : source.table.columns()) {
      Matcher heading = YEAR.matcher(column.heading());
      int year = heading.matches() ? Integer.parseInt(heading.group(2)) : 0;
      if (year >= first && year <= last) {
        series
            .computeIfAbsent(
                Spellings.folded(heading.group(1) + heading.group(3)).replaceAll("\\s", ""),
                unused -> new ArrayList<>())
            .add(Map.entry(year, column));
      }
    }
    series.values().removeIf(columns -> columns.size() < 2);
    String header = source.at(source.table.headerRow());
    if (!series.containsKey("") && series.size() != 1) {
      throw Fault.BAD_TABLE.raise(place, source.table.headerRow(), header + doubt(series.values()));
    }
    SortedMap<Integer, Column> years = new TreeMap<>();
    for (var entry : series.getOrDefault("", series.values().iterator().next())) {
      Column column = source.withMissing(entry.getValue(), ColumnRole.CONDITION);
      Column twin = years.put(entry.getKey(), column);
      if (twin != null) {
        throw Fault.BAD_TABLE.raise(
            place,
            source.table.headerRow(),
            header
                + ("columns " + twin.letters() + " and " + column.letters())
                + (" are both for " + entry.getKey() + ". Give the one that holds no condition")
                + " another heading.");
      }
    }
    if (years.firstKey() != first || years.lastKey() != last) {
      ledger.warn(
          Fault.MISSING_YEAR.warning(
              place,
              source.table.headerRow(),
              header
                  + ("the yearly columns only run from " + years.firstKey() + " to ")
                  + (years.lastKey() + ". Correct `years`, or the headings.")));
    }
    return years;
  }

  private static String doubt(Collection<List<Map.Entry<Integer, Column>>> series) {
    return series.isEmpty()
        ? "fewer than two columns are headed by one of these years. Correct `years`, or put the"
            + " years in the row of the other headings."
        : "several sets of columns have these years, such as "
            + series.stream()
                .limit(2)
                .map(columns -> Unusable.quoted(columns.get(0).getValue().heading()))
                .collect(Collectors.joining(" and "))
            + ". Head those that hold the condition with the year alone.";
  }
}

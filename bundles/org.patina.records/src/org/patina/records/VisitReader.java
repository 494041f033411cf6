package org.patina.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.patina.lang.value.ColumnRole;
import org.patina.table.Column;
import org.patina.table.NumberColumn;
import org.patina.table.Row;
import org.patina.table.Table;

/** Reads the visits of a table that has one in each row, or one in each year's column. */
final class VisitReader {
  /** What is installed anew under an old name is another asset. */
  private record Identity(String name, double installed) {}

  private record Year(Moment moment, Column column, @Nullable NumberColumn numbers) {}

  private final Source source;
  private final Clock clock;
  private final Conditions conditions;
  private final Ledger ledger;
  private final Column assets;
  final Visits visits = new Visits();

  /** With one column a year, the rows whose cells were looked at. */
  final BitSet yearlyRows = new BitSet();

  VisitReader(Source source, Clock clock, Conditions conditions, Ledger ledger) {
    this.source = source;
    this.clock = clock;
    this.conditions = conditions;
    this.ledger = ledger;
    assets = source.column(ColumnRole.ASSET);
  }

  Table.Count read() {
    return source.isYearly() ? oneColumnAYear() : oneRowAVisit();
  }

  private Table.Count oneRowAVisit() {
    Column when = source.column(clock.role());
    Clock.Times times = clock.times(when);
    Column found = source.column(ColumnRole.CONDITION);
    NumberColumn numbers = conditions.needsNumbers() ? source.table.numbers(found) : null;
    Map<Identity, Integer> known = new HashMap<>();
    return source.table.forEach(
        row -> {
          if (row.isMissing(found)) {
            ledger.row(row.number(), Reason.NO_CONDITION);
            return;
          }
          try {
            String name = name(row);
            Moment installed = clock.installed(row);
            double ticks = clock.notNegative(times.of(row, installed), row, when, installed);
            double finding = conditions.of(row, found, numbers);
            var identity =
                new Identity(Spellings.folded(name), installed.secondsSince(Moment.EPOCH));
            int asset = known.computeIfAbsent(identity, unused -> visits.newAsset(name));
            visits.add(asset, ticks, finding, row.number());
          } catch (Unusable why) {
            ledger.row(row.number(), why);
          }
        });
  }

  private String name(Row row) {
    if (row.isMissing(assets)) {
      throw Unusable.missing(Reason.NO_ASSET, assets);
    }
    return Unusable.textOf(row, assets);
  }

  private Table.Count oneColumnAYear() {
    SortedMap<Integer, Column> columns = YearlyColumns.of(source, ledger);
    List<NumberColumn> numbers =
        conditions.needsNumbers() ? source.table.numbers(List.copyOf(columns.values())) : List.of();
    List<Year> years = new ArrayList<>();
    columns.forEach(
        (year, column) ->
            years.add(
                new Year(
                    Moment.ofYear(year),
                    column,
                    numbers.isEmpty() ? null : numbers.get(years.size()))));
    var namesakes = new Namesakes(source);
    Table.Count count =
        source.table.forEach(
            row -> {
              try {
                history(row, years, namesakes);
              } catch (Unusable why) {
                ledger.row(row.number(), why);
              }
            });
    namesakes.report(ledger);
    return count;
  }

  private void history(Row row, List<Year> years, Namesakes namesakes) {
    String name = Namesakes.notASummary(name(row));
    Moment installed = Moment.ofYear(clock.installed(row).time().getYear());
    double[] findings = new double[years.size() + 1];
    Arrays.fill(findings, Double.NaN);
    findings[years.size()] = installed.time().getYear();
    List<Unusable> faults = new ArrayList<>();
    for (int i = 0; i < years.size(); i++) {
      Year year = years.get(i);
      try {
        if (!row.isMissing(year.column)) {
          clock.notNegative(year.moment.secondsSince(installed), row, year.column, installed);
          findings[i] = conditions.of(row, year.column, year.numbers);
        } else if (!row.text(year.column).isEmpty()) {
          faults.add(Unusable.missing(Reason.NO_CONDITION, year.column));
        }
      } catch (Unusable why) {
        faults.add(why);
      }
    }
    if (namesakes.repeats(name, row.number(), findings)) {
      ledger.row(row.number(), Reason.REPEATED);
      return;
    }
    yearlyRows.set(row.number());
    faults.forEach(why -> ledger.visit(row.number(), why));
    int asset = visits.newAsset(name);
    for (int i = 0; i < years.size(); i++) {
      if (!Double.isNaN(findings[i])) {
        visits.add(asset, years.get(i).moment.secondsSince(installed), findings[i], row.number());
      }
    }
  }
}

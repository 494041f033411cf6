package org.patina.fleet.register;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.patina.fleet.Asset;
import org.patina.table.BadCell;
import org.patina.table.Column;
import org.patina.table.DateColumn;
import org.patina.table.NumberColumn;
import org.patina.table.Row;
import org.patina.table.Table;

/** Turns a row's cells into an asset. Whether that fits the model is for the fleet to judge. */
final class AssetReader {
  private static final int MOST_REMEMBERED = 50_000;

  private final Kinds kinds;
  private final Column assets;
  private final NumberColumn conditions;
  private final DateColumn dates;
  private final @Nullable DateColumn installations;
  private final @Nullable Column components;
  private final Map<String, NumberColumn> parameters = new LinkedHashMap<>();

  // A million rows hold few different values, and keep one copy of each.
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();
  private final Map<String, Optional<Kinds.Kind>> named = new HashMap<>();
  private final Map<LocalDate, Optional<LocalDate>> days = new HashMap<>();
  private final Map<Map<String, Double>, Map<String, Double>> values = new HashMap<>();
  private int yearsAlone;

  AssetReader(Table table, Columns columns, Kinds kinds) {
    this.kinds = kinds;
    assets = columns.get(Role.ASSET);
    conditions = table.numbers(columns.get(Role.CONDITION));
    dates = table.dates(columns.get(Role.DATE));
    installations = columns.find(Role.INSTALLED).map(table::dates).orElse(null);
    components = columns.find(Role.COMPONENT).orElse(null);
    columns.parameters().forEach((name, column) -> parameters.put(name, table.numbers(column)));
  }

  /** What the row shows as the asset's name, even if it cannot be read. */
  String label(Row row) {
    return row.text(assets.index());
  }

  /** How many dates of inspection gave no more than a year. */
  int yearsAlone() {
    return yearsAlone;
  }

  /** Throws {@link BadRow}. */
  Asset read(Row row) {
    String name = text(row, assets, "Name the asset in each row, also where cells are merged.");
    String component =
        components == null || row.isMissing(components) ? "" : text(row, components, "");
    Optional<Kinds.Kind> kind = shared(named, component, kinds::find);
    String condition = text(row, conditions.column(), "Fill in what the last inspection found.");
    Optional<String> meaning = kind.flatMap(it -> meaning(row, it, condition));
    OptionalDouble measure = meaning.isPresent() ? OptionalDouble.empty() : measure(row, condition);
    if (measure.isPresent()
        && condition.endsWith("%")
        && kind.filter(Kinds.Kind::pastOne).isPresent()) {
      throw new BadRow(
          "The condition "
              + Table.quote(condition)
              + " is a share, but the model's scale of wear goes past 1. Write the measure without the percent sign.");
    }
    text(row, dates.column(), "Fill in when the condition was found.");
    LocalDate inspected = date(row, dates).orElseThrow();
    Optional<LocalDate> installed =
        installations == null || row.isMissing(installations.column())
            ? Optional.empty()
            : date(row, installations);
    Map<String, Double> own = parameters(row);
    yearsAlone += dates.isYearAlone(row) ? 1 : 0;
    return new Asset(
        row.number(),
        name,
        kind.isPresent() ? kind.get().name() : component,
        meaning.orElseGet(() -> shared(texts, condition, it -> it)),
        measure,
        inspected,
        installed,
        own);
  }

  private Optional<String> meaning(Row row, Kinds.Kind kind, String cell) {
    List<String> names = kind.vocabulary().meanings(row, conditions.column(), conditions);
    if (names.size() > 1) {
      throw new BadRow(
          "The model's `data` blocks read "
              + Table.quote(cell)
              + " as `"
              + String.join("` and as `", names)
              + "`. Write the name that you mean.");
    }
    return names.isEmpty() ? Optional.empty() : Optional.of(names.get(0));
  }

  private OptionalDouble measure(Row row, String cell) {
    if (!words.containsKey(cell)) {
      try {
        return OptionalDouble.of(conditions.of(row) + 0.0);
      } catch (BadCell noNumber) {
        if (Character.isLetter(cell.charAt(0))) {
          shared(words, cell, it -> it);
        }
      }
    }
    return OptionalDouble.empty();
  }

  private Optional<LocalDate> date(Row row, DateColumn column) {
    try {
      return shared(days, column.of(row).toLocalDate(), Optional::of);
    } catch (BadCell bad) {
      throw unreadable(bad, column.column(), " Write it as year-month-day.");
    }
  }

  private Map<String, Double> parameters(Row row) {
    if (parameters.isEmpty()) {
      return Map.of();
    }
    Map<String, Double> own = new HashMap<>();
    parameters.forEach(
        (name, column) -> {
          try {
            if (!row.isMissing(column.column())) {
              own.put(name, column.of(row) + 0.0);
            }
          } catch (BadCell bad) {
            throw unreadable(
                bad,
                column.column(),
                " Write a number with no unit, or leave the cell empty for the model's value.");
          }
        });
    return shared(values, Map.copyOf(own), it -> it);
  }

  private static String text(Row row, Column column, String fix) {
    if (row.isMissing(column)) {
      throw new BadRow("The " + column.label() + " has no value. " + fix);
    }
    try {
      return row.text(column);
    } catch (BadCell bad) {
      throw unreadable(bad, column, "");
    }
  }

  private static BadRow unreadable(BadCell bad, Column column, String fix) {
    // After a semicolon, a reason has a fix of its own.
    return new BadRow(
        "In "
            + column.label()
            + ", "
            + bad.reason()
            + "."
            + (bad.reason().contains("; ") ? "" : fix));
  }

  private static <K, V> V shared(Map<K, V> known, K key, Function<K, V> make) {
    V value = known.get(key);
    if (value == null) {
      value = Objects.requireNonNull(make.apply(key));
      if (known.size() < MOST_REMEMBERED) {
        known.put(key, value);
      }
    }
    return value;
  }
}

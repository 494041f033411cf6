package org.patina.fleet.register;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.records.Spellings;
import org.patina.table.Column;
import org.patina.table.Table;

/** Which column of a register holds what, and which are not used. */
final class Columns {
  private final Table table;
  private final RegisterFile file;
  private final Map<Integer, String> taken = new HashMap<>();
  private final Map<String, Column> roles = new HashMap<>();
  private final Map<String, Column> parameters = new LinkedHashMap<>();
  private final List<String> absent = new ArrayList<>();

  Columns(Table table, RegisterFile file, List<String> parameterNames) {
    this.table = table;
    this.file = file;
    List<String> roleNames = Stream.of(Role.values()).map(Role::key).toList();
    List<String> names =
        Stream.concat(roleNames.stream(), parameterNames.stream()).distinct().toList();
    for (String name : names) {
      Optional<Column> found = table.find(file.heading(name)).filter(it -> isFor(name, it, names));
      if (found.isEmpty()) {
        absent.add(name);
        continue;
      }
      Column column = found.get();
      String other = taken.put(column.index(), name);
      if (other != null) {
        throw new Refusal(
            table.name()
                + ": "
                + column.label()
                + " may be `"
                + other
                + "` or `"
                + name
                + "`. Give each a column of its own, spelt as its name is.");
      }
      (roleNames.contains(name) ? roles : parameters).put(name, withMissing(column, name));
    }
  }

  /** A name gives way to one for which the user chose the column, or that is spelt just so. */
  private boolean isFor(String name, Column column, List<String> names) {
    if (file.headings().containsKey(name)) {
      return true;
    }
    boolean chosen =
        file.headings().values().stream().anyMatch(it -> table.column(it).equals(column));
    return !chosen && (name.equals(column.heading()) || !names.contains(column.heading()));
  }

  /** A condition of 0 may mean "missing" in a table where a cost of 0 is meant. */
  private Column withMissing(Column column, String name) {
    boolean numbersToo =
        Stream.of(Role.CONDITION, Role.DATE, Role.INSTALLED).anyMatch(it -> it.key().equals(name));
    return column.withMissing(
        file.missing().stream().filter(it -> numbersToo || !Spellings.isNumber(it)).toList());
  }

  Optional<Column> find(Role role) {
    return Optional.ofNullable(roles.get(role.key()));
  }

  Column get(Role role) {
    return find(role)
        .orElseThrow(
            () ->
                new Refusal(
                    table.name()
                        + " has no column left for `"
                        + role.key()
                        + "`. Name one, as in --column "
                        + role.key()
                        + "=Heading."));
  }

  Map<String, Column> parameters() {
    return parameters;
  }

  /** The headings that may be slips. Unnoticed, one would give every asset the model's value. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Column column : unused()) {
      meant(column)
          .ifPresent(
              name ->
                  warnings.add(
                      "The "
                          + column.label()
                          + " is not used. If it is meant as `"
                          + name
                          + "`, rename it, or add --column "
                          + Table.quote(name + "=" + column.heading())
                          + "."));
    }
    return warnings;
  }

  private Optional<String> meant(Column column) {
    String installed = Role.INSTALLED.key();
    return absent.contains(installed) && Spellings.folded(column.heading()).contains("install")
        ? Optional.of(installed)
        : Table.nearest(column.heading(), absent);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!parameters.isEmpty()) {
      notes.add(
          "Assets have their own `"
              + String.join("` and `", parameters.keySet())
              + "` where the cell is filled.");
    }
    List<String> others =
        unused().stream()
            .filter(it -> meant(it).isEmpty())
            .map(it -> Table.quote(it.heading()))
            .toList();
    if (!others.isEmpty()) {
      notes.add("Columns that are not used: " + String.join(", ", others) + ".");
    }
    return notes;
  }

  private List<Column> unused() {
    return table.columns().stream().filter(it -> !taken.containsKey(it.index())).toList();
  }
}

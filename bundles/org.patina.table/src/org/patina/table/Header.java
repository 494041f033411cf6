package org.patina.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.patina.engine.Refusal;

/** The headings of a table, looked up in any letter case and spacing. */
final class Header {
  private final String table;
  private final Row row;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, List<Column>> byKey = new HashMap<>();

  Header(String table, Row row) {
    this.table = table;
    this.row = row;
    for (int i = 0; i < row.width(); i++) {
      if (!row.cell(i).isEmpty()) {
        Column column = column(i);
        columns.add(column);
        byKey.computeIfAbsent(Texts.key(column.heading()), key -> new ArrayList<>()).add(column);
      }
    }
  }

  /** The header of a table that has none. */
  static Header none(String table) {
    return new Header(table, new Row(0, new Cell[0]));
  }

  Row row() {
    return row;
  }

  List<Column> columns() {
    return List.copyOf(columns);
  }

  Column column(int index) {
    return new Column(index, Texts.oneLine(row.text(index)), List.of());
  }

  boolean has(String heading) {
    return byKey.containsKey(Texts.key(Texts.clean(heading)));
  }

  int count(List<String> headings) {
    return (int) headings.stream().filter(this::has).count();
  }

  Optional<Column> find(String heading) {
    String wanted = Texts.clean(heading);
    List<Column> alike = byKey.getOrDefault(Texts.key(wanted), List.of());
    if (alike.size() < 2) {
      return alike.stream().findFirst();
    }
    // "t" and "T" may well be different things.
    List<Column> exact = alike.stream().filter(column -> column.heading().equals(wanted)).toList();
    if (exact.size() == 1) {
      return Optional.of(exact.get(0));
    }
    throw new Refusal(
        table
            + ", row "
            + row.number()
            + ": the heading "
            + Texts.quote(heading)
            + " stands over columns "
            + alike.stream().limit(10).map(Column::letters).collect(Collectors.joining(" and "))
            + ". Rename all but the one that you mean.");
  }

  /** Says which of these headings are absent, and what is there instead. */
  Refusal lacks(List<String> wanted) {
    List<String> absent = wanted.stream().filter(heading -> !has(heading)).distinct().toList();
    List<String> present = columns.stream().map(Column::heading).toList();
    List<String> taken = wanted.stream().map(Texts::key).toList();
    List<String> free =
        present.stream().filter(heading -> !taken.contains(Texts.key(heading))).toList();
    StringBuilder message =
        new StringBuilder(
            table + " has no column" + (absent.size() > 1 ? "s " : " ") + Texts.list(absent) + ".");
    for (String heading : absent) {
      NearHeadings.closest(heading, free)
          .ifPresent(
              near ->
                  message
                      .append(" Did you mean ")
                      .append(Texts.quote(near))
                      .append(absent.size() > 1 ? " for " + Texts.quote(heading) : "")
                      .append('?'));
    }
    if (!present.isEmpty()) {
      message
          .append(" The headings in row ")
          .append(row.number())
          .append(" are ")
          .append(Texts.list(present))
          .append('.');
    }
    return new Refusal(message.toString());
  }

  /**
   * Whether a row further down is this header again, as in joined exports. Refuses one with the
   * wanted headings over other columns, since the rows below it would be misread.
   */
  boolean isRepeatedBy(Row other, List<String> wanted) {
    if (columns.isEmpty()) {
      return false;
    }
    int first = columns.get(0).index();
    if (!isHeading(other.cell(first))
        && (columns.size() == 1 || !isHeading(other.cell(columns.get(1).index())))) {
      return false;
    }
    if (columns.stream()
        .allMatch(
            column -> Texts.key(other.text(column.index())).equals(Texts.key(column.heading())))) {
      return true;
    }
    List<String> needed =
        wanted.isEmpty() ? columns.stream().map(Column::heading).toList() : wanted;
    if (new Header(table, other).count(needed) == needed.size()) {
      throw new Refusal(
          table
              + ", row "
              + other.number()
              + ": a second header has other columns than the one in row "
              + row.number()
              + ". Give both parts the same columns, or keep them in separate files.");
    }
    return false;
  }

  /** Data may well repeat a heading that is a number. */
  private boolean isHeading(Cell cell) {
    return cell instanceof Cell.Text
        && !cell.isEmpty()
        && !Texts.isDigit(cell.text().charAt(0))
        && byKey.containsKey(Texts.key(cell.text()));
  }
}

package org.patina.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.patina.table.Conventions.NONE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.patina.engine.Refusal;

/** Writes made-up tables to a file, and reads them back as lists. */
abstract class TableFixture {
  @TempDir Path folder;

  Path file(byte[] bytes) {
    try {
      return Files.write(folder.resolve("t.csv"), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String text) {
    return file(text.getBytes(UTF_8));
  }

  /** A table whose column "x" has these cells, from row 2. */
  Path column(String... cells) {
    return file("id\tx\nA\t" + String.join("\nA\t", cells));
  }

  /** Each row as its number and its cells under these headings, such as "2:A|1". */
  static List<String> rows(Path file, String... headings) {
    try (Table table = Table.open(file, NONE, List.of(headings))) {
      List<Column> columns = List.of(headings).stream().map(table::column).toList();
      List<String> rows = new ArrayList<>();
      table.forEach(
          row ->
              rows.add(
                  row.number() + ":" + String.join("|", columns.stream().map(row::text).toList())));
      return rows;
    }
  }

  static List<Object> numbers(Path file, Conventions conventions) {
    return values(file, conventions, "x", table -> table.numbers(table.column("x"))::of);
  }

  static List<Object> dates(Path file, Conventions conventions) {
    return dates(file, conventions, "x");
  }

  static List<Object> dates(Path file, Conventions conventions, String heading) {
    return values(
        file,
        conventions,
        heading,
        table -> {
          DateColumn dates = table.dates(table.column(heading));
          return row -> dates.of(row).toString().replace("T00:00", "");
        });
  }

  /** For each row its value, or the reason why it has none. */
  static List<Object> values(
      Path file,
      Conventions conventions,
      String heading,
      Function<Table, Function<Row, Object>> reader) {
    try (Table table = Table.open(file, conventions, List.of(heading))) {
      Function<Row, Object> read = reader.apply(table);
      List<Object> values = new ArrayList<>();
      table.forEach(
          row -> {
            try {
              values.add(read.apply(row));
            } catch (BadCell bad) {
              values.add(bad.reason());
            }
          });
      return values;
    }
  }

  static void assertRefused(Runnable reading, String... parts) {
    assertThatThrownBy(reading::run).isInstanceOf(Refusal.class).hasMessageContainingAll(parts);
  }
}

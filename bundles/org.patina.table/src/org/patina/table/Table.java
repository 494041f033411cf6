package org.patina.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.patina.engine.Refusal;

/**
 * A user's CSV file or workbook sheet, streamed row by row. Whatever stops the whole table from
 * being read is a {@link Refusal} that starts with its {@link #name}.
 *
 * <pre>{@code
 * try (Table table = Table.open(path, conventions, List.of("asset", "age"))) {
 *   Column asset = table.column("asset");
 *   NumberColumn age = table.numbers(table.column("age"));
 *   table.forEach(row -> use(row.number(), row.text(asset), age.of(row)));
 * }
 * }</pre>
 */
public final class Table implements AutoCloseable {
  /** What a pass met below the header: rows handed over, and rows left out. */
  public record Count(int rows, int emptyRows, int repeatedHeaders) {}

  private Table() {}

  /** The table whose header is the first row that has all these headings. */
  public static Table open(Path file, Conventions conventions, List<String> headings) {
    throw new Refusal("Tables cannot be read yet.");
  }

  /** The table under the row that looks most like a header. */
  public static Table openGuessingHeader(Path file, Conventions conventions) {
    throw new Refusal("Tables cannot be read yet.");
  }

  /** Every row, titles too. Its columns have no headings; take them by {@link #column(int)}. */
  public static Table openRaw(Path file, Conventions conventions) {
    throw new Refusal("Tables cannot be read yet.");
  }

  /** For messages: the file's name, with the sheet's if the workbook has several. */
  public String name() {
    return "";
  }

  /** The sheet that is read, if the workbook has several. */
  public Optional<String> sheet() {
    return Optional.empty();
  }

  /** The header's row number, or 0 for a raw table. */
  public int headerRow() {
    return 0;
  }

  /** The columns that have a heading, from left to right. */
  public List<Column> columns() {
    return List.of();
  }

  /** The column with this heading, in any case and spacing. Refuses if it is absent or doubled. */
  public Column column(String heading) {
    throw new Refusal("Tables cannot be read yet.");
  }

  /** The column at this index, from 0, with or without a heading. */
  public Column column(int index) {
    return new Column(index, "", List.of());
  }

  /** As {@link #column(String)}, for a column that may be absent. */
  public Optional<Column> find(String heading) {
    return Optional.empty();
  }

  /** Ask for all number and date columns before reading rows: one pass then settles them all. */
  public NumberColumn numbers(Column column) {
    return new NumberColumn(column);
  }

  /** Columns that share one decimal mark, such as a matrix's or one for each year. */
  public List<NumberColumn> numbers(List<Column> columns) {
    return columns.stream().map(NumberColumn::new).toList();
  }

  public DateColumn dates(Column column) {
    return new DateColumn(column);
  }

  /** Hands over the rows below the header, in order. It may be called again. */
  public Count forEach(Consumer<Row> reader) {
    return new Count(0, 0, 0);
  }

  /** At most so many rows from the top, for a matrix or a first look. */
  public List<Row> first(int count) {
    return List.of();
  }

  /** How much of the file the running {@link #forEach} has read, from 0 to 1. */
  public double progress() {
    return 0;
  }

  @Override
  public void close() {}
}

package org.patina.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;

/**
 * A user's CSV file or workbook sheet, streamed row by row, on one thread. Whatever stops the whole
 * table from being read is a {@link Refusal} that names it. That can come at any row, so act on
 * what was read only when the pass has ended.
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
  /** What a pass met between the header and the last row: rows handed over, and rows left out. */
  public record Count(int rows, int emptyRows, int repeatedHeaders) {}

  private final TableFile file;
  private final @Nullable Workbook workbook;
  private final Conventions conventions;
  private final List<String> wanted;
  private final Sheet sheet;
  private final Header header;
  private final Overflow overflow;
  private double progress;

  private Table(
      TableFile file, @Nullable Workbook workbook, Conventions conventions, Layout.Wanted wanted) {
    Layout layout =
        workbook == null
            ? Layout.ofText(file, wanted)
            : Layout.ofWorkbook(workbook, wanted, conventions);
    this.file = file;
    this.workbook = workbook;
    this.conventions = conventions;
    this.wanted = wanted.headings();
    this.sheet = layout.sheet();
    this.header = layout.header();
    this.overflow = new Overflow(sheet, header);
  }

  /** The table whose header is the first row that has all these headings. */
  public static Table open(Path file, Conventions conventions, List<String> headings) {
    return open(new TableFile(file), conventions, new Layout.Wanted(List.copyOf(headings), false));
  }

  /** The table under the row that looks most like a header. */
  public static Table openGuessingHeader(Path file, Conventions conventions) {
    return open(file, conventions, List.of());
  }

  /** Every row, titles too. Its columns have no headings; take them by {@link #column(int)}. */
  public static Table openRaw(Path file, Conventions conventions) {
    return open(new TableFile(file), conventions, new Layout.Wanted(List.of(), true));
  }

  private static Table open(TableFile file, Conventions conventions, Layout.Wanted wanted) {
    Workbook workbook = file.isZip() ? Workbook.open(file) : null;
    try {
      return new Table(file, workbook, conventions, wanted);
    } catch (RuntimeException e) {
      if (workbook != null) {
        workbook.close();
      }
      throw e;
    }
  }

  /** For messages: the file's name, with the sheet's if the workbook has several. */
  public String name() {
    return sheet.name();
  }

  /** The sheet that is read, if the workbook has several. */
  public Optional<String> sheet() {
    return sheet instanceof Worksheet tab && !tab.isAlone()
        ? Optional.of(tab.title())
        : Optional.empty();
  }

  /** The header's row number, or 0 for a raw table. */
  public int headerRow() {
    return header.row().number();
  }

  /** The columns that have a heading, from left to right. */
  public List<Column> columns() {
    return header.columns();
  }

  /** The column with this heading, in any case and spacing. Refuses if it is absent or doubled. */
  public Column column(String heading) {
    return header.find(heading).orElseThrow(() -> header.lacks(List.of(heading)));
  }

  /** The column at this index, from 0, with or without a heading. */
  public Column column(int index) {
    return header.column(index);
  }

  /** As {@link #column(String)}, for a column that may be absent. */
  public Optional<Column> find(String heading) {
    return header.find(heading);
  }

  /** The one of these names that a heading may be a slip for. */
  public static Optional<String> nearest(String heading, List<String> names) {
    return NearHeadings.closest(heading, names);
  }

  /** A user's text for a message: in quotes, short and on one line. */
  public static String quote(String text) {
    return Texts.quote(text);
  }

  /** Keep the result for all rows: it learns the column's decimal mark as it reads. */
  public NumberColumn numbers(Column column) {
    return numbers(List.of(column)).get(0);
  }

  /** Columns that share one decimal mark, such as a matrix's or one for each year. */
  public List<NumberColumn> numbers(List<Column> columns) {
    DecimalMarks marks = new DecimalMarks(this, conventions, columns);
    return columns.stream().map(column -> new NumberColumn(column, marks)).toList();
  }

  /** Keep the result for all rows: it learns the order of day and month as it reads. */
  public DateColumn dates(Column column) {
    return new DateColumn(this, conventions, column, sheet.serials());
  }

  /** Hands over the rows below the header, in order. It may be called again. */
  public Count forEach(Consumer<Row> reader) {
    try (Sheet.Rows rows = sheet.rows()) {
      Count count =
          pass(
              rows,
              row -> {
                progress = rows.progress();
                reader.accept(row);
                return false;
              });
      progress = 1;
      return count;
    } catch (BadCell e) {
      throw new Refusal(name() + ", " + e.place() + ": " + e.reason() + ".");
    }
  }

  /** At most so many rows from the top, for a matrix or a first look. */
  public List<Row> first(int count) {
    List<Row> first = new ArrayList<>();
    if (count > 0) {
      search(row -> first.add(row) && first.size() == count);
    }
    return first;
  }

  /** How much of the file the running {@link #forEach} has read, from 0 to 1. */
  public double progress() {
    return progress;
  }

  @Override
  public void close() {
    if (workbook != null) {
      workbook.close();
    }
  }

  /** A pass of its own, up to the first row that passes the test. */
  void search(Predicate<Row> found) {
    try (Sheet.Rows rows = sheet.rows()) {
      pass(rows, found);
    }
  }

  private Count pass(Sheet.Rows rows, Predicate<Row> isEnough) {
    int handed = 0;
    int repeated = 0;
    int reached = headerRow();
    Row next;
    for (Row row = rows.next(); row != null; row = next) {
      next = rows.next();
      if (row.number() <= headerRow()) {
        continue;
      }
      reached = row.number();
      if (header.isRepeatedBy(row, wanted)) {
        repeated++;
        continue;
      }
      handed++;
      if (isEnough.test(overflow.checked(next == null && headerRow() > 0 ? row.asLast() : row))) {
        break;
      }
    }
    file.requireUnchanged();
    return new Count(handed, reached - headerRow() - handed - repeated, repeated);
  }
}

package org.patina.exchange;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.table.BadCell;
import org.patina.table.Conventions;
import org.patina.table.NumberColumn;
import org.patina.table.Row;
import org.patina.table.Table;

/** A square matrix as a table has it, before anything is known of what its numbers mean. */
final class MatrixGrid {
  /** Titles, totals and notes. */
  private static final int SPARE_ROWS = 100;

  final List<String> labels = new ArrayList<>();
  final String corner;

  /** 0 where the table has nothing. */
  final double[][] cells;

  /** Whether empty rows or columns at its edges may have been part of it. */
  final boolean unframed;

  /** Whether its labels are the table's own. */
  final boolean labelled;

  /** The most decimals of a cell, from which its rounding is judged. */
  int decimals;

  boolean hasPercentSigns;

  private final int[] rowNumbers;
  private final String[] columnLetters;

  private MatrixGrid(Table table, MatrixLayout layout) {
    corner = layout.corner();
    labelled = layout.labelColumn() >= 0 || !layout.heads().isEmpty();
    unframed = !labelled && layout.columns().get(0) > 0;
    List<String> left =
        layout.labelColumn() < 0
            ? List.of()
            : layout.body().stream().map(row -> label(row, layout.labelColumn())).toList();
    List<Integer> rows = IntStream.range(0, layout.body().size()).boxed().toList();
    List<Integer> columns = IntStream.range(0, layout.columns().size()).boxed().toList();
    if (left.stream().map(MatrixLayout::key).anyMatch(keys(layout.heads())::contains)) {
      List<String> keys = unite(left, layout.heads());
      rows = left.stream().map(it -> keys.indexOf(MatrixLayout.key(it))).toList();
      columns = layout.heads().stream().map(it -> keys.indexOf(MatrixLayout.key(it))).toList();
    } else {
      requireSquare(layout);
      List<String> own = left.isEmpty() ? layout.heads() : left;
      keys(own);
      columns.forEach(at -> labels.add(own.isEmpty() ? String.valueOf(at + 1) : own.get(at)));
    }
    // "To be replaced" is a label, unless all the others start that way too.
    if (labels.stream().noneMatch(it -> MatrixLayout.bare(it).equals(it))) {
      labels.replaceAll(MatrixLayout::bare);
    }
    if (size() > MatrixWriter.MOST_STATES || size() < 2) {
      throw unrecognised(
          "a matrix has 2 to "
              + MatrixWriter.MOST_STATES
              + " states, and this would have "
              + size());
    }
    cells = new double[size()][size()];
    rowNumbers = new int[size()];
    columnLetters = new String[size()];
    List<NumberColumn> numbers =
        table.numbers(layout.columns().stream().map(table::column).toList());
    for (int row = 0; row < rows.size(); row++) {
      rowNumbers[rows.get(row)] = layout.body().get(row).number();
      for (int column = 0; column < columns.size(); column++) {
        columnLetters[columns.get(column)] = numbers.get(column).column().letters();
        cells[rows.get(row)][columns.get(column)] =
            number(layout.body().get(row), numbers.get(column));
      }
    }
  }

  static MatrixGrid read(Path file, Conventions conventions) {
    try (Table table = Table.openRaw(file, conventions)) {
      int most = MatrixWriter.MOST_STATES + SPARE_ROWS;
      List<Row> rows = table.first(most + 1);
      if (rows.size() > most || rows.stream().anyMatch(row -> row.width() > most)) {
        throw unrecognised("it has over " + MatrixWriter.MOST_STATES + " rows or columns");
      }
      return new MatrixGrid(table, MatrixLayout.of(rows));
    }
  }

  static Refusal unrecognised(String cause) {
    return new Refusal(
        "The table is no square matrix: "
            + cause
            + ". If it holds records, say which column is which, as in --column asset=Tag --column age=Years --column condition=Grade.");
  }

  int size() {
    return labels.size();
  }

  /** As in {@code row 3 ("Worn")}. */
  String place(int state, boolean asRow) {
    String where = asRow ? "row " + rowNumbers[state] : "column " + columnLetters[state];
    return where + (labelled ? " (" + ModelText.cited(labels.get(state)) + ")" : "");
  }

  private static String label(Row row, int column) {
    if (row.text(column).isEmpty()) {
      throw new Refusal(
          "Row " + row.number() + " has no label, as the others do. Add one, or remove the row.");
    }
    return row.text(column);
  }

  private static List<String> keys(List<String> side) {
    Set<String> keys = new LinkedHashSet<>();
    for (String label : side) {
      if (!keys.add(MatrixLayout.key(label))) {
        throw unrecognised("the label " + ModelText.cited(label) + " stands twice on one side");
      }
    }
    return List.copyOf(keys);
  }

  /** One side may lack the first state, which nothing enters, and the other the last ones. */
  private List<String> unite(List<String> left, List<String> top) {
    List<String> rows = keys(left);
    List<String> columns = keys(top);
    boolean rowsFirst =
        rows.containsAll(columns) || (!columns.containsAll(rows) && !columns.contains(rows.get(0)));
    List<String> first = rowsFirst ? rows : columns;
    List<String> second = rowsFirst ? columns : rows;
    (rowsFirst ? left : top).forEach(labels::add);
    if (first.containsAll(second)) {
      return first;
    }
    int shared = first.size() - 1;
    if (shared > second.size()
        || !second.subList(0, shared).equals(first.subList(1, first.size()))) {
      throw new Refusal(
          "Only the rows have "
              + ModelText.cited(
                  left.stream().filter(it -> !columns.contains(MatrixLayout.key(it))).toList())
              + ", and only the columns "
              + ModelText.cited(
                  top.stream().filter(it -> !rows.contains(MatrixLayout.key(it))).toList())
              + ". Spell each state the same on both sides.");
    }
    (rowsFirst ? top : left).subList(shared, second.size()).forEach(labels::add);
    return Stream.concat(first.stream(), second.stream().skip(shared)).toList();
  }

  private static void requireSquare(MatrixLayout layout) {
    List<Row> body = layout.body();
    int width = layout.columns().size();
    // Under a header, the last state's row may be left out, unless a gap shows that it is
    // another's.
    boolean lastLeftOut =
        !layout.heads().isEmpty()
            && layout.labelColumn() < 0
            && body.size() == width - 1
            && body.get(body.size() - 1).number() - body.get(0).number() == body.size() - 1;
    if (body.size() != width && !lastLeftOut) {
      throw unrecognised(
          "it has "
              + body.size()
              + " rows and "
              + width
              + " columns of numbers, from row "
              + body.get(0).number()
              + ". Label both sides, or write 0 in its empty rows and columns");
    }
  }

  private double number(Row row, NumberColumn column) {
    String text = row.text(column.column().index());
    if (MatrixLayout.isBlank(text)) {
      return 0;
    }
    try {
      double value = column.of(row);
      hasPercentSigns |= text.contains("%");
      // Through 15 digits, since 7% is read as 0.07000000000000001.
      int own = value == 0 ? 0 : new BigDecimal(Numerals.significant(value, 15)).scale();
      decimals = Math.max(decimals, own);
      return value;
    } catch (BadCell bad) {
      throw new Refusal("In " + bad.place() + ", " + bad.reason() + ". Correct the cell.");
    }
  }
}

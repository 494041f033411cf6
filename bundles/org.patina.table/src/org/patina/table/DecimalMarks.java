package org.patina.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.table.Conventions.DecimalMark;

/**
 * Holds a group of columns to one decimal mark. The first cell that fits only one mark decides, and
 * any that fits only the other is refused. So the table is searched ahead only when a cell such as
 * 1.234 comes first.
 */
final class DecimalMarks {
  private record Decision(DecimalMark mark, Witness cell) {}

  private final Table table;
  private final Conventions conventions;
  private final List<Column> columns;
  private @Nullable Decision decision;
  private boolean searched;

  DecimalMarks(Table table, Conventions conventions, List<Column> columns) {
    this.table = table;
    this.conventions = conventions;
    this.columns = List.copyOf(columns);
  }

  double read(Row row, Column column, String text) {
    DecimalMark given = conventions.decimalMark();
    DecimalMark known = given != null ? given : decision != null ? decision.mark() : null;
    double value = known == null ? Double.NaN : NumberText.read(text, known);
    if (!Double.isNaN(value)) {
      return value;
    }
    if (!NumberText.isNumber(text)) {
      throw new BadCell(row.number(), column, Texts.quote(text) + " is not a number");
    }
    if (given != null) {
      throw new BadCell(
          row.number(), column, Texts.quote(text) + " is not a number with a " + words(given));
    }
    if (decision != null) {
      throw mixed(new Witness(row, column), decision);
    }
    double point = NumberText.read(text, DecimalMark.POINT);
    double comma = NumberText.read(text, DecimalMark.COMMA);
    if (point == comma) {
      return point;
    }
    if (!decides(row, column) && !searched) {
      table.search(this::decides);
      searched = true;
    }
    if (decision == null) {
      throw new Refusal(
          new Witness(row, column).opening(table.name())
              + " is "
              + new Cell.Numeric(point).text()
              + " with a decimal point and "
              + new Cell.Numeric(comma).text()
              + " with a decimal comma, and no other cell tells which. "
              + conventions.advice().decimalMark());
    }
    return decision.mark() == DecimalMark.POINT ? point : comma;
  }

  private boolean decides(Row row) {
    return columns.stream().anyMatch(column -> row.hasText(column) && decides(row, column));
  }

  private boolean decides(Row row, Column column) {
    String text = row.text(column.index());
    boolean point = !Double.isNaN(NumberText.read(text, DecimalMark.POINT));
    boolean comma = !Double.isNaN(NumberText.read(text, DecimalMark.COMMA));
    if (point != comma) {
      decision =
          new Decision(point ? DecimalMark.POINT : DecimalMark.COMMA, new Witness(row, column));
    }
    return point != comma;
  }

  private Refusal mixed(Witness cell, Decision first) {
    DecimalMark other = first.mark() == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
    return new Refusal(
        cell.opening(table.name())
            + " needs a "
            + words(other)
            + ", but "
            + first.cell().beside(cell.column())
            + " needs a "
            + words(first.mark())
            + ". Write all these numbers with the same mark.");
  }

  private static String words(DecimalMark mark) {
    return mark == DecimalMark.POINT ? "decimal point" : "decimal comma";
  }
}

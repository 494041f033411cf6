package org.patina.table;

/** A cell that a message points to. */
record Witness(int row, Column column, String text) {
  Witness(Row row, Column column) {
    this(row.number(), column, row.text(column.index()));
  }

  /** The start of a refusal, up to and with the cell's text. */
  String opening(String table) {
    return table + ", row " + row + ", " + column.label() + ": " + Texts.quote(text);
  }

  /** This cell, in a message about another. */
  String beside(Column other) {
    String where = column.index() == other.index() ? "" : ", " + column.label() + ",";
    return Texts.quote(text) + " in row " + row + where;
  }
}

package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that grows as it is filled, and is mostly empty. */
final class Sheet<T> {
  private final List<@Nullable T> none = Collections.emptyList();
  private final List<List<@Nullable T>> rows = new ArrayList<>();

  @Nullable T get(int row, int column) {
    List<@Nullable T> cells = row(row);
    return column < cells.size() ? cells.get(column) : null;
  }

  void put(int row, int column, @Nullable T value) {
    while (rows.size() <= row) {
      rows.add(none);
    }
    if (rows.get(row).isEmpty()) {
      rows.set(row, new ArrayList<>());
    }
    List<@Nullable T> cells = rows.get(row);
    while (cells.size() <= column) {
      cells.add(null);
    }
    cells.set(column, value);
  }

  /** The columns from this one on are empty in a row. */
  int width(int row) {
    return row(row).size();
  }

  void clear(int row) {
    if (row < rows.size()) {
      rows.set(row, none);
    }
  }

  void clear() {
    rows.clear();
  }

  private List<@Nullable T> row(int row) {
    return row < rows.size() ? rows.get(row) : none;
  }
}

package org.patina.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grid of cells that can be read from the top any number of times. */
interface Sheet {
  /** One pass over the rows that are not empty. */
  interface Rows extends AutoCloseable {
    @Nullable Row next();

    /** From 0 to 1. */
    double progress();

    @Override
    void close();
  }

  /** What messages call it. */
  String name();

  Rows rows();

  default Serials serials() {
    return Serials.FROM_1900;
  }

  /** The rows among which the header is. */
  default List<Row> top() {
    List<Row> top = new ArrayList<>();
    try (Rows rows = rows()) {
      Row row;
      while (top.size() < Limits.TOP_ROWS && (row = rows.next()) != null) {
        top.add(row);
      }
    }
    return top;
  }
}

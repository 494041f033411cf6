package org.patina.table;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.patina.engine.Refusal;
import org.patina.table.Conventions.DateOrder;

/**
 * Holds a column to one order of day, month and year. Each cell rules out the orders that it does
 * not fit, and the table is searched ahead only for a cell on which the remaining ones differ.
 */
final class DateOrders {
  private record Evidence(Witness cell, Set<DateOrder> orders) {}

  private final Table table;
  private final Conventions conventions;
  private final Column column;
  private final Set<DateOrder> possible = EnumSet.allOf(DateOrder.class);
  private final List<Evidence> evidence = new ArrayList<>();
  private boolean searched;

  DateOrders(Table table, Conventions conventions, Column column) {
    this.table = table;
    this.conventions = conventions;
    this.column = column;
  }

  LocalDateTime read(Row row, DateText.Ordered date) {
    DateOrder given = conventions.dateOrder();
    if (given != null) {
      LocalDateTime reading = date.readings().get(given);
      if (reading == null) {
        throw new BadCell(
            row.number(),
            column,
            Texts.quote(row.text(column.index()))
                + " is not a date in the order "
                + words(Set.of(given)));
      }
      return reading;
    }
    if (date.likely().isEmpty()) {
      throw new BadCell(
          row.number(), column, Texts.quote(row.text(column.index())) + " is not a date");
    }
    narrow(row, date);
    if (possible.size() == 1) {
      return Objects.requireNonNull(date.readings().get(possible.iterator().next()));
    }
    if (readings(date).size() > 1 && !searched) {
      table.search(this::decides);
      searched = true;
    }
    List<LocalDateTime> readings = readings(date);
    if (readings.size() > 1) {
      DateTimeFormatter spelled = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
      throw new Refusal(
          new Witness(row, column).opening(table.name())
              + " may be "
              + readings.stream().map(spelled::format).collect(Collectors.joining(" or "))
              + ", and no other cell tells which. "
              + conventions.advice().dateOrder());
    }
    return readings.get(0);
  }

  private List<LocalDateTime> readings(DateText.Ordered date) {
    return possible.stream()
        .map(order -> Objects.requireNonNull(date.readings().get(order)))
        .distinct()
        .toList();
  }

  private boolean decides(Row row) {
    if (row.hasText(column)
        && DateText.of(row.text(column.index())) instanceof DateText.Ordered date
        && !date.likely().isEmpty()) {
      narrow(row, date);
    }
    return possible.size() == 1;
  }

  private void narrow(Row row, DateText.Ordered date) {
    if (Collections.disjoint(possible, date.likely())) {
      String others =
          evidence.stream()
              .filter(earlier -> !earlier.orders().containsAll(date.likely()))
              .map(earlier -> earlier.cell().beside(column) + " is " + words(earlier.orders()))
              .collect(Collectors.joining(" and "));
      throw new Refusal(
          new Witness(row, column).opening(table.name())
              + " is "
              + words(date.likely())
              + ", but "
              + others
              + ". Write all these dates in the same order.");
    }
    if (possible.retainAll(date.likely())) {
      evidence.add(new Evidence(new Witness(row, column), date.likely()));
    }
  }

  private static String words(Set<DateOrder> orders) {
    return orders.stream()
        .map(order -> order.name().toLowerCase(Locale.ROOT).replace('_', '/'))
        .collect(Collectors.joining(" or "));
  }
}

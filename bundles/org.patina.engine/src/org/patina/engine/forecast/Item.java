package org.patina.engine.forecast;

import java.util.List;
import java.util.Locale;

/** What a forecast adds up: four counts, six kinds of cost, and the sum of those. */
public enum Item {
  INSPECTIONS,
  REPAIRS,
  REPLACEMENTS,
  FAILURES,
  RUNNING_COST,
  INSPECTION_COST,
  REPAIR_COST,
  REPLACEMENT_COST,
  FAILURE_COST,
  DOWNTIME_COST,
  SPEND;

  public static final List<Item> COUNTS = List.of(INSPECTIONS, REPAIRS, REPLACEMENTS, FAILURES);
  public static final List<Item> COSTS =
      List.of(
          RUNNING_COST,
          INSPECTION_COST,
          REPAIR_COST,
          REPLACEMENT_COST,
          FAILURE_COST,
          DOWNTIME_COST);

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its place in a row of a {@link Projection}. */
  @SuppressWarnings("EnumOrdinal")
  public int column() {
    return ordinal();
  }

  /** The place of its present value. Only a cost has one. */
  public int presentColumn() {
    return column() + COSTS.size() + 1;
  }
}

package org.patina.lang.value;

import java.util.List;
import java.util.Set;
import org.patina.model.Assembly;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/** The figures that {@code require} can bound. */
public final class Indicators {
  public static final List<String> ALL =
      List.of(
          "availability",
          "average_cost",
          "running_cost",
          "inspection_cost",
          "repair_cost",
          "replacement_cost",
          "failure_cost",
          "downtime_cost",
          "failure_rate",
          "cycle_length",
          "expected_life",
          "uptime",
          "inspections",
          "failure_chance");

  private static final List<String> OF_SYSTEM =
      List.of(
          "failure_rate",
          "average_cost",
          "running_cost",
          "repair_cost",
          "replacement_cost",
          "failure_cost");

  private static final Set<String> OF_CYCLE = Set.of("cycle_length", "expected_life", "uptime");

  private Indicators() {}

  /** Those that a study has, the most often required first. */
  public static List<String> of(Study study) {
    return of(study.getAsset() instanceof Assembly, study.getObjective() instanceof TotalCost);
  }

  public static List<String> of(boolean system, boolean horizon) {
    if (system) {
      return OF_SYSTEM;
    }
    return horizon ? ALL.stream().filter(name -> !OF_CYCLE.contains(name)).toList() : ALL;
  }
}

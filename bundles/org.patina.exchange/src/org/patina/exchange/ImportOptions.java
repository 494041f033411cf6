package org.patina.exchange;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.lang.value.ColumnRole;
import org.patina.table.Conventions;

/**
 * What the user has said about a table. Whatever is null or empty is worked out, or asked for.
 *
 * @param step the time that a matrix of probabilities covers
 * @param states all labels, from new to most worn
 * @param columns the heading for a role
 * @param cuts where a numeric index passes from one state to the next
 */
public record ImportOptions(
    @Nullable Content content,
    @Nullable Origin origin,
    @Nullable String title,
    @Nullable String timeUnit,
    @Nullable Double step,
    List<String> states,
    List<String> failed,
    Map<ColumnRole, String> columns,
    List<String> missing,
    List<Double> cuts,
    @Nullable Double failsAt,
    boolean splitAtRepairs,
    Conventions conventions) {

  /** What a table holds. */
  public enum Content {
    RATES,
    PROBABILITIES,
    PERCENTAGES,
    COUNTS,
    STATES,
    WEAR,
    LIFETIMES;

    boolean isMatrix() {
      return this != STATES && this != WEAR && this != LIFETIMES;
    }
  }

  /** Where a matrix has the states that are left. */
  public enum Origin {
    ROWS,
    COLUMNS
  }

  /** Refuses the options that were given and would have no effect on this content. */
  void requireSuiting(Content found) {
    boolean graph = found.isMatrix() || found == Content.STATES;
    Map<String, Boolean> idle = new TreeMap<>();
    idle.put("--from", origin != null && !found.isMatrix());
    idle.put("--step", step != null && (!found.isMatrix() || found == Content.RATES));
    idle.put("--states", !states.isEmpty() && !graph);
    idle.put("--failed", !failed.isEmpty() && !graph);
    idle.put("--column", !columns.isEmpty() && found.isMatrix());
    idle.put("--missing", !missing.isEmpty() && found.isMatrix());
    idle.put("--cuts", !cuts.isEmpty() && found != Content.STATES);
    idle.put("--fails-at", failsAt != null && found != Content.WEAR);
    idle.put(
        "--split-at-repairs", splitAtRepairs && found != Content.STATES && found != Content.WEAR);
    idle.values().removeIf(it -> !it);
    if (!idle.isEmpty()) {
      throw new Refusal(
          "The table is read as "
              + found.name().toLowerCase(Locale.ROOT)
              + ", for which "
              + idle.keySet().iterator().next()
              + " has no meaning. Leave it out, or say with --as what the table holds.");
    }
  }
}

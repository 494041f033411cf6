package org.patina.records;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.fit.Histories;
import org.patina.fit.Lives;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.scoping.Spans;
import org.patina.model.Dataset;
import org.patina.model.Inspection;

/**
 * The table of a {@code data} block, as a likelihood needs it.
 *
 * @param histories for a state graph or wear; states are numbered in the order of the text
 * @param lives for a lifetime
 * @param inspection whose signals the findings are, numbered after the states; empty if the states
 *     themselves were seen
 * @param exactFailures whether a visit that finds a failed state gives the time of the failure
 * @param warnings what was left out and may be a mistake
 */
public record Records(
    Optional<Histories> histories,
    Optional<Lives> lives,
    Optional<Inspection> inspection,
    boolean exactFailures,
    Account account,
    List<RecordProblem> warnings) {
  /** As the block says, under the file's own values. */
  public static Records read(Dataset data, Path modelFile) {
    return read(data, modelFile, Map.of(), false);
  }

  /**
   * Reads the table of a block in a model that has no errors.
   *
   * @param modelFile to which the table's path is relative
   * @param set values that replace those of the file's parameters
   * @param splitAtRepairs as if the block said {@code split at repairs}
   * @throws RecordsException if the table cannot be read, or contradicts itself or the component
   */
  public static Records read(
      Dataset data, Path modelFile, Map<String, Double> set, boolean splitAtRepairs) {
    throw new RecordsException(
        new Problem(Severity.ERROR, "bad-table", "Records cannot be read yet.", Spans.of(data)), 0);
  }
}

package org.patina.records;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.patina.engine.Refusal;
import org.patina.fit.Histories;
import org.patina.fit.Lives;
import org.patina.lang.problem.Problem;
import org.patina.lang.scoping.Spans;
import org.patina.lang.validation.DataCheck;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Dataset;
import org.patina.model.Failure;
import org.patina.model.FailureTimes;
import org.patina.model.Inspection;
import org.patina.model.Model;
import org.patina.model.PatinaPackage.Literals;
import org.patina.table.Table;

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
    List<Problem> faults = DataCheck.of(data);
    if (!faults.isEmpty()) {
      throw RecordsException.of(faults.stream().map(it -> new RecordProblem(it, 0)).toList());
    }
    try (Source source = Source.open(data, modelFile)) {
      Values values = Values.of((Model) data.eContainer(), set);
      var clock = new Clock(source, values.units());
      return data.getComponent().getLifetime() == null
          ? histories(source, clock, values, splitAtRepairs || data.isSplitAtRepairs())
          : new LifeReader(source, clock, new Ledger(source)).read();
    } catch (Refusal refusal) {
      throw Fault.BAD_TABLE.raise(
          Spans.of(data, Literals.DATASET__FILE), 0, Objects.requireNonNull(refusal.getMessage()));
    } catch (ValueException e) {
      throw new RecordsException(e.problem(), 0);
    }
  }

  private static Records histories(Source source, Clock clock, Values values, boolean split) {
    var ledger = new Ledger(source);
    Conditions conditions = Conditions.of(source.data, values);
    var reader = new VisitReader(source, clock, conditions, ledger);
    Table.Count read = reader.read();
    ledger.requireFairSample(reader.visits.count());
    var builder = new HistoryBuilder(reader.visits, clock, conditions, ledger);
    if (builder.hidden && !clock.tellsAge()) {
      Problem problem =
          Mistake.INCOMPLETE_DATA.at(
              Spans.of(source.data),
              "A state that is read through signals is followed from new, and dates alone do not"
                  + " tell when that was. Add `installed = \"Heading\"` to `columns`.");
      throw RecordsException.of(List.of(new RecordProblem(problem, 0)));
    }
    Histories histories = builder.build();
    if (!split) {
      builder.requireNoImprovement(source);
    }
    reader.yearlyRows.stream()
        .filter(row -> !builder.usedRows.get(row))
        .forEach(row -> ledger.row(row, Reason.NO_HISTORY));
    Account account =
        ledger.account(
            read,
            builder.usedRows.cardinality(),
            builder.assets(),
            histories.visits(),
            builder.improvements());
    return new Records(
        Optional.of(histories),
        Optional.empty(),
        builder.hidden ? ((StateConditions) conditions).inspection() : Optional.empty(),
        areFailuresExact(source.data, values),
        account,
        ledger.warnings());
  }

  private static boolean areFailuresExact(Dataset data, Values values) {
    if (data.getFailureTimes() != FailureTimes.UNSTATED) {
      return data.getFailureTimes() == FailureTimes.EXACT;
    }
    Failure failure = data.getComponent().getFailure();
    // A year's column cannot say when in the year.
    return data.getYears() == null
        && (failure == null
            || failure.getNoticed() == null
            || values.number(failure.getNoticed()) >= 1);
  }
}

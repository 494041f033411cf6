package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.patina.engine.Refusal;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.constraint.Requirement;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.ValueException;
import org.patina.simulation.Effort;
import org.patina.simulation.Estimate;
import org.patina.simulation.Event;
import org.patina.simulation.MonteCarlo;
import org.patina.simulation.Simulated;
import org.patina.simulation.Simulator;
import org.patina.simulation.SystemSimulator;

/**
 * A solved study, with what the simulator made of some of its results.
 *
 * @param <T> estimates, or a traced history
 * @param refused the results that could not be simulated, and why
 * @param problems the formulas that turned out to have no value in some history
 */
public record SimulationStudy<T>(
    StudyResult solved,
    List<Row<T>> rows,
    List<StudyResult.Skipped> refused,
    List<Problem> problems) {

  /** One result of the solver's, and the simulator's answer to the same question. */
  public record Row<T>(Result solved, T simulated) {
    public List<Requirement> requirements() {
      return solved.compliance().checks().stream().map(Compliance.Check::requirement).toList();
    }
  }

  /** Estimates each of these results, telling {@code progress} its name and the share done. */
  public static SimulationStudy<Simulated> estimate(
      StudyResult study, List<Result> results, Effort effort, BiConsumer<String, Double> progress) {
    return of(
        study,
        results,
        result -> simulator(result).run(effort, share -> progress.accept(result.name(), share)));
  }

  /** Traces one history for each of these results. */
  public static SimulationStudy<List<Event>> trace(
      StudyResult study, List<Result> results, long seed) {
    return of(study, results, result -> simulator(result).trace(seed));
  }

  /** Whether the solver's value, give or take its own error, lies in the simulated interval. */
  public static boolean agrees(Row<Simulated> row) {
    return row.simulated().value().covers(row.solved().value(), row.solved().error());
  }

  /** Where a simulated interval lies with regard to a requirement. */
  public enum Standing {
    MET,
    MISSED,

    /** The bound lies within the interval. */
    TOO_CLOSE,

    /** The simulation has no such indicator. */
    UNKNOWN;

    public static Standing of(Requirement requirement, Simulated simulated) {
      Estimate estimate = simulated.indicators().get(requirement.indicator());
      if (estimate == null) {
        return UNKNOWN;
      }
      boolean low = requirement.comparison().holds(estimate.low(), requirement.bound());
      boolean high = requirement.comparison().holds(estimate.high(), requirement.bound());
      return low != high ? TOO_CLOSE : low ? MET : MISSED;
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean hasErrors() {
    return solved.hasErrors() || !refused.isEmpty() || !problems.isEmpty();
  }

  static MonteCarlo simulator(Result result) {
    if (result.priced() instanceof Result.SystemSubject system) {
      return new SystemSimulator(system.assembly(), system.policy(), system.objective());
    }
    Result.Subject subject = result.subject();
    return new Simulator(subject.blueprint(), subject.policy(), subject.objective());
  }

  private static <T> SimulationStudy<T> of(
      StudyResult study, List<Result> results, Function<Result, T> simulate) {
    List<Row<T>> rows = new ArrayList<>();
    List<StudyResult.Skipped> refused = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Result result : results) {
      try {
        rows.add(new Row<>(result, simulate.apply(result)));
      } catch (ValueException e) {
        problems.add(e.problem());
      } catch (Refusal e) {
        refused.add(new StudyResult.Skipped(result.name(), e.reason()));
      }
    }
    return new SimulationStudy<>(
        study, List.copyOf(rows), List.copyOf(refused), problems.stream().distinct().toList());
  }
}

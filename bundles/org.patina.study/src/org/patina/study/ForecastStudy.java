package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.forecast.Conditions;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.RemainingLife;
import org.patina.engine.forecast.Start;
import org.patina.engine.forecast.SystemRows;
import org.patina.engine.propagation.Care;
import org.patina.engine.propagation.Forecaster;
import org.patina.engine.propagation.OutOfReach;
import org.patina.engine.system.Assembly;
import org.patina.simulation.Transient;

/**
 * What to expect under one result of a study.
 *
 * @param forecast of a system, in the columns of {@link SystemRows}
 * @param lives absent for a system, and under a horizon
 * @param ending present if the forecast reaches a horizon
 */
public record ForecastStudy(
    StudyResult solved,
    Result result,
    Start start,
    ForecastCalendar calendar,
    Forecast forecast,
    Optional<Lives> lives,
    Optional<Ending> ending) {

  /**
   * A component's remaining life.
   *
   * @param untilFailure if the component is left alone
   * @param untilReplacement under the policy; empty if that has no replacement
   * @param replacementSimulated whether that had to be simulated
   */
  public record Lives(
      RemainingLife untilFailure,
      Optional<RemainingLife> untilReplacement,
      boolean replacementSimulated) {}

  /**
   * The expected cost of the condition at the horizon.
   *
   * @param total the spend and this together, as the study values them
   * @param error how far off the cost may be
   */
  public record Ending(double cost, double presentValue, double total, double error) {}

  /**
   * The conditions of one part of a system, or of the one component.
   *
   * @param name empty for the one component
   * @param first the place of its first condition among the forecast's
   */
  public record Part(String name, int units, Conditions conditions, int first) {}

  /** Simulations always draw the same histories. */
  public static final long SEED = 1;

  private static final int LIVES_SIMULATED = 200;
  static final double TOO_ROUGH = 0.01;

  /**
   * Answers a question. Where there are too many cases to compute, it simulates.
   *
   * @throws Refusal if it has no answer; a formula with no value throws its own exception
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public static ForecastStudy of(
      StudyResult solved, Result result, ForecastQuestion question, Care care) {
    return of(solved, result, question, care, 1);
  }

  /** The same, with each period cut into so many parts unless there is a system or a horizon. */
  public static ForecastStudy of(
      StudyResult solved, Result result, ForecastQuestion question, Care care, int parts) {
    try {
      if (result.priced() instanceof Result.SystemSubject system) {
        return ForecastOfSystem.of(solved, result, system, question, care);
      }
      return result.priced().objective() instanceof Objective.TotalCost total
          ? ForecastToHorizon.of(solved, result, total, question, care)
          : ofComponent(solved, result, question, care, parts);
    } catch (OutOfReach tooLong) {
      throw new Refusal(
          "One life has too many steps or changes to follow. Use a longer `step`, or merge states.");
    }
  }

  private static ForecastStudy ofComponent(
      StudyResult solved, Result result, ForecastQuestion question, Care care, int parts) {
    Result.Subject subject = result.subject();
    Blueprint blueprint = subject.blueprint();
    Terms terms = solved.terms().orElseThrow();
    Start start = question.start(blueprint, terms);
    var forecaster =
        new Forecaster(blueprint, subject.policy(), subject.objective().discount(), care);
    question.requireAge(start, () -> forecaster.mindsAge(start));
    double cycle =
        Math.min(
            result.indicators().getOrDefault(Indicator.CYCLE_LENGTH, forecaster.typicalLife()),
            2 * forecaster.typicalLife());
    ForecastCalendar calendar =
        ForecastCalendar.of(
                question.until(), question.every(), terms, cycle, blueprint.steps().length())
            .times(1.0 / parts);
    var simulator = new Transient(blueprint, subject.policy(), subject.objective());
    RemainingLife alone = forecaster.untilFailure(start);
    Forecast forecast =
        better(
            computed(() -> forecaster.forecast(start, calendar.periods())),
            () -> simulator.forecast(start, calendar.periods(), care.histories(), SEED));
    Optional<Optional<RemainingLife>> computed = computed(() -> forecaster.untilReplacement(start));
    Optional<RemainingLife> replacement =
        computed.orElseGet(
            () ->
                Optional.of(
                    simulator.untilReplacement(
                        start,
                        LIVES_SIMULATED * forecaster.typicalLife(),
                        care.histories(),
                        SEED)));
    var lives = new Lives(alone, replacement, computed.isEmpty());
    return new ForecastStudy(
        solved, result, start, calendar, forecast, Optional.of(lives), Optional.empty());
  }

  /** Grids that are still far too coarse when the work is spent may lose to a simulation. */
  private static Forecast better(Optional<Forecast> computed, Supplier<Forecast> simulation) {
    if (computed
        .filter(it -> it.error().mostCost() <= TOO_ROUGH * it.expected().mostCost())
        .isPresent()) {
      return computed.get();
    }
    Forecast simulated = simulation.get();
    return computed
        .filter(it -> it.error().mostCost() <= simulated.error().mostCost())
        .orElse(simulated);
  }

  private static <T> Optional<T> computed(Supplier<T> figures) {
    try {
      return Optional.of(figures.get());
    } catch (OutOfReach tooMany) {
      return Optional.empty();
    }
  }

  /** The same, with so many periods taken as one. Their number must be a multiple of it. */
  public ForecastStudy merged(int parts) {
    ForecastCalendar longer = calendar.times(parts);
    var fewer =
        new Forecast(
            longer.periods(),
            forecast.expected().every(parts),
            forecast.error().every(parts),
            forecast.histories());
    return new ForecastStudy(solved, result, start, longer, fewer, lives, ending);
  }

  public Terms terms() {
    return solved.terms().orElseThrow();
  }

  public boolean isDiscounted() {
    return !terms().interest().isEmpty();
  }

  public boolean isOfSystem() {
    return result.priced() instanceof Result.SystemSubject;
  }

  /** An item's name in JSON and CSV. */
  public String key(Item item) {
    if (isOfSystem() && (item == SystemRows.STOPS || item == SystemRows.SETUP_COST)) {
      return item == SystemRows.STOPS ? "stops" : "setup_cost";
    }
    return item.key();
  }

  public List<Part> parts() {
    if (!(result.priced() instanceof Result.SystemSubject system)) {
      return List.of(new Part("", 1, conditions(), 0));
    }
    List<Part> parts = new ArrayList<>();
    int first = 0;
    for (Assembly.Part part : system.assembly().parts()) {
      var conditions = new Conditions(part.blueprint().wearing());
      parts.add(new Part(part.name(), part.count(), conditions, first));
      first += conditions.count();
    }
    return parts;
  }

  /** Those of the one component. */
  public Conditions conditions() {
    return new Conditions(result.subject().blueprint().wearing());
  }

  /** The condition at the start, by the name that the forecast gives it. */
  public String startCondition() {
    return conditions().names().get(conditions().of(start.condition(), start.wear()));
  }

  /** The measure at the start, where wear is followed exactly. */
  public OptionalDouble startMeasure() {
    return conditions().wearing() instanceof Wearing.Wear wear && !wear.isGraded()
        ? OptionalDouble.of(wear.scale().measureOf(start.wear()))
        : OptionalDouble.empty();
  }
}

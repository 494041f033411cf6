package org.patina.study;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.Start;
import org.patina.engine.forecast.SystemRows;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.propagation.Care;
import org.patina.engine.propagation.Forecaster;
import org.patina.engine.system.SystemSteps;
import org.patina.simulation.SystemSimulator;

/** Forecasts a system from all new: exactly while its joint states are few, or by simulation. */
final class ForecastOfSystem {
  private static final int MOST_FIGURES = 2_000_000;

  /** The work of one joint state in one step, as {@link Care} counts it. */
  private static final int STATE_WORK = 10;

  /** What a step takes whatever its size, in joint states. */
  private static final int STEP_WORK = 20;

  private ForecastOfSystem() {}

  static ForecastStudy of(
      StudyResult solved,
      Result result,
      Result.SystemSubject system,
      ForecastQuestion question,
      Care care) {
    question.requireAllNew();
    List<Blueprint> blueprints = system.blueprints();
    double life =
        question.until().isPresent()
            ? 1
            : blueprints.stream().mapToDouble(ForecastOfSystem::life).max().orElseThrow();
    ForecastCalendar calendar =
        ForecastCalendar.of(
            question.until(),
            question.every(),
            solved.terms().orElseThrow(),
            life,
            blueprints.get(0).steps().length());
    Periods periods = calendar.periods();
    if ((long) periods.count() * SystemRows.columns(system.assembly()) > MOST_FIGURES) {
      throw new Refusal(
          "Its parts' states in so many periods make over two million figures. Use longer periods, or end sooner.");
    }
    Forecast forecast =
        computed(system, periods, care)
            .orElseGet(
                () ->
                    new SystemSimulator(system.assembly(), system.policy(), system.objective())
                        .forecast(periods, care.histories(), ForecastStudy.SEED));
    return new ForecastStudy(
        solved, result, Start.NEW, calendar, forecast, Optional.empty(), Optional.empty());
  }

  private static Optional<Forecast> computed(
      Result.SystemSubject system, Periods periods, Care care) {
    double step = system.blueprints().get(0).steps().length();
    int columns = SystemRows.columns(system.assembly());
    double count = SystemRows.stepAt(periods.until(), periods, step) + 2.0;
    return SystemSteps.of(system.assembly(), system.objective(), system.policy())
        .filter(it -> count * (it.size() + STEP_WORK) * STATE_WORK <= care.mostWork())
        .map(it -> new ForecastSteps(it, system.objective().discount(), step, columns))
        .map(it -> new Projection(SystemRows.byPeriod(periods, step, it::rowAt)))
        .map(it -> new Forecast(periods, it, new Projection(new double[it.periods()][columns]), 0));
  }

  private static double life(Blueprint blueprint) {
    var idle = Policy.of(Collections.nCopies(blueprint.wearing().conditions(), Decision.WAIT));
    return new Forecaster(blueprint, idle, Discount.NONE, Care.QUICK).typicalLife();
  }
}

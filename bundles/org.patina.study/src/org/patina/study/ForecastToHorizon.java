package org.patina.study;

import java.util.Optional;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Start;
import org.patina.engine.propagation.Care;
import org.patina.simulation.Estimate;
import org.patina.simulation.Transient;

/** Forecasts a component up to its study's horizon, which counts from the start. */
final class ForecastToHorizon {
  private ForecastToHorizon() {}

  static ForecastStudy of(
      StudyResult solved,
      Result result,
      Objective.TotalCost objective,
      ForecastQuestion question,
      Care care) {
    Result.Subject subject = result.subject();
    Blueprint blueprint = subject.blueprint();
    Terms terms = solved.terms().orElseThrow();
    Start start = question.start(blueprint, terms);
    question.requireAge(start, () -> mindsAge(subject, objective));
    ForecastCalendar calendar =
        ForecastCalendar.of(
            question.until(), question.every(), terms, 1, blueprint.steps().length());
    Periods periods = calendar.periods();
    double horizon = terms.horizon().orElseThrow();
    var simulator = new Transient(blueprint, subject.policy(), objective);
    Forecast forecast = simulator.forecast(start, periods, care.histories(), ForecastStudy.SEED);
    Optional<ForecastStudy.Ending> ending = Optional.empty();
    if (periods.until() == horizon) {
      Estimate cost = simulator.endCost(start, horizon, care.histories(), ForecastStudy.SEED);
      double worth = cost.value() * objective.discount().at(horizon);
      double spend = forecast.expected().presentTotal(Item.SPEND, periods.count() - 1);
      ending =
          Optional.of(new ForecastStudy.Ending(cost.value(), worth, spend + worth, cost.margin()));
    }
    return new ForecastStudy(solved, result, start, calendar, forecast, Optional.empty(), ending);
  }

  private static boolean mindsAge(Result.Subject subject, Objective.TotalCost objective) {
    Wearing wearing = subject.blueprint().wearing();
    return wearing instanceof Wearing.Life
        || (wearing instanceof Wearing.Wear wear && wear.isGamma() && !Workload.isSteady(wear))
        || subject.blueprint().dependsOn(Factor.AGE)
        || objective.endCost().dependsOn(Factor.AGE)
        || subject.policy().lastAge() > 0;
  }
}

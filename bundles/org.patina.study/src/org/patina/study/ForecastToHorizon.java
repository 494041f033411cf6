package org.patina.study;

import java.util.Optional;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Start;
import org.patina.engine.horizon.HorizonPricing;
import org.patina.engine.horizon.Position;
import org.patina.engine.policy.Policy;
import org.patina.engine.propagation.Care;
import org.patina.engine.search.Enquiry;
import org.patina.simulation.Estimate;
import org.patina.simulation.Transient;

/** Forecasts a component up to its study's horizon, which counts from the start. */
record ForecastToHorizon(
    StudyResult solved,
    Result result,
    Objective.TotalCost objective,
    Start start,
    ForecastCalendar calendar) {

  /** What is left of a total once its parts are taken off is rounding, below this share. */
  private static final double ROUNDING = 1e-9;

  static ForecastStudy of(
      StudyResult solved,
      Result result,
      Objective.TotalCost objective,
      ForecastQuestion question,
      Care care) {
    Blueprint blueprint = result.subject().blueprint();
    Terms terms = solved.terms().orElseThrow();
    ForecastCalendar calendar =
        ForecastCalendar.of(
            question.until(), question.every(), terms, 1, blueprint.steps().length());
    var job =
        new ForecastToHorizon(
            solved, result, objective, question.start(blueprint, terms), calendar);
    question.requireAge(job.start, job::mindsAge);
    Optional<ForecastStudy> computed = job.computed();
    if (computed.isPresent() && roughness(computed.get()) <= ForecastStudy.TOO_ROUGH) {
      return computed.get();
    }
    ForecastStudy simulated = job.simulated(care);
    return computed.filter(it -> roughness(it) <= roughness(simulated)).orElse(simulated);
  }

  /**
   * A grid can blur a stop across a period's end, which shows in the chances more than the cost.
   */
  private static double roughness(ForecastStudy study) {
    Forecast forecast = study.forecast();
    double scale = Math.max(Double.MIN_NORMAL, forecast.expected().mostCost());
    return Math.max(forecast.error().mostCost() / scale, forecast.error().mostChance());
  }

  /** Empty if a time is off the grid of steps, or there are too many cases. */
  private Optional<ForecastStudy> computed() {
    Blueprint blueprint = result.subject().blueprint();
    Policy policy = result.subject().policy();
    Steps steps = blueprint.steps();
    Periods periods = calendar.periods();
    if (!steps.fit(periods.end(0)) || !steps.fit(periods.until()) || !steps.fit(start.age())) {
      return Optional.empty();
    }
    var from =
        new Position(
            start.condition(), start.wear(), (int) steps.whole(start.age()), objective.steps());
    try {
      Component component =
          new Enquiry(Component.of(blueprint), objective).evaluatorFor(policy).component();
      var pricing = new HorizonPricing(component, objective);
      Forecast forecast = pricing.forecast(policy, from, periods);
      if (!reachesHorizon()) {
        return Optional.of(answer(forecast, 0, 0));
      }
      double total = result.value();
      double spend = result.discountedParts().values().stream().mapToDouble(it -> it).sum();
      if (!start.equals(Start.NEW)) {
        var bare =
            new Objective.TotalCost(objective.steps(), objective.discount(), Figure.constant(0));
        total = pricing.costToGo(policy, from);
        spend = new HorizonPricing(component, bare).costToGo(policy, from);
      }
      double rest = Math.abs(total - spend) <= ROUNDING * Math.abs(total) ? 0 : total - spend;
      return Optional.of(
          answer(
              forecast,
              rest == 0 ? 0 : rest / weight(),
              rest == 0 ? 0 : Math.max(result.error(), forecast.error().mostCost()) / weight()));
    } catch (Refusal beyondTheGrids) {
      // If the fault is in the policy, the simulator meets it too, and names it.
      return Optional.empty();
    }
  }

  private ForecastStudy simulated(Care care) {
    var simulator =
        new Transient(result.subject().blueprint(), result.subject().policy(), objective);
    Periods periods = calendar.periods();
    Forecast forecast = simulator.forecast(start, periods, care.histories(), ForecastStudy.SEED);
    if (!reachesHorizon()) {
      return answer(forecast, 0, 0);
    }
    Estimate cost = simulator.endCost(start, horizon(), care.histories(), ForecastStudy.SEED);
    return answer(forecast, cost.value(), cost.margin());
  }

  private ForecastStudy answer(Forecast forecast, double endCost, double error) {
    double spend = forecast.expected().presentTotal(Item.SPEND, forecast.periods().count() - 1);
    double worth = endCost * weight();
    return new ForecastStudy(
        solved,
        result,
        start,
        calendar,
        forecast,
        Optional.empty(),
        Optional.of(new ForecastStudy.Ending(endCost, worth, spend + worth, error))
            .filter(it -> reachesHorizon()));
  }

  private double horizon() {
    return solved.terms().orElseThrow().horizon().orElseThrow();
  }

  private double weight() {
    return objective.discount().at(horizon());
  }

  private boolean reachesHorizon() {
    return calendar.periods().until() >= horizon();
  }

  private boolean mindsAge() {
    Blueprint blueprint = result.subject().blueprint();
    Wearing wearing = blueprint.wearing();
    return wearing instanceof Wearing.Life
        || (wearing instanceof Wearing.Wear wear && wear.isGamma() && !Workload.isSteady(wear))
        || blueprint.dependsOn(Factor.AGE)
        || objective.endCost().dependsOn(Factor.AGE)
        || result.subject().policy().lastAge() > 0;
  }
}

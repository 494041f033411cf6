package org.patina.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.RemainingLife;
import org.patina.engine.forecast.Start;
import org.patina.engine.propagation.Care;
import org.patina.engine.propagation.Forecaster;
import org.patina.simulation.Transient;

/** Holds a computed forecast against the simulator's. */
final class ForecastCheck {
  private ForecastCheck() {}

  static Forecaster forecaster(Result result, Care care) {
    Result.Subject subject = result.subject();
    return new Forecaster(
        subject.blueprint(), subject.policy(), subject.objective().discount(), care);
  }

  static Transient simulator(Result result) {
    Result.Subject subject = result.subject();
    return new Transient(subject.blueprint(), subject.policy(), subject.objective());
  }

  /** Every figure that misses by more than twice the 99% margin and the estimated error. */
  static List<String> disagreements(Forecast computed, Forecast simulated) {
    List<String> found = new ArrayList<>();
    Projection ours = computed.expected();
    Map<String, ToDoubleBiFunction<Projection, Integer>> figures = new LinkedHashMap<>();
    for (Item item : Item.values()) {
      figures.put(item.key(), (it, period) -> it.total(item, period));
      if (!Item.COUNTS.contains(item)) {
        figures.put("present " + item.key(), (it, period) -> it.presentTotal(item, period));
      }
    }
    figures.put("stopped", Projection::stopped);
    IntStream.range(0, ours.conditions())
        .forEach(at -> figures.put("condition " + at, (it, period) -> it.chance(at, period)));
    figures.forEach(
        (name, figure) -> {
          double error =
              IntStream.range(0, ours.periods())
                  .mapToDouble(period -> figure.applyAsDouble(computed.error(), period))
                  .max()
                  .orElseThrow();
          for (int period = 0; period < ours.periods(); period++) {
            double one = figure.applyAsDouble(ours, period);
            double other = figure.applyAsDouble(simulated.expected(), period);
            double allowed = 2 * figure.applyAsDouble(simulated.error(), period) + error;
            if (!(Math.abs(one - other) <= allowed)) {
              found.add(
                  "%s in period %d: %s, simulated %s within %s"
                      .formatted(name, period, one, other, allowed));
            }
          }
        });
    return found;
  }

  /** The same for the forecast and the time until replacement from a start. */
  static List<String> disagreements(
      Result result, Start start, Periods periods, Care care, int histories) {
    Forecaster forecaster = forecaster(result, care);
    List<String> found =
        disagreements(
            forecaster.forecast(start, periods),
            simulator(result).forecast(start, periods, histories, 7));
    forecaster
        .untilReplacement(start)
        .ifPresent(
            life -> {
              RemainingLife drawn =
                  simulator(result).untilReplacement(start, life.followed(), histories, 7);
              // A percentile can sit on a jump, so each is only held between its simulated
              // neighbours.
              boolean ordered =
                  life.percentiles().entrySet().stream()
                      .allMatch(
                          it ->
                              isBetween(
                                  it.getValue(),
                                  drawn,
                                  it.getKey(),
                                  life.error() + 1e-6 * it.getValue()));
              double allowed = 2 * drawn.error() + life.error() + 1e-8 * periods.until();
              if (!ordered
                  || Math.abs(life.mean().orElse(0) - drawn.mean().orElse(life.mean().orElse(0)))
                      > (life.mean().isPresent() ? allowed : Double.MAX_VALUE)
                  || Math.abs(life.beyond() - drawn.beyond()) > 3 / Math.sqrt(histories)) {
                found.add("replacement: " + life + ", simulated " + drawn);
              }
            });
    return found;
  }

  private static boolean isBetween(double time, RemainingLife drawn, int percent, double error) {
    SortedMap<Integer, Double> lower = drawn.percentiles().headMap(percent);
    SortedMap<Integer, Double> higher = drawn.percentiles().tailMap(percent + 1);
    return (lower.isEmpty() || time >= lower.get(lower.lastKey()) - error)
        && (higher.isEmpty() || time <= higher.get(higher.firstKey()) + error);
  }

  /** A start in the second condition, or a third of the way to failure. */
  static Start worn(Result result, double age, double ago) {
    Wearing wearing = result.subject().blueprint().wearing();
    if (wearing instanceof Wearing.Wear wear) {
      return new Start(
          wear.isGraded() ? wear.scale().levels() / 3 : 0, wear.scale().span() / 3, age, ago);
    }
    return new Start(wearing instanceof Wearing.Life ? 0 : 1, 0, age, ago);
  }

  /** The policies that a user might write for a random model, as far as they can be priced. */
  static String policiesOf(int seed) {
    var model = new RandomModel(seed);
    List<String> policies = model.policies();
    return Studies.model(
        model.component(),
        IntStream.range(0, policies.size())
            .mapToObj(at -> "policy P%d {\n%s\n}".formatted(at, policies.get(at)))
            .collect(Collectors.joining("\n", "minimize discounted cost at 8% per year\n", "")));
  }
}

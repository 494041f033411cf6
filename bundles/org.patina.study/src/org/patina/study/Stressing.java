package org.patina.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;

/** Scales a component's costs, stops and speed of wear. */
record Stressing(Map<Stress, Double> factors) {
  /** A figure times a factor that may differ once failed, read at a multiple of the age. */
  private record Scaled(Figure figure, double working, double failed, double pace)
      implements Figure {
    @Override
    public double at(Circumstances at) {
      return (at.failed() ? failed : working) * figure.at(at.atAge(pace * at.age()));
    }

    @Override
    public boolean dependsOn(Factor factor) {
      return figure.dependsOn(factor);
    }

    @Override
    public RuntimeException fault(String reason) {
      return figure.fault(reason);
    }
  }

  /** The law of wear at a multiple of the age. */
  private record Hastened(Figure wear, double pace) implements Figure {
    @Override
    public double at(Circumstances at) {
      return wear.at(at.atAge(pace * at.age()));
    }

    @Override
    public Law law(Circumstances at) {
      return wear.law(at.atAge(pace * at.age()));
    }

    @Override
    public boolean isRandom() {
      return wear.isRandom();
    }

    @Override
    public boolean dependsOn(Factor factor) {
      return wear.dependsOn(factor);
    }

    @Override
    public RuntimeException fault(String reason) {
      return wear.fault(reason);
    }
  }

  Blueprint apply(Blueprint plain) {
    if (factors.isEmpty()) {
      return plain;
    }
    Costs costs = plain.costs();
    return new Blueprint(
        plain.name(),
        wearing(plain.wearing()),
        plain.steps(),
        plain.noticed(),
        plain.noticedLater(),
        new Costs(
            costs.running(),
            scaled(costs.failure(), Stress.FAILURE_COST, Stress.FAILURE_COST),
            scaled(costs.failedRunning(), Stress.FAILURE_COST, Stress.FAILURE_COST),
            costs.downtime() * factor(Stress.DOWNTIME_COST),
            costs.monitoring()),
        plain.inspections().stream().map(it -> inspection(it, plain.wearing())).toList(),
        plain.remedies().stream().map(it -> remedy(it, plain.wearing())).toList());
  }

  private double factor(Stress stress) {
    return factors.getOrDefault(stress, 1.0);
  }

  private Figure scaled(Figure figure, Stress working, Stress failed) {
    return factor(working) == 1 && factor(failed) == 1
        ? figure
        : new Scaled(figure, factor(working), factor(failed), 1);
  }

  private Wearing wearing(Wearing plain) {
    double pace = factor(Stress.WEAR_SPEED);
    if (pace == 1) {
      return plain;
    }
    if (plain instanceof Wearing.Wear wear) {
      return new Wearing.Wear(new Hastened(wear.sinceNew(), pace), wear.scale());
    }
    if (plain instanceof Wearing.States graph) {
      return new Wearing.States(
          graph.states(),
          graph.rates().stream()
              .map(
                  it ->
                      new Wearing.Arrow(
                          it.from(), it.to(), new Scaled(it.value(), pace, pace, pace)))
              .toList(),
          graph.probabilities());
    }
    return new Wearing.Life(divided(((Wearing.Life) plain).law(), pace));
  }

  /** The law of a lifetime divided by {@code pace}. */
  private static Law divided(Law law, double pace) {
    if (law instanceof Law.Weibull it) {
      return new Law.Weibull(it.shape(), it.scale() / pace);
    } else if (law instanceof Law.Exponential it) {
      return new Law.Exponential(it.rate() * pace);
    } else if (law instanceof Law.Gamma it) {
      return new Law.Gamma(it.shape(), it.scale() / pace);
    } else if (law instanceof Law.LogNormal it) {
      return new Law.LogNormal(it.mu() - Math.log(pace), it.sigma());
    } else if (law instanceof Law.Normal it) {
      return new Law.Normal(it.mean() / pace, it.sd() / pace);
    } else if (law instanceof Law.Gompertz it) {
      return new Law.Gompertz(it.shape(), it.rate() * pace);
    } else if (law instanceof Law.Uniform it) {
      return new Law.Uniform(it.low() / pace, it.high() / pace);
    } else if (law instanceof Law.Shifted it) {
      return new Law.Shifted(it.offset() / pace, divided(it.law(), pace));
    }
    throw new Refusal("A lifetime that is a count cannot be made faster or slower.");
  }

  private Inspection inspection(Inspection plain, Wearing wearing) {
    Map<Integer, List<Double>> readings = new HashMap<>();
    for (int state = 0; !plain.isExact() && state < wearing.conditions(); state++) {
      int read = state;
      if (!wearing.isFailed(state)) {
        readings.put(
            state,
            IntStream.range(0, plain.signals().size())
                .mapToObj(signal -> plain.chanceOfSignal(read, signal))
                .toList());
      }
    }
    return new Inspection(
        plain.name(),
        scaled(plain.cost(), Stress.INSPECTION_COST, Stress.INSPECTION_COST),
        plain.isOnline()
            ? plain.duration()
            : scaled(plain.duration(), Stress.STOP_LENGTH, Stress.STOP_LENGTH),
        plain.isOnline(),
        plain.signals(),
        readings);
  }

  private Remedy remedy(Remedy plain, Wearing wearing) {
    Remedy.Terms terms = plain.terms();
    Stress planned = plain.replaces() ? Stress.REPLACEMENT_COST : Stress.REPAIR_COST;
    return new Remedy(
        plain.name(),
        plain.effect(),
        new Remedy.Terms(
            scaled(terms.cost(), planned, Stress.FAILURE_COST),
            scaled(terms.duration(), Stress.STOP_LENGTH, Stress.STOP_LENGTH),
            terms.delay(),
            terms.idle()),
        IntStream.range(0, wearing.conditions())
            .filter(at -> plain.isAllowedIn(wearing, at, wearing.isFailed(at)))
            .boxed()
            .collect(Collectors.toSet()),
        plain.settings(),
        plain.mostTimes());
  }
}

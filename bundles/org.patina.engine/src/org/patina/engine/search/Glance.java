package org.patina.engine.search;

import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.component.Component;
import org.patina.engine.component.Work;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Exposure;
import org.patina.engine.deterioration.Preview;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.evaluation.Tally;
import org.patina.engine.policy.Decision;

/**
 * Appraises inspections against one policy's values without building their stages. It only picks
 * the interval to offer: the stage of that one still has to beat the present decision.
 */
final class Glance {
  /** Where less than this share leaves, a cost near 0 is a difference that has lost its digits. */
  private static final double HARDLY = 1e-3;

  /**
   * The worth of running until an inspection, and of all that follows it.
   *
   * @param atStart for an inspection beside production, its price, which is due {@code online}
   *     before the rest
   */
  private record View(Preview atEnd, Optional<Preview> atStart, double online) {}

  private final Stages stages;
  private final ToDoubleFunction<Stage> price;
  private final double gain;
  private final double[] values;
  private final IdentityHashMap<Inspection, Optional<View>> views = new IdentityHashMap<>();

  Glance(Stages stages, ToDoubleFunction<Stage> price, double gain, double[] values) {
    this.stages = stages;
    this.price = price;
    this.gain = gain;
    this.values = values;
  }

  /** About the cost that {@link Outlook#attempt} gives, and of the same sign; NaN if unknown. */
  double cost(int condition, Decision.Inspect offer) {
    Optional<View> known = views.computeIfAbsent(offer.inspection(), this::view);
    if (known.isEmpty()) {
      return Double.NaN;
    }
    View view = known.get();
    double time = offer.after() + view.online();
    double worth = view.atEnd().worth(condition, time);
    if (view.atStart().isPresent()) {
      worth += view.atStart().get().worth(condition, offer.after());
    }
    if (Double.isNaN(worth)) {
      return worth;
    }
    double extra = worth - values[condition];
    double leaving = view.atEnd().leaving(condition, time);
    boolean blurred = leaving < HARDLY && Math.abs(extra) <= HARDLY * HARDLY * Math.abs(worth);
    return blurred || leaving <= 0 ? Double.NaN : extra / leaving;
  }

  private Optional<View> view(Inspection inspection) {
    Component component = stages.component();
    if (component.ages()) {
      return Optional.empty();
    }
    int size = component.conditions().size();
    double[] prices = new double[size];
    double[] found = new double[size];
    for (int at = 0; at < size; at++) {
      if (!(component.conditions().get(at) instanceof Condition.Failed it && it.noticed() == 1)) {
        Work work = component.work(inspection, at, Double.POSITIVE_INFINITY);
        double stopped = inspection.isOnline() ? 0 : work.span(stages.discount());
        var stage = new Stage.Builder();
        stage.count(Tally.INSPECTIONS, 1);
        stage.count(Tally.INSPECTION_COST, work.cost());
        stage.count(Tally.STOPPED_TIME, stopped);
        stage.count(Tally.DOWNTIME_COST, stopped * component.downtimeCost());
        prices[at] = excess(stage);
        found[at] =
            inspection.isOnline()
                ? values[at]
                : prices[at] + work.weightAtEnd(stages.discount()) * values[at];
      }
    }
    var exposure =
        new Exposure(
            excess(new Exposure(1, 0, 0, 0)),
            excess(new Exposure(0, 1, 0, 0)),
            excess(new Exposure(0, 0, 1, 0)),
            excess(new Exposure(0, 0, 0, 1)));
    Optional<Preview> atStart =
        inspection.isOnline()
            ? stages.dynamics().preview(new Preview.Worths(prices, new double[size], Exposure.NONE))
            : Optional.empty();
    double online = stages.stride(new Decision.Inspect(inspection, 0));
    return stages
        .dynamics()
        .preview(new Preview.Worths(found, values, exposure))
        .map(atEnd -> new View(atEnd, atStart, online));
  }

  private double excess(Exposure exposure) {
    var stage = new Stage.Builder();
    stage.expose(exposure, 1);
    return excess(stage);
  }

  private double excess(Stage.Builder builder) {
    Stage stage = builder.build();
    return price.applyAsDouble(stage) - gain * stage.time();
  }
}

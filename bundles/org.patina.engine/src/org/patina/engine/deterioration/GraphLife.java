package org.patina.engine.deterioration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;

/** The life of a state graph: the time until it first enters a failed state. */
final class GraphLife extends LifeLaw {
  private static final int FEW_STATES = 20;

  private final Wearing.States graph;
  private final double step;
  private final Dynamics dynamics;
  private final OptionalDouble mean;
  private final Map<Double, Passage> passages = new HashMap<>();

  GraphLife(Blueprint blueprint, Wearing.States graph) {
    this.graph = graph;
    step = graph.probabilities().isEmpty() ? 0 : blueprint.steps().length();
    Figure free = Figure.constant(0);
    // Every failure shows here, so a passage ends with the life. Costs would only slow it down.
    var bare =
        new Blueprint(
            blueprint.name(),
            graph,
            new Steps(step, false),
            1,
            0,
            new Costs(free, free, free, 0, OptionalDouble.empty()),
            List.of(),
            List.of());
    dynamics = Deteriorations.of(bare).dynamics(Discount.NONE);
    mean = meanOf(dynamics, graph.conditions());
  }

  private static OptionalDouble meanOf(Dynamics dynamics, int states) {
    try {
      Passage life = dynamics.runToFailure(0, 0);
      for (int entry = 0; entry < life.shown().size(); entry++) {
        if (life.shown().node(entry) >= states) {
          return OptionalDouble.empty();
        }
      }
      return OptionalDouble.of(life.exposure().uptime());
    } catch (Refusal endless) {
      return OptionalDouble.empty();
    }
  }

  @Override
  public OptionalDouble mean() {
    return mean;
  }

  @Override
  public double reach() {
    return dynamics.timeScale().longest();
  }

  @Override
  public Timing timing() {
    if (graph.probabilities().stream().noneMatch(arrow -> graph.isFailed(arrow.to()))) {
      return Timing.ANY_TIME;
    }
    return graph.rates().isEmpty() ? Timing.STEP_ENDS : Timing.BOTH;
  }

  @Override
  public double step() {
    return step;
  }

  @Override
  int mostAges() {
    return graph.conditions() <= FEW_STATES ? 800 : 240;
  }

  @Override
  Moment workOut(double age) {
    Passage passage = passage(age);
    var states = new Spread.Builder();
    states.add(passage.unseen(), 1);
    states.add(passage.shown(), 1);
    return new Moment(
        Math.min(1, passage.unseen().total()),
        Math.min(1, passage.shown().total()),
        states.build());
  }

  @Override
  double uptime(double from, double to) {
    return passage(to).exposure().uptime() - passage(from).exposure().uptime();
  }

  private Passage passage(double age) {
    return passages.computeIfAbsent(age, it -> dynamics.run(0, 0, it));
  }
}

package org.patina.engine.deterioration;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.patina.engine.blueprint.Steps;

/** Carries worths backward through a state graph, so that one product serves every start. */
final class GraphPreview implements Preview {
  /** Within one tick's mean time, more ticks than this have a chance below 1e-18. */
  private static final int MOST_TICKS = 20;

  private static final int MOST_KEPT = 4_000_000;

  private final StateGraph graph;
  private final GraphMoves moves;
  private final Worths worths;
  private final int states;
  private final Map<Long, double[]> afterUnits = new HashMap<>();
  private final Map<Long, double[][]> afterMoreTicks = new HashMap<>();

  GraphPreview(StateGraph graph, GraphMoves moves, Worths worths) {
    this.graph = graph;
    this.moves = moves;
    this.worths = worths;
    states = graph.conditions().size();
  }

  @Override
  public double worth(int condition, double time) {
    Steps steps = graph.steps();
    double units = steps.exist() ? steps.whole(time) : time * moves.pace();
    if (!steps.fit(time) || units > 0x1p62) {
      return Double.NaN;
    }
    if ((afterUnits.size() + MOST_TICKS * afterMoreTicks.size()) * states > MOST_KEPT) {
      afterUnits.clear();
      afterMoreTicks.clear();
    }
    long whole = (long) units;
    double rest = units - Math.floor(units);
    if (rest == 0) {
      return after(whole)[condition];
    }
    double[][] byTicks = afterMoreTicks.computeIfAbsent(whole, this::ticksBeyond);
    double chance = Math.exp(-rest);
    double worth = 0;
    for (int ticks = 0; ticks < MOST_TICKS; ticks++) {
      worth += chance * byTicks[ticks][condition];
      chance *= rest / (ticks + 1);
    }
    return worth;
  }

  @Override
  public double leaving(int condition, double time) {
    Steps steps = graph.steps();
    double decay = (graph.ratesFrom(condition).total() + moves.discount().force()) * time;
    if (steps.exist()) {
      double moving = Math.min(1, graph.probabilitiesFrom(condition).total());
      decay -= steps.whole(time) * Math.log1p(-moving);
    }
    return -Math.expm1(-decay);
  }

  private double[] after(long units) {
    double[] known = units == 0 ? worths.unseen() : afterUnits.get(units);
    if (known == null) {
      int level = Long.numberOfTrailingZeros(units);
      known = back(state -> moves.rung(level, state), after(units - (1L << level)));
      afterUnits.put(units, known);
    }
    return known;
  }

  private double[][] ticksBeyond(long units) {
    double[][] byTicks = new double[MOST_TICKS][];
    byTicks[0] = after(units);
    for (int ticks = 1; ticks < MOST_TICKS; ticks++) {
      byTicks[ticks] = back(moves::tick, byTicks[ticks - 1]);
    }
    return byTicks;
  }

  private double[] back(IntFunction<Passage> passages, double[] afterwards) {
    double[] before = new double[states];
    for (int state = 0; state < states; state++) {
      before[state] = worths.of(passages.apply(state), afterwards);
    }
    return before;
  }
}

package org.patina.engine.deterioration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;

/** The passages of a state graph over a finite time. */
final class GraphMoves {
  private static final double NEGLIGIBLE = 1e-35;

  private final StateGraph graph;
  private final Discount discount;
  private final List<Condition> conditions;
  private final Passages sum;
  private final Ticking walk;

  /** At least the rate of leaving any state, discounting included; a power of two. */
  private final double pace;

  private final Ladder byRates;
  private final Ladder bySteps;
  private final @Nullable Passage[] oneStep;
  private final @Nullable Passage[] oneTick;

  /** Failures show as the model says if they are {@code heeded}, and otherwise never. */
  GraphMoves(StateGraph graph, Discount discount, boolean heeded) {
    this.graph = graph;
    this.discount = discount;
    conditions =
        graph.conditions().stream()
            .map(it -> !heeded && it instanceof Condition.Failed failed ? failed.unheeded() : it)
            .toList();
    int size = conditions.size();
    sum = new Passages(size, discount);
    walk = new Ticking(size, this::tick);
    double fastest =
        discount.force()
            + IntStream.range(0, size)
                .mapToDouble(state -> graph.ratesFrom(state).total())
                .max()
                .orElseThrow();
    pace = fastest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(fastest) + 1);
    oneTick = new Passage[size];
    oneStep = new Passage[size];
    byRates = new Ladder(size, discount, this::flow);
    bySteps = new Ladder(size, discount, this::stepOn);
  }

  Discount discount() {
    return discount;
  }

  double pace() {
    return pace;
  }

  /** The passage of 2 to the power {@code level} steps or, with no steps, of {@code 1 / pace}. */
  Passage rung(int level, int state) {
    return (graph.steps().exist() ? bySteps : byRates).rung(level, state);
  }

  Passage run(int state, double time) {
    Steps steps = graph.steps();
    if (!steps.exist()) {
      return drift(state, time);
    }
    Passage whole = bySteps.climb(state, steps.whole(time));
    double rest = steps.rest(time);
    return rest == 0 ? whole : sum.join(whole, reached -> drift(reached, rest));
  }

  /** One step or, in continuous time, one stay in a state. */
  Passage move(int state) {
    return graph.steps().exist() ? step(state) : stay(state);
  }

  /** The same, cut short after {@code time}. */
  Passage moveWithin(int state, double time) {
    Spread rates = graph.ratesFrom(state);
    if (graph.steps().exist() || rates.size() == 0) {
      return run(state, time);
    }
    var leaving = new Discount(rates.total() + discount.force());
    double stay = leaving.over(time);
    sum.expose(Exposure.in(conditions.get(state), stay, stay), 1);
    sum.stay(state, leaving.at(time));
    for (int entry = 0; entry < rates.size(); entry++) {
      enter(rates.node(entry), rates.weight(entry) * stay);
    }
    return sum.drain();
  }

  private Passage stay(int state) {
    Spread rates = graph.ratesFrom(state);
    double leaving = rates.total() + discount.force();
    double time = 1 / (leaving > 0 ? leaving : pace);
    sum.expose(Exposure.in(conditions.get(state), time, time), 1);
    if (leaving == 0) {
      sum.stay(state, 1);
    }
    for (int entry = 0; entry < rates.size(); entry++) {
      enter(rates.node(entry), rates.weight(entry) * time);
    }
    return sum.drain();
  }

  private void enter(int state, double weight) {
    double noticed = noticed(state);
    sum.show(state, weight * noticed);
    sum.stay(state, weight * (1 - noticed));
  }

  private double noticed(int state) {
    return conditions.get(state) instanceof Condition.Failed failed ? failed.noticed() : 0;
  }

  private Passage stepOn(Passage from, int steps) {
    Passage passage = from;
    for (int done = 0; done < steps; done++) {
      passage = sum.join(passage, this::step);
    }
    return passage;
  }

  private Passage step(int state) {
    Passage known = oneStep[state];
    if (known == null) {
      known = endStep(state, drift(state, graph.steps().length()));
      oneStep[state] = known;
    }
    return known;
  }

  private Passage endStep(int start, Passage during) {
    sum.carry(during);
    for (int at = 0; at < during.unseen().size(); at++) {
      int state = during.unseen().node(at);
      double weight = during.unseen().weight(at);
      if (conditions.get(state) instanceof Condition.Failed failed) {
        // A failure gets its first chance to show later in the step after its own.
        double shows = state == start ? failed.noticedLater() : 0;
        sum.show(state, weight * shows);
        sum.stay(state, weight * (1 - shows));
      } else {
        Spread moves = graph.probabilitiesFrom(state);
        double staying = 1 - moves.total();
        // A row written to sum to 1 may miss it by a rounding error, which is no way to stay.
        sum.stay(state, staying > 1e-15 ? weight * staying : 0);
        for (int entry = 0; entry < moves.size(); entry++) {
          enter(moves.node(entry), weight * moves.weight(entry));
        }
      }
    }
    Passage step = sum.drain();
    return graph.steps().failedFromStart()
        ? new Passage(step.unseen(), step.shown(), countedFromStart(start))
        : step;
  }

  private Exposure countedFromStart(int state) {
    double length = graph.steps().length();
    double time = discount.over(length);
    Spread moves = graph.probabilitiesFrom(state);
    Exposure exposure = Exposure.NONE;
    double surviving = 1;
    for (int entry = 0; entry < moves.size(); entry++) {
      Condition target = conditions.get(moves.node(entry));
      if (target.failed()) {
        exposure = exposure.plus(Exposure.in(target, time, length), moves.weight(entry));
        surviving -= moves.weight(entry);
      }
    }
    return exposure.plus(Exposure.in(conditions.get(state), time, length), Math.max(0, surviving));
  }

  /** A stretch of time in which no step ends, so that only rates act. */
  private Passage drift(int state, double time) {
    if (graph.prepaid()) {
      return new Passage(
          Spread.of(state, discount.at(time)),
          Spread.EMPTY,
          Exposure.in(conditions.get(state), discount.over(time), time));
    }
    double whole = Math.floor(time * pace);
    Passage passage = byRates.climb(state, whole);
    return time * pace == whole ? passage : flow(passage, time * pace - whole);
  }

  /**
   * Advances by {@code ticks / pace}, by uniformisation: the chain moves at the ticks of a Poisson
   * clock. Every term is positive, and equal rates need no special case.
   */
  private Passage flow(Passage from, double ticks) {
    double[] chance = poisson(ticks);
    double[] beyond = new double[chance.length];
    for (int count = chance.length - 2; count >= 0; count--) {
      beyond[count] = beyond[count + 1] + chance[count + 1];
    }
    sum.carry(from);
    walk.begin(from.unseen());
    for (int count = 0; count < chance.length; count++) {
      walk.tick(chance[count], beyond[count]);
    }
    walk.finish(sum);
    return sum.drain();
  }

  /** Until the next tick of that clock. */
  Passage tick(int state) {
    Passage known = oneTick[state];
    if (known == null) {
      Spread rates = graph.ratesFrom(state);
      var unseen = new Spread.Builder(rates.size());
      var shown = new Spread.Builder(0);
      unseen.add(state, 1 - (rates.total() + discount.force()) / pace);
      for (int entry = 0; entry < rates.size(); entry++) {
        int target = rates.node(entry);
        unseen.add(target, rates.weight(entry) / pace * (1 - noticed(target)));
        shown.add(target, rates.weight(entry) / pace * noticed(target));
      }
      known =
          new Passage(
              unseen.build(),
              shown.build(),
              Exposure.in(conditions.get(state), 1 / pace, 1 / pace));
      oneTick[state] = known;
    }
    return known;
  }

  private static double[] poisson(double mean) {
    double[] chances = new double[32];
    int count = 0;
    for (double chance = Math.exp(-mean);
        count + 1 <= mean || chance > NEGLIGIBLE;
        chance *= mean / count) {
      if (count == chances.length) {
        chances = Arrays.copyOf(chances, 2 * count);
      }
      chances[count++] = chance;
    }
    return Arrays.copyOf(chances, count);
  }
}

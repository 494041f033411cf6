package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;
import org.patina.engine.chain.Structure;

/** States joined by constant rates, by probabilities per step, or by both. */
public final class StateGraph implements Deterioration {
  /** An arrow of the graph, with its rate or probability. */
  public record Transition(int from, int to, double value) {}

  private final List<Condition> conditions;
  private final Steps steps;
  private final Spread[] rates;
  private final Spread[] probabilities;
  private final boolean hasRates;
  private final BitSet mayStayFailed;
  private final double[] meanLives;
  private final List<Integer> wearOrder;

  public StateGraph(
      List<Condition> conditions,
      Steps steps,
      List<Transition> rates,
      List<Transition> probabilities) {
    this.conditions = List.copyOf(conditions);
    this.steps = steps;
    int size = conditions.size();
    this.rates = rows(size, rates.stream());
    this.probabilities = rows(size, probabilities.stream());
    hasRates = rates.stream().anyMatch(rate -> rate.value() > 0);
    if (hasRates && steps.failedFromStart()) {
      throw ratesCountedFromStart();
    }
    List<Transition> all = Stream.concat(rates.stream(), probabilities.stream()).toList();
    mayStayFailed = beforeHiddenFailure(all);
    meanLives = new Settling(this, new GraphMoves(this, Discount.NONE, false)).lives();
    wearOrder = byWear(rows(size, all.stream()));
  }

  @Override
  public List<Condition> conditions() {
    return conditions;
  }

  @Override
  public Steps steps() {
    return steps;
  }

  @Override
  public List<Integer> wearOrder() {
    return wearOrder;
  }

  @Override
  public boolean mayStayFailed(int condition) {
    return mayStayFailed.get(condition);
  }

  @Override
  public boolean prepaid() {
    return steps.exist() && !hasRates;
  }

  @Override
  public Dynamics dynamics(Discount discount) {
    return new GraphDynamics(this, discount);
  }

  static Refusal ratesCountedFromStart() {
    return new Refusal(
        "A failure by rate happens at its exact time, so it cannot be `counted from step start`."
            + " Remove that line, or give probabilities per step.");
  }

  public Spread ratesFrom(int state) {
    return rates[state];
  }

  Spread probabilitiesFrom(int state) {
    return probabilities[state];
  }

  TimeScale timeScale() {
    double briefest = Double.MAX_VALUE;
    double allStays = 0;
    for (int state = 0; state < rates.length; state++) {
      double leaving =
          rates[state].total()
              + (steps.exist() ? probabilities[state].total() / steps.length() : 0);
      if (leaving > 0) {
        briefest = Math.min(briefest, 1 / leaving);
        allStays += 1 / leaving;
      }
    }
    double longestLife = Math.max(allStays, Arrays.stream(meanLives).max().orElseThrow());
    if (longestLife == 0) {
      return new TimeScale(1e-6, 1, 40, List.of());
    }
    double life = meanLives[0] > 0 ? meanLives[0] : longestLife;
    // A long chain fails close to its mean life.
    List<Double> landmarks =
        rates.length < 50
            ? List.of()
            : IntStream.rangeClosed(80, 105).mapToObj(percent -> life * percent / 100).toList();
    return new TimeScale(1e-6 * briefest, life, 40 * longestLife, landmarks);
  }

  private static Spread[] rows(int size, Stream<Transition> transitions) {
    Spread.Builder[] rows = new Spread.Builder[size];
    Arrays.setAll(rows, state -> new Spread.Builder());
    transitions.forEach(arrow -> rows[arrow.from()].add(arrow.to(), arrow.value()));
    return Arrays.stream(rows).map(Spread.Builder::build).toArray(Spread[]::new);
  }

  private BitSet beforeHiddenFailure(List<Transition> transitions) {
    int root = conditions.size();
    Stream<Transition> seeds =
        IntStream.range(0, root)
            .filter(
                state ->
                    conditions.get(state) instanceof Condition.Failed failed
                        && failed.mayStayHidden())
            .mapToObj(state -> new Transition(root, state, 1));
    Stream<Transition> backwards =
        transitions.stream().map(arrow -> new Transition(arrow.to(), arrow.from(), arrow.value()));
    return Structure.reachable(rows(root + 1, Stream.concat(seeds, backwards)), root);
  }

  /** Follows the arrows, then the remaining life, so that the order of the lines has no say. */
  private List<Integer> byWear(Spread[] arrows) {
    Structure structure = new Structure(arrows);
    int[] depth = new int[arrows.length];
    List<Integer> states = new ArrayList<>(IntStream.range(0, arrows.length).boxed().toList());
    states.sort(Comparator.comparingInt(state -> -structure.group(state)));
    for (int state : states) {
      for (int entry = 0; entry < arrows[state].size(); entry++) {
        int next = structure.group(arrows[state].node(entry));
        if (next != structure.group(state)) {
          depth[next] = Math.max(depth[next], depth[structure.group(state)] + 1);
        }
      }
    }
    return states.stream()
        .filter(state -> !conditions.get(state).failed())
        .sorted(
            Comparator.<Integer>comparingInt(
                    state -> state == 0 ? -1 : depth[structure.group(state)])
                .thenComparingDouble(state -> -meanLives[state])
                .thenComparingInt(state -> state))
        .toList();
  }
}

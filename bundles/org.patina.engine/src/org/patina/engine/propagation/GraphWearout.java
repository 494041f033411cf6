package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;
import org.patina.engine.policy.Policy;

/** A state graph. Each state is a site. */
final class GraphWearout extends Wearout {
  private final Wearing.States graph;
  private final int states;
  private final Rates rates;
  private final Map<Integer, Rates> firstJumps = new HashMap<>();
  private final List<List<Wearing.Arrow>> moves = new ArrayList<>();

  GraphWearout(Blueprint blueprint, Wearing.States graph, Policy policy, Budget budget) {
    super(blueprint, policy, budget);
    this.graph = graph;
    states = graph.conditions();
    for (int state = 0; state < states; state++) {
      add(state, Double.NaN, 0);
      moves.add(new ArrayList<>());
    }
    real(graph.probabilities()).forEach(arrow -> moves.get(arrow.from()).add(arrow));
    rates = new Rates(real(graph.rates()).toList(), states, budget);
  }

  private Stream<Wearing.Arrow> real(List<Wearing.Arrow> arrows) {
    return arrows.stream().filter(it -> it.from() != it.to() && !graph.isFailed(it.from()));
  }

  @Override
  Course course(int site, double age, boolean watched) {
    return new Moment(
        Spread.of(site, graph.isFailed(site) ? 0 : 1),
        Spread.EMPTY,
        Spread.EMPTY,
        watched ? site : -1);
  }

  @Override
  Spread landing(Remedy repair, Circumstances at) {
    var chances = new Spread.Builder();
    new TreeMap<>(((Remedy.ToStates) repair.effect()).chances())
        .forEach((state, chance) -> chances.add(state, Math.max(0, chance.at(at))));
    Spread raw = chances.build();
    return raw.times(1 / raw.total());
  }

  @Override
  boolean ages() {
    return Stream.concat(graph.rates().stream(), graph.probabilities().stream())
        .anyMatch(arrow -> arrow.value().dependsOn(Factor.AGE));
  }

  @Override
  boolean flows() {
    return !graph.rates().isEmpty() || !blueprint.steps().exist();
  }

  @Override
  boolean flowsExactly() {
    return !rates.ages();
  }

  @Override
  boolean moves() {
    return !flows() || !graph.probabilities().isEmpty();
  }

  private final class Moment implements Course {
    private final Spread sites;
    private final Spread left;
    private final Spread doomed;

    /** The state that a sensor watches; -1 for none. */
    private final int watched;

    Moment(Spread sites, Spread left, Spread doomed, int watched) {
      this.sites = sites;
      this.left = left;
      this.doomed = doomed;
      this.watched = watched;
    }

    @Override
    public double staying() {
      return sites.total();
    }

    @Override
    public Spread sites() {
      return sites;
    }

    @Override
    public Spread left() {
      return left;
    }

    @Override
    public Spread doomed(Course before) {
      return doomed;
    }

    @Override
    public Course flow(double age, double length) {
      if (graph.rates().isEmpty() || sites.size() == 0) {
        return new Moment(sites, Spread.EMPTY, Spread.EMPTY, watched);
      }
      double[] chances = new double[states];
      for (int entry = 0; entry < sites.size(); entry++) {
        chances[sites.node(entry)] = sites.weight(entry);
      }
      Rates acting =
          watched < 0
              ? rates
              : firstJumps.computeIfAbsent(
                  watched,
                  state ->
                      new Rates(
                          real(graph.rates()).filter(it -> it.from() == state).toList(),
                          states,
                          budget));
      return sorted(acting.carry(chances, age, length), Spread.EMPTY);
    }

    @Override
    public Course move(double age) {
      double[] chances = new double[states];
      var failing = new Spread.Builder();
      for (int entry = 0; entry < sites.size(); entry++) {
        int state = sites.node(entry);
        double mass = sites.weight(entry);
        double leaving = 0;
        for (Wearing.Arrow arrow :
            mass < Walk.EXTINCT ? List.<Wearing.Arrow>of() : moves.get(state)) {
          double chance = Rates.valueOf(arrow, age);
          leaving += chance;
          if (leaving > 1 + 1e-9) {
            throw arrow
                .value()
                .fault(
                    "The probabilities out of this state sum to over 1 at age "
                        + Numerals.brief(age)
                        + ". Keep their sum at 1 or less.");
          }
          chances[arrow.to()] += mass * chance;
          failing.add(state, graph.isFailed(arrow.to()) ? mass * chance : 0);
        }
        chances[state] += mass * Math.max(0, 1 - leaving);
      }
      return sorted(chances, failing.build());
    }

    private Moment sorted(double[] chances, Spread failing) {
      var stay = new Spread.Builder();
      var leave = new Spread.Builder();
      for (int state = 0; state < states; state++) {
        boolean leaves = watched < 0 ? graph.isFailed(state) : state != watched;
        (leaves ? leave : stay).add(state, chances[state]);
      }
      return new Moment(stay.build(), leave.build(), failing, watched);
    }
  }
}

package org.patina.engine.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** Measured wear as a list of conditions, for a strategy that knows nothing of wear. */
public final class SearchGrid {
  private static final int FIRST_CELLS = 16;
  private static final int MOST_EQUAL_CELLS = 64;

  /** Around more changes of decision than this, the equal cells are left to do the work. */
  private static final int MOST_CHANGES = 12;

  private static final int PARTS = 4;

  private final Blueprint blueprint;
  private final Scale scale;
  private final Growth growth;
  private final Layout layout;
  private final int equalCells;
  private final Cells cells;
  private final WearGrid grid;
  private final Component component;

  private SearchGrid(
      Blueprint blueprint, Growth growth, Layout layout, int equalCells, DoubleStream more) {
    this.blueprint = blueprint;
    this.growth = growth;
    this.layout = layout;
    this.equalCells = equalCells;
    scale = ((Wearing.Wear) blueprint.wearing()).scale();
    cells =
        layout.cells(new double[0], DoubleStream.concat(layout.lattice(equalCells), more), 0, 1);
    grid = new WearGrid(blueprint, growth, cells, scale.end(), Optional.empty());
    component = new Component(blueprint, grid, scale.end());
  }

  /** The coarsest grid. */
  public static SearchGrid of(Blueprint blueprint) {
    var growth = new Growth(blueprint);
    return new SearchGrid(
        blueprint, growth, new Layout(blueprint, growth), FIRST_CELLS, DoubleStream.empty());
  }

  /** The grid whose cells are the user's {@code levels}, if there are some and not too many. */
  public Optional<SearchGrid> onLevels() {
    return scale.levels() > 0 && scale.levels() <= MOST_EQUAL_CELLS
        ? Optional.of(
            new SearchGrid(blueprint, growth, layout, scale.levels(), DoubleStream.empty()))
        : Optional.empty();
  }

  /** The grid of so many equal cells. */
  public SearchGrid withCells(int count) {
    return new SearchGrid(blueprint, growth, layout, count, DoubleStream.empty());
  }

  public Component component() {
    return component;
  }

  /** The work done on it so far. */
  public long effort() {
    return grid.effort();
  }

  /** A finer grid, most of all where a policy on this one changes its decision. */
  public SearchGrid refinedFor(Policy policy) {
    List<Integer> changes = changes(policy, rules -> rules);
    if (changes.size() > MOST_CHANGES) {
      changes =
          changes(
              policy.mapTimes(time -> 1), rules -> rules.subList(rules.size() - 1, rules.size()));
    }
    DoubleStream more =
        changes.stream()
            .limit(MOST_CHANGES)
            .flatMapToDouble(
                above -> {
                  double low = cells.low(above - 1);
                  double width = (cells.high(above) - low) / (2 * PARTS);
                  return IntStream.rangeClosed(0, 2 * PARTS)
                      .mapToDouble(part -> low + part * width);
                });
    return new SearchGrid(
        blueprint, growth, layout, Math.min(MOST_EQUAL_CELLS, 2 * equalCells), more);
  }

  /**
   * What a policy on another grid does in each place of this one, at first and before any repair.
   */
  public List<Decision> decisionsFrom(SearchGrid other, Policy policy) {
    return IntStream.range(0, component.conditions().size())
        .map(
            place ->
                place < cells.working()
                    ? place == 0 ? 0 : other.cells.holding(cells.middle(place))
                    : other.cells.working() + place - cells.working())
        .mapToObj(place -> policy.decision(place, 0).orElseThrow())
        .toList();
  }

  private List<Integer> changes(Policy policy, UnaryOperator<List<Policy.Rule>> gist) {
    List<List<Policy.Rule>> rules =
        policy.rules().stream().map(it -> it.isEmpty() ? it : gist.apply(it)).toList();
    return IntStream.range(2, cells.working())
        .filter(place -> !rules.get(place).equals(rules.get(place == 2 ? 0 : place - 1)))
        .boxed()
        .toList();
  }

  /**
   * A policy on this grid as rules on the wear. The first cell does as a new component does, and
   * wear in {@code levels} changes its rules at the nearest edge between two.
   *
   * @return one policy for each set of rules that failures get, since no rule tells them apart
   */
  public List<Policy> onWear(Policy policy) {
    List<Policy.Rule> working = new ArrayList<>();
    List<Policy.Rule> zone = policy.rules().get(0);
    double reached = 0;
    for (int place = 2; place < cells.working(); place++) {
      List<Policy.Rule> next = policy.rules().get(place);
      double edge = tidy(cells.low(place));
      if (!next.isEmpty() && !next.equals(zone) && edge > 0 && edge < cells.span()) {
        if (edge > reached) {
          zone.forEach(rule -> working.add(below(edge, rule)));
          reached = edge;
        }
        zone = next;
      }
    }
    working.addAll(zone);
    return policy.rules().subList(cells.working(), policy.rules().size()).stream()
        .distinct()
        .map(failed -> new Policy(List.of(working, failed), policy.timers(), policy.calendar()))
        .toList();
  }

  private double tidy(double wear) {
    if (scale.levels() == 0) {
      return WearRules.rounded(wear, scale);
    }
    double level = Math.rint(wear / scale.span() * scale.levels());
    return level == scale.levels() ? scale.span() : level * (scale.span() / scale.levels());
  }

  private static Policy.Rule below(double edge, Policy.Rule rule) {
    Guard guard = new Guard.WearIn(Double.NEGATIVE_INFINITY, edge);
    return new Policy.Rule(
        rule.fromAge(),
        Stream.concat(Stream.of(guard), rule.guards().stream()).toList(),
        rule.decision());
  }
}

package org.patina.engine.level;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Unfolded;
import org.patina.engine.evaluation.Unfolder;
import org.patina.engine.evaluation.Unfolders;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;

/**
 * Unfolds a policy on measured wear, on a grid with an edge wherever a rule changes. This solves
 * equation 6 of Castanier, Bérenguer and Grall for any policy.
 */
public final class LevelUnfolder implements Unfolder {
  private static final int MOST_CELLS = 3000;
  private static final int FINEST_ON_CALENDAR = 2;
  private static final long MOST_EFFORT = 200_000_000;

  /** Beyond the two grids that every answer needs. */
  private static final int MOST_CELLS_TO_REFINE = 1100;

  private static final int MOST_CELLS_WITH_AGES = 220;

  private final Blueprint blueprint;
  private final Wearing.Wear wear;
  private final Discount discount;
  private final Growth growth;
  private final Layout layout;

  /** A component and a policy whose conditions are the places of a grid. */
  public record OnCells(Component component, Policy policy) {}

  public LevelUnfolder(Component component, Discount discount) {
    this(component, discount, Figure.constant(0));
  }

  /** For grids on which a cost at a horizon is read as well. */
  public LevelUnfolder(Component component, Discount discount, Figure endCost) {
    this.discount = discount;
    blueprint = component.blueprint();
    wear = (Wearing.Wear) blueprint.wearing();
    growth = new Growth(blueprint);
    layout = new Layout(blueprint, growth, endCost);
  }

  /** Lays the wear on a grid that suits the policy. */
  public OnCells lay(Policy policy, int fineness) {
    double limit = WearRules.limit(policy, wear);
    double[] edges = WearRules.edges(policy, wear.scale());
    double[] landmarks =
        acts(policy)
            .flatMapToDouble(
                act -> layout.landmarks(act, limit, edges, at -> isUsed(act, policy, at)))
            .toArray();
    Cells cells =
        layout.cells(
            edges,
            DoubleStream.concat(Arrays.stream(landmarks), layout.lattice()),
            fineness,
            fineness);
    boolean ages = growth.ages() || blueprint.dependsOn(Factor.AGE) || policy.lastAge() > 0;
    int refinable = ages ? MOST_CELLS_WITH_AGES : MOST_CELLS_TO_REFINE;
    if (cells.working() > (fineness > 1 ? refinable : MOST_CELLS)) {
      throw new Refusal("The policy has too many thresholds on the wear. Use fewer than 1000.");
    }
    if (fineness > FINEST_ON_CALENDAR && policy.calendar().isPresent() && cells.failed() > 1) {
      throw new Refusal("A finer grid of both the calendar and the wear would take too long.");
    }
    var pricing = new WearGrid.Pricing(edges, fineness > 1 ? MOST_EFFORT / 10 : MOST_EFFORT);
    var grid = new WearGrid(blueprint, growth, cells, limit, Optional.of(pricing));
    return new OnCells(new Component(blueprint, grid, limit), WearRules.onCells(policy, cells));
  }

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    OnCells laid = lay(policy, fineness);
    List<Condition> places = laid.component().conditions();
    Unfolded onCells =
        Landings.shared(
            new Unfolders(laid.component(), discount).unfold(laid.policy(), fineness, false));
    return new Unfolded(
        onCells.stages(),
        onCells.links(),
        node ->
            onCells.conditionsAt().apply(node).stream()
                .map(place -> places.get(place).failed() ? 1 : 0)
                .distinct()
                .toList(),
        false,
        true,
        onCells.error());
  }

  /** Each zone may have its own settings. Without any, a timer may do the repair at any wear. */
  private static boolean isUsed(Decision.Act act, Policy policy, double wear) {
    return act.settings().isEmpty()
        || WearRules.at(policy, wear).stream().anyMatch(rule -> rule.decision().equals(act));
  }

  private static Stream<Decision.Act> acts(Policy policy) {
    Stream<Decision.Act> timed =
        Stream.concat(policy.timers().stream(), policy.calendar().stream())
            .flatMap(timer -> timer.remedy().stream())
            .map(Decision.Act::new);
    Stream<Decision.Act> ruled =
        policy.rules().get(0).stream()
            .map(Policy.Rule::decision)
            .map(
                it -> it instanceof Decision.ActLater later ? new Decision.Act(later.remedy()) : it)
            .filter(Decision.Act.class::isInstance)
            .map(Decision.Act.class::cast);
    return Stream.concat(timed, ruled).distinct();
  }
}

package org.patina.lang.validation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.patina.lang.value.Values;
import org.patina.model.Action;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Failure;

/** Checks the values of a component. */
final class ComponentCheck {
  private final Component component;
  private final Kind kind;
  private final Values values;
  private final Findings findings;
  private final Quantities quantities;
  private final int errorsBefore;

  private ComponentCheck(Component component, Kind kind, Values values, Findings findings) {
    this.component = component;
    this.kind = kind;
    this.values = values;
    this.findings = findings;
    quantities = new Quantities(values, findings);
    errorsBefore = findings.errors();
  }

  /** The component's conditions, if it has no error under these values. */
  static Optional<Conditions> run(Component component, Values values, Findings findings) {
    List<Kind> kinds = Kind.declaredBy(component);
    return kinds.size() == 1
        ? new ComponentCheck(component, kinds.get(0), values, findings).run()
        : Optional.empty();
  }

  private Optional<Conditions> run() {
    Optional<Double> step = quantities.fixed(component.getStep(), "`step`", Bound.POSITIVE);
    Failure failure = component.getFailure();
    if (failure != null) {
      quantities.fixed(failure.getNoticed(), "`noticed`", Bound.CHANCE);
      quantities.fixed(failure.getNoticedLater(), "`noticed later`", Bound.CHANCE);
    }
    Optional<Conditions> conditions =
        drift(step.map(OptionalDouble::of).orElse(OptionalDouble.empty()))
            .map(drift -> new Conditions(component, values, drift));
    findings.passes(() -> values.units().perYear(component));
    Occasions occasions = new Occasions(kind, conditions);
    costs(occasions);
    for (Action action : component.getActions()) {
      new ActionCheck(action, values, occasions, findings).run();
    }
    return conditions.filter(sound -> findings.errors() == errorsBefore);
  }

  private Optional<Drift> drift(OptionalDouble step) {
    Supplier<Drift> together;
    if (kind == Kind.GRAPH) {
      GraphCheck graph = new GraphCheck(component, values, findings);
      graph.checkLines();
      together = () -> graph.checkTogether(step);
    } else if (kind == Kind.WEAR) {
      WearCheck wear = new WearCheck(component, values, findings);
      wear.checkLines();
      together = () -> wear.checkTogether(step);
    } else {
      return findings
          .attempt(() -> LifetimeCheck.run(component.getLifetime(), values))
          .filter(drift -> isSound());
    }
    return isSound() ? findings.attempt(together) : Optional.empty();
  }

  private boolean isSound() {
    return findings.errors() == errorsBefore && findings.isClean(component);
  }

  private void costs(Occasions occasions) {
    quantities.fixed(component.getMonitoringCost(), "`monitoring cost`", Bound.ANY);
    quantities.fixed(component.getDowntimeCost(), "`downtime cost`", Bound.ANY);
    BitSet ownCost = new BitSet();
    for (int i = 0; i < component.getStates().size(); i++) {
      int state = i;
      Expression cost = component.getStates().get(i).getRunningCost();
      if (cost != null) {
        ownCost.set(state);
        quantities.cost(cost, "`running cost`", occasions.in(all -> only(state)));
      }
    }
    quantities.cost(
        component.getRunningCost(),
        "`running cost`",
        occasions.in(
            all -> {
              BitSet rest = all.working();
              rest.andNot(ownCost);
              return rest;
            }));
    Failure failure = component.getFailure();
    if (failure != null) {
      Occasion failed = occasions.in(all -> all.drift().failed());
      quantities.cost(failure.getCost(), "The `cost` of a failure", failed);
      quantities.cost(failure.getRunningCost(), "The `running cost` of a failure", failed);
    }
  }

  private static BitSet only(int state) {
    BitSet one = new BitSet();
    one.set(state);
    return one;
  }
}

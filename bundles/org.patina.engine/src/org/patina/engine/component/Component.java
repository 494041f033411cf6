package org.patina.engine.component;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.patina.engine.Names;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Deterioration;

/**
 * One thing that wears out, and what can be done about it.
 *
 * @param downtimeCosts per time unit stopped, for each condition
 * @param monitoringCost per time unit of running under a sensor; absent if the user gave no price
 */
public record Component(
    String name,
    Deterioration deterioration,
    List<Inspection> inspections,
    List<Remedy> remedies,
    List<Double> downtimeCosts,
    OptionalDouble monitoringCost) {

  public Component {
    inspections = List.copyOf(inspections);
    remedies = List.copyOf(remedies);
    downtimeCosts = List.copyOf(downtimeCosts);
  }

  public List<Condition> conditions() {
    return deterioration.conditions();
  }

  public List<Remedy> remediesFor(int condition) {
    return remedies.stream().filter(remedy -> remedy.isAllowedIn(condition)).toList();
  }

  /** The names of conditions, quoted for a sentence. */
  public String names(Collection<Integer> conditions) {
    return Names.quoted(conditions.stream().map(at -> conditions().get(at).name()).toList());
  }

  public Component withMonitoringCost(double cost) {
    return new Component(
        name, deterioration, inspections, remedies, downtimeCosts, OptionalDouble.of(cost));
  }
}

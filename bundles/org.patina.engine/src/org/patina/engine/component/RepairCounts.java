package org.patina.engine.component;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.policy.Guard;

/**
 * Numbers the ways in which some repairs may have been done since the last replacement. Each way is
 * a layer of conditions, and layer 0 is that of a new component.
 *
 * @param counted each repair, with the count from which more makes no difference
 */
public record RepairCounts(List<Guard.Repaired> counted) {
  public static final RepairCounts NONE = new RepairCounts(List.of());

  /** Counts those of some remedies that are allowed only so often. */
  public static RepairCounts limitsOf(Stream<Remedy> remedies) {
    return NONE.and(
        remedies
            .filter(remedy -> !remedy.replaces() && remedy.mostTimes().isPresent())
            .map(remedy -> new Guard.Repaired(remedy, remedy.mostTimes().getAsInt())));
  }

  /** Also counts far enough to tell whether these guards hold. */
  public RepairCounts and(Stream<Guard.Repaired> guards) {
    Map<Remedy, Integer> most = new LinkedHashMap<>();
    Stream.concat(counted.stream(), guards)
        .forEach(guard -> most.merge(guard.repair(), guard.times(), Math::max));
    return new RepairCounts(
        most.entrySet().stream()
            .map(it -> new Guard.Repaired(it.getKey(), it.getValue()))
            .toList());
  }

  /** As a real number, since a product of limits can be huge. */
  public double layers() {
    return counted.stream().mapToDouble(it -> it.times() + 1.0).reduce(1, (a, b) -> a * b);
  }

  /** How often a repair has been done in a layer; 0 if it is not counted. */
  public int done(Remedy repair, int layer) {
    int rest = layer;
    for (Guard.Repaired count : counted) {
      if (count.repair().equals(repair)) {
        return rest % (count.times() + 1);
      }
      rest /= count.times() + 1;
    }
    return 0;
  }

  /** The layer to which a remedy leads. */
  int after(Remedy remedy, int layer) {
    int stride = 1;
    for (Guard.Repaired count : counted) {
      if (count.repair().equals(remedy) && done(remedy, layer) < count.times()) {
        return layer + stride;
      }
      stride *= count.times() + 1;
    }
    return remedy.replaces() ? 0 : layer;
  }
}

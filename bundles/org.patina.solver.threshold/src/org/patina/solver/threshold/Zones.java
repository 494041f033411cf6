package org.patina.solver.threshold;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One policy of the family.
 *
 * @param edges the wear at which each inspection zone ends, and then the repair zone
 * @param settings of the repair, in their order
 */
record Zones(Actions actions, List<Double> edges, List<Double> settings) {
  /** The number of inspection zones. */
  int count() {
    return edges.size() - 1;
  }

  /** How many are left without the empty ones at the start: the steps that a new one waits. */
  int used() {
    return (int) edges.stream().limit(count()).filter(edge -> edge > 0).count();
  }

  double limit() {
    return edges.get(count() - 1);
  }

  double repairEnd() {
    return edges.get(count());
  }

  boolean repairs() {
    return actions.repair().isPresent() && repairEnd() > limit();
  }

  Map<String, Double> namedSettings() {
    Map<String, Double> named = new LinkedHashMap<>();
    actions.settings().forEach(setting -> named.put(setting.name(), settings.get(named.size())));
    return named;
  }

  Zones with(Actions others) {
    return new Zones(others, edges, settings);
  }

  /** Moves one edge, which pushes along any that it meets. */
  Zones withEdge(int index, double wear) {
    List<Double> moved = new ArrayList<>();
    for (double edge : edges) {
      int at = moved.size();
      moved.add(at == index ? wear : at < index ? Math.min(edge, wear) : Math.max(edge, wear));
    }
    return new Zones(actions, moved, settings);
  }

  Zones withSetting(int index, double value) {
    List<Double> changed = new ArrayList<>(settings);
    changed.set(index, value);
    return new Zones(actions, edges, changed);
  }
}

package org.patina.engine.horizon;

import java.util.HashMap;
import java.util.Map;
import org.patina.engine.component.Component;
import org.patina.engine.component.RepairCounts;
import org.patina.engine.deterioration.Discount;

/** Keeps a component's dynamics for the counts of repairs, the discounts and the clocks in use. */
final class Wearers {
  private static final int MOST_KEPT = 4;

  private record Key(RepairCounts counts, Discount discount, Clock clock) {}

  private final Component component;
  private final Effort effort;
  private final Map<RepairCounts, Component> counting = new HashMap<>();
  private final Map<Key, Wearer> kept = new HashMap<>();

  Wearers(Component component, Effort effort) {
    this.component = component;
    this.effort = effort;
  }

  Component counting(RepairCounts counts) {
    return counting.computeIfAbsent(counts, component::counting);
  }

  Wearer get(RepairCounts counts, Discount discount, Clock clock) {
    var key = new Key(counts, discount, clock);
    if (kept.size() >= MOST_KEPT && !kept.containsKey(key)) {
      kept.clear();
    }
    Component counted = counting(counts);
    return kept.computeIfAbsent(
        key,
        it ->
            new Wearer(
                counted, counted.deterioration().dynamics(discount), discount, clock, effort));
  }
}

package org.patina.solver.threshold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;

/**
 * Which action serves each zone.
 *
 * @param looks the inspection that follows each inspection zone
 * @param planned the replacement in the last zone
 * @param corrective the replacement after a failure
 */
record Actions(List<Inspection> looks, Optional<Remedy> repair, Remedy planned, Remedy corrective) {
  /** Every choice with one inspection and one replacement; those without a repair come first. */
  static List<Actions> all(Component component, int zones) {
    List<Optional<Remedy>> repairs = new ArrayList<>(List.of(Optional.empty()));
    component.remedies().stream()
        .filter(remedy -> !remedy.replaces())
        .forEach(remedy -> repairs.add(Optional.of(remedy)));
    List<Actions> all = new ArrayList<>();
    for (Optional<Remedy> repair : repairs) {
      for (Inspection look : component.inspections()) {
        for (Remedy replacement : replacements(component)) {
          all.add(new Actions(Collections.nCopies(zones, look), repair, replacement, replacement));
        }
      }
    }
    return all;
  }

  List<Remedy.Setting> settings() {
    return repair.map(Remedy::settings).orElse(List.of());
  }

  /** The choices that differ from this in one inspection or replacement. */
  List<Actions> swaps(Component component) {
    List<Actions> swaps = new ArrayList<>();
    for (Remedy other : replacements(component)) {
      swaps.add(new Actions(looks, repair, other, corrective));
      swaps.add(new Actions(looks, repair, planned, other));
    }
    for (int zone = 0; zone < looks.size(); zone++) {
      for (Inspection other : component.inspections()) {
        List<Inspection> changed = new ArrayList<>(looks);
        changed.set(zone, other);
        swaps.add(new Actions(changed, repair, planned, corrective));
      }
    }
    swaps.removeIf(this::equals);
    return swaps;
  }

  private static List<Remedy> replacements(Component component) {
    return component.remedies().stream().filter(Remedy::replaces).toList();
  }
}

package org.patina.solver.belief;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Condition;

/**
 * What a policy may choose from.
 *
 * @param inspections between which it may choose afresh each time; each keeps the component running
 *     for equally long
 * @param replacements that may be planned, whatever the state
 * @param onFailure the replacement for each failed condition
 */
record Menu(
    List<Inspection> inspections, List<Remedy> replacements, Map<Integer, Remedy> onFailure) {
  private static final int MOST_MENUS = 32;

  /** Menus that between them hold every policy of the family. */
  static List<Menu> all(Component component) {
    Map<Double, List<Inspection>> byTimeOnline =
        component.blueprint().inspections().stream()
            .collect(
                Collectors.groupingBy(
                    it -> timeOnline(component, it), LinkedHashMap::new, Collectors.toList()));
    List<Menu> menus =
        byTimeOnline.values().stream()
            .map(inspections -> new Menu(inspections, plannable(component), Map.of()))
            .toList();
    for (int failure : failures(component)) {
      menus =
          menus.stream()
              .flatMap(
                  menu -> replacementsIn(component, failure).map(it -> menu.giving(failure, it)))
              .toList();
      if (menus.size() > MOST_MENUS) {
        throw new Refusal(
            "There are over "
                + MOST_MENUS
                + " ways to give each failure a replacement. Narrow them down with `from`.");
      }
    }
    return menus;
  }

  /** How much the component ages during an inspection. */
  static double timeOnline(Component component, Inspection inspection) {
    return inspection.isOnline()
        ? component.deterioration().steps().floor(component.work(inspection, 0, 0).duration())
        : 0;
  }

  /** The replacements that are allowed in every working state, since a belief rules out none. */
  static List<Remedy> plannable(Component component) {
    List<Integer> working = component.deterioration().wearOrder();
    return component.remedies().stream()
        .filter(Remedy::replaces)
        .filter(remedy -> working.stream().allMatch(state -> component.allows(remedy, state)))
        .toList();
  }

  static List<Integer> failures(Component component) {
    List<Condition> conditions = component.conditions();
    return IntStream.range(0, conditions.size())
        .filter(at -> conditions.get(at).failed())
        .boxed()
        .toList();
  }

  static Stream<Remedy> replacementsIn(Component component, int failure) {
    return component.remediesFor(failure).stream().filter(Remedy::replaces);
  }

  /** The replacements that may be done without looking first, and so may meet a hidden failure. */
  List<Remedy> blind(Component component) {
    return replacements.stream()
        .filter(
            remedy ->
                component.blueprint().noticed() == 1
                    || onFailure.keySet().stream().allMatch(at -> component.allows(remedy, at)))
        .toList();
  }

  private Menu giving(int failure, Remedy remedy) {
    Map<Integer, Remedy> more = new TreeMap<>(onFailure);
    more.put(failure, remedy);
    return new Menu(inspections, replacements, more);
  }
}

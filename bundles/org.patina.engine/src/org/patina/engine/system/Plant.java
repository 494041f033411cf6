package org.patina.engine.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Objective;

/** An assembly under an objective, ready for numerics. */
public final class Plant {
  private static final int MOST_UNITS = 10_000;

  private final Assembly assembly;
  private final List<Unit> units = new ArrayList<>();
  private final double step;
  private final Discount discount;

  /** Refuses what a system cannot have. */
  public Plant(Assembly assembly, Objective objective) {
    this.assembly = assembly;
    String name = "`" + assembly.name() + "`";
    if (!(objective instanceof Objective.AverageCost
        || objective instanceof Objective.DiscountedCost)) {
      throw new Refusal(
          "A system has no availability and no horizon. Minimize the average or the discounted cost of "
              + name
              + ".");
    }
    if (assembly.parts().isEmpty()
        || assembly.parts().stream().anyMatch(part -> part.count() < 1)) {
      throw new Refusal(name + " needs at least one part, and each part at least one unit.");
    }
    if (assembly.parts().stream().mapToLong(Assembly.Part::count).sum() > MOST_UNITS) {
      throw new Refusal(
          "A system may have up to " + MOST_UNITS + " units. Split " + name + " into several.");
    }
    if (!Double.isFinite(assembly.setupCost()) || assembly.setupCost() < 0) {
      throw new Refusal("The `setup cost` of " + name + " must be 0 or more.");
    }
    discount = objective.discount();
    step = assembly.parts().get(0).blueprint().steps().length();
    var known = new IdentityHashMap<Blueprint, Unit>();
    for (Assembly.Part part : assembly.parts()) {
      units.add(known.computeIfAbsent(part.blueprint(), it -> new Unit(it, discount)));
      if (Math.abs(part.blueprint().steps().length() - step) > 1e-6 * step) {
        throw new Refusal(
            "The parts of "
                + name
                + " need the same `step`. Change that of `"
                + part.blueprint().name()
                + "`.");
      }
    }
  }

  public Assembly assembly() {
    return assembly;
  }

  public double step() {
    return step;
  }

  /** The weight that a cost loses by coming one step later; 0 for the average cost. */
  public double loss() {
    return -Math.expm1(-discount.force() * step);
  }

  /** The objective's value, given the mean cost of a step under the objective's weights. */
  public double value(double perStep) {
    return perStep / (discount.applies() ? loss() : step);
  }

  /** Roughly the steps that the slowest part takes to wear out. */
  public double span() {
    return units.stream().distinct().mapToDouble(Unit::span).max().orElseThrow();
  }

  /** One group for each component. */
  public List<Group> groups() {
    return groups(new GroupPolicy(List.of()));
  }

  /** Joins the parts of one component that have the same rules, and that no test tells apart. */
  List<Group> groups(GroupPolicy policy) {
    record Line(
        List<Integer> states,
        boolean whenStopped,
        List<GroupPolicy.Census> tests,
        Optional<Remedy> remedy) {}
    record Likeness(Unit unit, List<Line> lines, Set<List<Integer>> countedWith) {}
    List<Likeness> likenesses =
        units.stream().map(it -> new Likeness(it, new ArrayList<>(), new HashSet<>())).toList();
    for (GroupPolicy.Rule rule : policy.rules()) {
      likenesses
          .get(rule.part())
          .lines()
          .add(new Line(rule.states(), rule.whenStopped(), rule.tests(), rule.remedy()));
    }
    policy.rules().stream()
        .flatMap(rule -> rule.tests().stream())
        .map(GroupPolicy.Census::parts)
        .distinct()
        .forEach(parts -> parts.forEach(part -> likenesses.get(part).countedWith().add(parts)));
    Map<Likeness, List<Integer>> alike = new LinkedHashMap<>();
    for (int part = 0; part < units.size(); part++) {
      // The two kinds of rule are read apart, so their order among each other has no meaning.
      likenesses.get(part).lines().sort(Comparator.comparing(Line::whenStopped));
      alike.computeIfAbsent(likenesses.get(part), it -> new ArrayList<>()).add(part);
    }
    return alike.values().stream()
        .map(
            parts ->
                new Group(
                    units.get(parts.get(0)),
                    List.copyOf(parts),
                    parts.stream().mapToInt(part -> assembly.parts().get(part).count()).sum()))
        .toList();
  }
}

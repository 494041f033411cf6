package org.patina.solver.grouped;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Activity;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.engine.strategy.Options;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Ledger;
import org.patina.engine.system.Plant;
import org.patina.engine.system.SystemPricing;
import org.patina.engine.system.SystemQuestion;
import org.patina.engine.system.SystemSolution;
import org.patina.engine.system.SystemStrategy;

/** In each joint state of a system, the set of parts to act on. */
public final class GroupedMaintenance implements SystemStrategy {
  private static final Option EXACT =
      new Option(
          "exact",
          "Solve over all joint states if true, and part by part if false. Left out, the system's size decides.",
          Option.Kind.SWITCH,
          OptionalDouble.empty(),
          0,
          1);
  private static final Option LIMITS_ONLY =
      Option.ofSwitch(
          "limits_only",
          "Give each part a must limit and an opportunity limit, with no exceptions.");

  /** A policy within this share of the bound is the best, to every digit that is shown. */
  private static final double PROVEN = 1e-7;

  /** A search among limits takes about as long as so many solves. */
  private static final int SOLVES_FOR_A_SEARCH = 20;

  private static final int SOLVES_FOR_REQUIREMENTS = 10;

  @Override
  public Declaration declaration() {
    return new Declaration(
        "grouped_maintenance",
        "Act on several parts of a system at one stop.",
        List.of(EXACT, LIMITS_ONLY),
        60);
  }

  @Override
  public SystemSolution solve(SystemQuestion question, Options options) {
    var pricing = new SystemPricing(question);
    Plant plant = pricing.plant();
    boolean fits = JointSpace.fit(plant.groups());
    boolean asked = options.value(EXACT).isPresent();
    boolean small = pricing.prefersExact(plant.groups(), SOLVES_FOR_A_SEARCH);
    boolean exact = asked ? options.isOn(EXACT) : pricing.prefersExact(plant.groups(), 1);
    if (exact && !fits) {
      throw new Refusal(
          Remarks.tooLarge(plant) + " Leave out `exact = true`, or use fewer parts or states.");
    }
    var judge = new Judge(pricing, question.requirements(), exact || small);
    var planner = new Planner(pricing, judge, exact, options.isOn(LIMITS_ONLY));
    double[] costs = Ledger.costs();
    Planner.Plan free = planner.plan(costs, true);
    if (exact
        && !asked
        && !free.best().met()
        && !pricing.prefersExact(plant.groups(), SOLVES_FOR_REQUIREMENTS)) {
      // One exact solve was quick enough, but the many that a requirement takes are not.
      exact = false;
      judge = new Judge(pricing, question.requirements(), false);
      planner = new Planner(pricing, judge, false, true);
    }
    var compromise = new Compromise(plant, planner, judge, free);
    Planner.Plan plan = free.best().met() ? free : compromise.search();
    SystemSolution priced = pricing.price(plan.best().draft().policy(), exact);
    // The search's own luck may have let a policy through that a closer look does not.
    while (plan.best().met() && !priced.compliance().isMet() && judge.tighten()) {
      plan = new Compromise(plant, planner, judge, free).search();
      priced = pricing.price(plan.best().draft().policy());
    }
    Draft apart = new Decomposition(plant, costs).alone();
    double alone;
    if (judge.isExact()) {
      alone = judge.of(apart).evaluation().value();
    } else {
      SystemSolution other =
          apart.policy().equals(priced.policy())
              ? priced
              : Activity.within("each part alone", () -> pricing.price(apart.policy()));
      alone = other.evaluation().value();
      priced =
          question.requirements().isEmpty() && alone < priced.evaluation().value() ? other : priced;
    }
    double value = priced.evaluation().value();
    boolean met = priced.compliance().isMet();
    double lower = plant.value(met ? plan.lower() : free.lower());
    boolean best =
        judge.isExact()
            && value - lower <= PROVEN * plant.value(plan.best().slack(costs) / Trial.SAME) + 1e-12;
    Map<String, Double> figures = new LinkedHashMap<>(priced.figures());
    figures.put("exact", exact ? 1.0 : 0.0);
    figures.put("alone", alone);
    figures.put("lower_bound", Math.min(lower, value));
    var remarks = new Remarks(plant, plan, value, Math.min(lower, value));
    List<String> notes = new ArrayList<>(List.of(remarks.method(exact, fits, asked)));
    notes.addAll(priced.notes());
    if (met && !best) {
      notes.add(remarks.gap(!plan.equals(free), exact, options.isOn(LIMITS_ONLY)));
    }
    remarks.plainLimits().ifPresent(notes::add);
    Compliance compliance =
        question.requirements().isEmpty()
            ? Compliance.NONE
            : new Compliance(
                priced.compliance().checks(),
                met ? best : compromise.isClosest(plan.best()),
                OptionalDouble.of(plan.equals(free) ? value : free.best().evaluation().value()));
    return new SystemSolution(
        priced.policy(),
        priced.evaluation(),
        List.copyOf(notes),
        Collections.unmodifiableMap(figures),
        compliance);
  }
}

package org.patina.lang.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Values;
import org.patina.model.DiscountedCost;
import org.patina.model.Interest;
import org.patina.model.Operator;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Requirement;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/** Checks what a study optimises and what it requires. */
final class ObjectiveCheck {
  private static final List<String> INDICATORS =
      List.of(
          "availability",
          "average_cost",
          "running_cost",
          "inspection_cost",
          "repair_cost",
          "replacement_cost",
          "failure_cost",
          "downtime_cost",
          "failure_rate",
          "cycle_length",
          "expected_life",
          "uptime",
          "inspections",
          "failure_chance");

  private final Study study;
  private final Values values;
  private final Findings findings;
  private final Quantities quantities;

  ObjectiveCheck(Study study, Values values, Findings findings) {
    this.study = study;
    this.values = values;
    this.findings = findings;
    quantities = new Quantities(values, findings);
  }

  /** Takes the conditions of the study's component, if it has a sound one. */
  void run(Optional<Conditions> conditions) {
    if (study.getObjective() instanceof DiscountedCost discounted) {
      interest(discounted.getInterest());
    } else if (study.getObjective() instanceof TotalCost total) {
      total(total, conditions);
    }
    study.getRequirements().forEach(this::requirement);
  }

  private void interest(@Nullable Interest interest) {
    if (interest == null || study.getAsset().eIsProxy()) {
      return;
    }
    findings.passes(
        () -> {
          values.units().force(interest, Names.componentAt(study));
          double fraction = values.number(interest.getFraction());
          if (fraction >= 1) {
            findings.add(
                Mistake.SUSPECT_INTEREST
                    .at(
                        Spans.of(interest.getFraction()),
                        "This is an interest of "
                            + Numerals.brief(100 * fraction)
                            + "%. Did you mean `"
                            + Numerals.brief(fraction)
                            + "%`?")
                    .offering(Numerals.significant(fraction, 15) + "%"));
          }
        });
  }

  private void total(TotalCost total, Optional<Conditions> conditions) {
    interest(total.getInterest());
    OptionalDouble step = conditions.map(Conditions::step).orElse(OptionalDouble.empty());
    quantities.onGrid(total.getHorizon(), "The horizon", Bound.POSITIVE, step);
    if (conditions.isEmpty()) {
      return;
    }
    if (step.isEmpty()) {
      findings.add(
          Mistake.NEEDS_STEP,
          total.getHorizon(),
          "A total cost is counted step by step, but the component has no step. Add a line such as `step 1` to it.");
    }
    quantities.cost(
        total.getEndCost(),
        "The cost `at the end`",
        new Occasions(conditions.get().kind(), conditions)
            .in(Conditions::all, VariableKind.FAILED));
  }

  private void requirement(Requirement requirement) {
    String indicator = requirement.getIndicator();
    if (!INDICATORS.contains(indicator)) {
      findings.add(
          Phrases.offering(
              Mistake.UNKNOWN_INDICATOR.at(
                  Spans.of(requirement, Literals.REQUIREMENT__INDICATOR),
                  "There is no indicator `" + indicator + "`. "),
              indicator,
              INDICATORS));
    }
    if (requirement.getOperator() == Operator.EQUAL
        || requirement.getOperator() == Operator.UNEQUAL) {
      findings.add(
          Mistake.BAD_REQUIREMENT,
          requirement,
          Literals.REQUIREMENT__OPERATOR,
          "A requirement is a bound. Use `<=` or `>=`.");
    }
    boolean share = indicator.equals("availability") || indicator.equals("failure_chance");
    quantities.fixed(
        requirement.getBound(), "A bound on `" + indicator + "`", share ? Bound.CHANCE : Bound.ANY);
  }
}

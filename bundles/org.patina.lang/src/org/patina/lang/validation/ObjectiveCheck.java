package org.patina.lang.validation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Availability;
import org.patina.model.DiscountedCost;
import org.patina.model.Interest;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/** Checks what a study optimises. */
final class ObjectiveCheck {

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
    if (study.getAsset() instanceof Assembly
        && (study.getObjective() instanceof TotalCost
            || study.getObjective() instanceof Availability)) {
      findings.add(
          Mistake.BAD_OBJECTIVE.at(
              Spans.firstWord(study.getObjective()),
              (study.getObjective() instanceof TotalCost
                      ? "A system cannot be studied up to a horizon."
                      : "A system has no availability, since its actions take no time.")
                  + " Use `minimize average cost` or `minimize discounted cost`."));
    } else if (study.getObjective() instanceof DiscountedCost discounted) {
      interest(discounted.getInterest());
    } else if (study.getObjective() instanceof TotalCost total) {
      total(total, conditions);
    }
    new RequirementCheck(study, quantities, findings).run();
  }

  private void interest(@Nullable Interest interest) {
    if (interest == null || study.getAsset().eIsProxy()) {
      return;
    }
    findings.passes(
        () -> {
          values.units().force(interest, Names.clockAt(study));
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
}

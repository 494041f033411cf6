package org.patina.study;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.search.Enquiry;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Units;
import org.patina.lang.value.Values;
import org.patina.model.Availability;
import org.patina.model.DiscountedCost;
import org.patina.model.Model;
import org.patina.model.PatinaPackage;
import org.patina.model.State;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/** A study under one combination of its {@code choose} values, compiled for the engine. */
record Variant(Values values, List<State> states, Enquiry question) {

  static Variant compile(Study study, org.patina.model.Component source, Values values) {
    return compile(study, source, values, UnaryOperator.identity());
  }

  /** The same, for a component that differs from the file's in more than its parameters. */
  static Variant compile(
      Study study,
      org.patina.model.Component source,
      Values values,
      UnaryOperator<Blueprint> change) {
    List<State> states = ReachableStates.of(source, values);
    Component component =
        Component.of(change.apply(new BlueprintCompiler(source, values, states).compile()));
    return new Variant(values, states, new Enquiry(component, objective(study, source, values)));
  }

  /** The component that a study is about, if there is a solver for what the study asks. */
  static org.patina.model.Component componentOf(Study study) {
    if (!(study.getAsset() instanceof org.patina.model.Component component)) {
      throw Obstacle.unsupported(
          Spans.of(study, PatinaPackage.Literals.STUDY__ASSET),
          "a system",
          "Study each of its components alone.");
    }
    if (study.getObjective() instanceof TotalCost total) {
      throw Obstacle.unsupported(
          Spans.of(total), "a total cost over a horizon", "Minimize average or discounted cost.");
    }
    if (!study.getRequirements().isEmpty()) {
      throw Obstacle.unsupported(
          Spans.of(study.getRequirements().get(0)),
          "`require`",
          "Leave the line out, and read the indicator in the results.");
    }
    return component;
  }

  Component component() {
    return question.component();
  }

  Terms terms(Study study, org.patina.model.Component source) {
    Units units = values.units();
    Terms.Goal goal = Terms.Goal.AVERAGE_COST;
    String interest = "";
    if (study.getObjective() instanceof DiscountedCost discounted) {
      goal = Terms.Goal.DISCOUNTED_COST;
      double percent = 100 * values.number(discounted.getInterest().getFraction());
      interest = Numerals.brief(percent) + "% per " + discounted.getInterest().getPeriod();
    } else if (study.getObjective() instanceof Availability) {
      goal = Terms.Goal.AVAILABILITY;
    }
    return new Terms(
        goal,
        Objects.requireNonNullElse(((Model) study.eContainer()).getCurrency(), ""),
        units.name(),
        units.length("year").isPresent(),
        units.perYear(source),
        interest,
        OptionalDouble.empty());
  }

  private static Objective objective(
      Study study, org.patina.model.Component source, Values values) {
    if (study.getObjective() instanceof DiscountedCost discounted) {
      return new Objective.DiscountedCost(
          new Discount(values.units().force(discounted.getInterest(), source)));
    }
    return study.getObjective() instanceof Availability
        ? new Objective.Availability()
        : new Objective.AverageCost();
  }
}

package org.patina.study;

import java.util.Locale;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;

/** A figure that any component has and that can be scaled, whether or not it is a parameter. */
public enum Stress {
  /** Everything in the wear happens that many times as fast. */
  WEAR_SPEED("speed of wear"),
  /** All that is paid for a failure, and for work on a failed component. */
  FAILURE_COST("cost of a failure"),
  REPLACEMENT_COST("planned replacement cost"),
  REPAIR_COST("planned repair cost"),
  INSPECTION_COST("inspection cost"),
  DOWNTIME_COST("downtime cost"),
  /** The time that inspections, repairs and replacements take. */
  STOP_LENGTH("length of stops");

  /** How far each is varied either way. */
  public static final double SHARE = 0.25;

  private final String words;

  Stress(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it can be scaled soundly in a solved study, and bears on its objective. */
  boolean bearsOn(StudyResult study) {
    Result best = study.best().orElseThrow();
    boolean byCost = !(best.priced().objective() instanceof Objective.Availability);
    return this == WEAR_SPEED
        ? best.priced().blueprints().stream().allMatch(it -> bearsOn(study, it, byCost))
        : best.priced().blueprints().stream().anyMatch(it -> bearsOn(study, it, byCost));
  }

  private boolean bearsOn(StudyResult study, Blueprint blueprint, boolean byCost) {
    return switch (this) {
      // A chance per step cannot be sped up: the component moves only once in a step.
      case WEAR_SPEED ->
          !(blueprint.wearing() instanceof Wearing.States graph) || graph.probabilities().isEmpty();
      case FAILURE_COST ->
          byCost && (met(study, Indicator.FAILURE_RATE) || met(study, Indicator.FAILURE_COST));
      case REPLACEMENT_COST -> byCost && met(study, Indicator.REPLACEMENT_COST);
      case REPAIR_COST ->
          byCost
              && met(study, Indicator.REPAIR_COST)
              && !(blueprint.wearing() instanceof Wearing.Life);
      case INSPECTION_COST -> byCost && met(study, Indicator.INSPECTION_COST);
      case DOWNTIME_COST -> byCost && met(study, Indicator.DOWNTIME_COST);
      case STOP_LENGTH ->
          !byCost
              && blueprint.inspections().stream().noneMatch(it -> it.duration().isRandom())
              && blueprint.remedies().stream().noneMatch(it -> it.terms().duration().isRandom());
    };
  }

  private static boolean met(StudyResult study, Indicator indicator) {
    return study.results().stream()
        .anyMatch(
            result ->
                result.indicators().getOrDefault(indicator, 0.0) != 0
                    || result.discountedParts().getOrDefault(indicator, 0.0) != 0);
  }
}

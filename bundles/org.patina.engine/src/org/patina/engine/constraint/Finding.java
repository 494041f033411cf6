package org.patina.engine.constraint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.patina.engine.Numerals;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.solving.Solution;

/**
 * What a search under requirements has come to.
 *
 * @param gap how much better the objective could be at most, within the bounds
 * @param rough whether the gap rests on a search that is not exact itself
 * @param shadowPrices what the objective gains for each unit by which a bound is eased
 * @param ceaseless whether a time has been pushed as near to 0 as the search goes
 */
record Finding(
    Solution solution,
    boolean proven,
    OptionalDouble gap,
    boolean rough,
    Map<Requirement, Double> shadowPrices,
    boolean ceaseless) {
  /** The strategy's own notes and figures speak of other prices, so these take their place. */
  Solution explained(Bounds bounds) {
    List<String> notes = new ArrayList<>();
    Map<String, Double> figures = new LinkedHashMap<>();
    if (ceaseless) {
      notes.add(
          "The requirement drives a time toward 0, so this stands in for acting without pause. Ease the bound, or give `shortest` where the strategy has it.");
    }
    shadowPrices.forEach(
        (requirement, price) -> {
          figures.put("shadow_price_" + requirement.indicator().key(), Numerals.rounded(price, 2));
          notes.add(shadow(requirement, price, bounds));
        });
    if (!proven) {
      gap.ifPresent(most -> figures.put("possible_gain", most));
      notes.add(doubt(bounds));
    }
    return new Solution(
        solution.policy(), solution.evaluation(), notes, solution.bound() || ceaseless, figures);
  }

  private String doubt(Bounds bounds) {
    if (!Compliance.of(bounds.all(), solution.evaluation()).isMet()) {
      return "This is the closest policy that was found. It is not proven that none comes closer.";
    }
    String doubt =
        "This policy is not proven best among those that meet the "
            + (bounds.all().size() > 1 ? "requirements." : "requirement.");
    if (gap.isEmpty()) {
      return doubt;
    }
    double value = Math.abs(solution.evaluation().value());
    double most = Math.max(gap.getAsDouble(), Pursuit.NO_GAP * value);
    String size =
        bounds.question().objective() instanceof Objective.Availability || value == 0
            ? upward(most)
            : upward(100 * most / value) + "%";
    return doubt
        + (rough ? " As far as the strategy's own search can tell, another" : " Another")
        + " could be better by "
        + size
        + " at most.";
  }

  private String shadow(Requirement requirement, double price, Bounds bounds) {
    double ease = Math.pow(10, Math.floor(Math.log10(requirement.size() * 1.000001)) - 1);
    Objective objective = bounds.question().objective();
    // The price is a slope, which holds only for a small change.
    double small = 0.05 * Math.abs(objective.badness(solution.evaluation().value()));
    while (small > 0 && price * ease > small) {
      ease /= 10;
    }
    String gain = Numerals.brief(Numerals.rounded(price * ease, 2));
    return "Easing the bound on `"
        + requirement.indicator().key()
        + "` by "
        + Numerals.brief(ease)
        + " would "
        + (objective instanceof Objective.Availability
            ? "add about " + gain + " to the availability."
            : "save about "
                + gain
                + (objective instanceof Objective.AverageCost ? " per time unit." : "."));
  }

  private static String upward(double most) {
    return Numerals.brief(
        BigDecimal.valueOf(most).round(new MathContext(2, RoundingMode.UP)).doubleValue());
  }
}

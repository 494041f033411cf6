package org.patina.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.Numerals;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Result;

/** Says what following a policy is like: where the money goes, and how a life runs. */
record Outcome(Figures figures, Result result) {
  List<String> sentences() {
    Map<Indicator, Double> indicators = result.indicators();
    List<String> sentences = new ArrayList<>();
    if (!result.discountedParts().isEmpty()) {
      split(result.discountedParts(), 1, "Present value").ifPresent(sentences::add);
    } else {
      split(indicators, figures.perPeriod(1), "Cost per " + figures.period())
          .ifPresent(sentences::add);
    }
    Double life = indicators.get(Indicator.EXPECTED_LIFE);
    if (life != null) {
      double inspections = indicators.getOrDefault(Indicator.INSPECTIONS, 0.0);
      sentences.add(
          "A life lasts "
              + figures.time(Numerals.rounded(life, 4))
              + " on average"
              + (inspections > 0 ? ", has " + Figures.number(inspections, 3) + " inspections," : "")
              + " and ends in failure in "
              + Figures.percent(indicators.getOrDefault(Indicator.FAILURE_CHANCE, 0.0))
              + " of cases.");
    }
    return sentences;
  }

  private Optional<String> split(Map<Indicator, Double> costs, double factor, String label) {
    List<String> parts = new ArrayList<>();
    for (Indicator part : EnumSet.range(Indicator.RUNNING_COST, Indicator.DOWNTIME_COST)) {
      double cost = costs.getOrDefault(part, 0.0);
      if (cost != 0) {
        parts.add(part.key().replace("_cost", " ") + Figures.number(cost * factor));
      }
    }
    String unit = figures.currency().isEmpty() ? "" : ", in " + figures.currency();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(label + unit + ": " + String.join(", ", parts) + ".");
  }
}

package org.patina.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.patina.engine.Numerals;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Result;

/** Says what following a policy is like: where the money goes, and how a life runs. */
public record Outcome(Figures figures, Result result) {
  /** One kind of cost. Its share is of the sizes of all, since some may be negative. */
  public record Cost(String name, String amount, double share) {}

  /** An indicator under a plain name, with its unit. */
  public record Fact(String name, String value) {}

  /** What the costs add up to, as in "Cost per year, in EUR". */
  public String costHeading() {
    return (isDiscounted() ? "Present value" : "Cost per " + figures.period())
        + (figures.currency().isEmpty() ? "" : ", in " + figures.currency());
  }

  /** Those that are not zero. */
  public List<Cost> costs() {
    Map<Indicator, Double> amounts =
        isDiscounted() ? result.discountedParts() : result.indicators();
    double factor = isDiscounted() ? 1 : figures.perPeriod(1);
    Set<Indicator> parts = EnumSet.range(Indicator.RUNNING_COST, Indicator.DOWNTIME_COST);
    double total = parts.stream().mapToDouble(it -> Math.abs(amounts.getOrDefault(it, 0.0))).sum();
    List<Cost> costs = new ArrayList<>();
    for (Indicator part : parts) {
      double amount = amounts.getOrDefault(part, 0.0);
      if (amount != 0) {
        costs.add(
            new Cost(
                part.key().replace("_cost", ""),
                Figures.number(amount * factor),
                Math.abs(amount) / total));
      }
    }
    return costs;
  }

  /** The indicators other than the kinds of cost. */
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    new TreeMap<>(result.indicators())
        .forEach((indicator, value) -> fact(indicator, value).ifPresent(facts::add));
    return facts;
  }

  /** The figures that only the result's strategy has. */
  public List<Fact> ownFacts() {
    return new TreeMap<>(result.figures())
        .entrySet().stream()
            .map(it -> new Fact(it.getKey().replace('_', ' '), Figures.number(it.getValue())))
            .toList();
  }

  /** A sentence on how far off the value may be, unless it is exact. */
  public Optional<String> error() {
    return result.error() > 0
        ? Optional.of(
            "The value's numerical error is about " + Numerals.significant(result.error(), 1) + ".")
        : Optional.empty();
  }

  List<String> sentences() {
    Map<Indicator, Double> indicators = result.indicators();
    List<String> sentences = new ArrayList<>();
    List<String> parts = costs().stream().map(it -> it.name() + " " + it.amount()).toList();
    if (!parts.isEmpty()) {
      sentences.add(costHeading() + ": " + String.join(", ", parts) + ".");
    }
    Double life = indicators.get(Indicator.EXPECTED_LIFE);
    if (life != null) {
      double inspections = indicators.getOrDefault(Indicator.INSPECTIONS, 0.0);
      sentences.add(
          "A life lasts "
              + time(life)
              + " on average"
              + (inspections > 0 ? ", has " + Figures.number(inspections, 3) + " inspections," : "")
              + " and ends in failure in "
              + Figures.percent(indicators.getOrDefault(Indicator.FAILURE_CHANCE, 0.0))
              + " of cases.");
    }
    return sentences;
  }

  private Optional<Fact> fact(Indicator indicator, double value) {
    String period = " per " + figures.period();
    return Optional.ofNullable(
        switch (indicator) {
          case AVAILABILITY -> new Fact("availability", Figures.availability(value));
          case AVERAGE_COST -> new Fact("cost" + period, figures.money(figures.perPeriod(value)));
          case FAILURE_RATE ->
              new Fact("failures" + period, Figures.number(figures.perPeriod(value)));
          case CYCLE_LENGTH -> new Fact("replaced every", time(value));
          case EXPECTED_LIFE -> new Fact("age at replacement", time(value));
          case UPTIME -> new Fact("time working in a life", time(value));
          case INSPECTIONS -> new Fact("inspections in a life", Figures.number(value, 3));
          case FAILURE_CHANCE -> new Fact("lives that end in failure", Figures.percent(value));
          default -> null;
        });
  }

  private String time(double length) {
    return figures.time(Numerals.rounded(length, 4));
  }

  private boolean isDiscounted() {
    return !result.discountedParts().isEmpty();
  }
}

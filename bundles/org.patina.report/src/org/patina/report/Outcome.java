package org.patina.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.patina.engine.Numerals;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Result;

/** Says what following a policy is like: where the money goes, and how a life runs. */
public record Outcome(Figures figures, Result result) {
  public static final String SETUP = "set-up";
  public static final String END = "at the end";

  /** One kind of cost. Its share is of the sizes of all, since some may be negative. */
  public record Cost(String name, String amount, double share) {}

  /** An indicator under a plain name, with its unit. */
  public record Fact(String name, String value) {}

  /** What the costs add up to, as in "Cost per year, in EUR". */
  public String costHeading() {
    return (figures.isTotal() ? figures.totalName() : "Cost per " + figures.period())
        + (figures.currency().isEmpty() ? "" : ", in " + figures.currency());
  }

  /** The kinds of cost, as totals or per period, by name. Some may be zero. */
  public Map<String, Double> amounts() {
    Map<Indicator, Double> parts =
        figures.isTotal() ? result.discountedParts() : result.indicators();
    double factor = figures.isTotal() ? 1 : figures.perPeriod(1);
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (Indicator part : EnumSet.range(Indicator.RUNNING_COST, Indicator.DOWNTIME_COST)) {
      amounts.put(part.key().replace("_cost", ""), factor * parts.getOrDefault(part, 0.0));
    }
    boolean system = result.priced() instanceof Result.SystemSubject;
    if (system || figures.terms().horizon().isPresent()) {
      double rest = factor * result.value() - amounts.values().stream().mapToDouble(it -> it).sum();
      boolean rounding = Math.abs(rest) <= 1e-7 * Math.abs(factor * result.value());
      amounts.put(system ? SETUP : END, rounding ? 0 : rest);
    }
    return amounts;
  }

  /** Those that are not zero. */
  public List<Cost> costs() {
    Map<String, Double> amounts = amounts();
    double total = amounts.values().stream().mapToDouble(Math::abs).sum();
    return amounts.entrySet().stream()
        .filter(it -> it.getValue() != 0)
        .map(
            it ->
                new Cost(
                    it.getKey(), Figures.number(it.getValue()), Math.abs(it.getValue()) / total))
        .toList();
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
            (result.priced() instanceof Result.SystemSubject
                    ? "With 99% confidence, the value is within "
                    : "The value's numerical error is about ")
                + Numerals.significant(result.error(), 1)
                + ".")
        : Optional.empty();
  }

  List<String> sentences() {
    Map<Indicator, Double> indicators = result.indicators();
    List<String> sentences = new ArrayList<>();
    List<String> parts = costs().stream().map(it -> it.name() + " " + it.amount()).toList();
    if (!parts.isEmpty()) {
      sentences.add(costHeading() + ": " + String.join(", ", parts) + ".");
    }
    Double stops = result.figures().get("stops");
    if (stops != null) {
      sentences.add(
          "It stops "
              + Figures.number(figures.perPeriod(stops), 3)
              + " times per "
              + figures.period()
              + ", and "
              + Figures.number(
                  figures.perPeriod(indicators.getOrDefault(Indicator.FAILURE_RATE, 0.0)), 3)
              + " parts fail.");
    }
    if (isFinite() && indicators.containsKey(Indicator.FAILURE_CHANCE)) {
      sentences.add(
          "The chance of a failure within "
              + figures.horizon()
              + " is "
              + Figures.percent(indicators.getOrDefault(Indicator.FAILURE_CHANCE, 0.0))
              + ".");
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
          case INSPECTIONS ->
              new Fact(
                  isFinite() ? "inspections in all" : "inspections in a life",
                  Figures.number(value, 3));
          case FAILURE_CHANCE ->
              new Fact(
                  isFinite() ? "chance of a failure" : "lives that end in failure",
                  Figures.percent(value));
          default -> null;
        });
  }

  private boolean isFinite() {
    return figures.terms().horizon().isPresent();
  }

  private String time(double length) {
    return figures.time(Numerals.rounded(length, 4));
  }
}

package org.patina.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.patina.engine.Names;
import org.patina.engine.constraint.Frontier;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Front;
import org.patina.study.Terms;

/** A front's figures and findings for people, per year where the model has a calendar. */
public record FrontWords(Front front) {
  private static final int MOST_DIGITS = 8;
  private static final int MOST_RULES = 6;

  /** Policies that differ by less than this share of a front are one to a reader. */
  private static final double ALIKE = 0.005;

  public Figures figures() {
    return new Figures(front.terms());
  }

  /** As in "failure rate". */
  public String indicator() {
    return front.against().key().replace('_', ' ');
  }

  /** The heading of a column or an axis of the indicator, with its unit. */
  public String figureTitle() {
    Figures figures = figures();
    String unit = " (" + figures.time(2).substring(2) + ")";
    String life = front.terms().horizon().isPresent() ? "" : " in a life";
    return switch (front.against()) {
      case AVAILABILITY -> "Availability";
      case FAILURE_CHANCE -> "Chance of failure" + life;
      case FAILURE_RATE -> "Failures per " + figures.period();
      case INSPECTIONS -> "Inspections" + life;
      case CYCLE_LENGTH -> "Cycle length" + unit;
      case EXPECTED_LIFE -> "Expected life" + unit;
      case UPTIME -> "Time working in a life" + unit;
      default ->
          indicator().substring(0, 1).toUpperCase(Locale.ROOT)
              + indicator().substring(1)
              + " per "
              + figures.period()
              + currency();
    };
  }

  public String costTitle() {
    if (isAverage()) {
      return "Cost per " + figures().period() + currency();
    }
    return (front.terms().interest().isEmpty() ? "Total cost" : "Present value of costs")
        + currency();
  }

  public boolean isShare() {
    return front.against() == Indicator.AVAILABILITY || front.against() == Indicator.FAILURE_CHANCE;
  }

  /** A figure in the unit of {@link #figureTitle}. */
  public double shown(double figure) {
    return switch (front.against()) {
      case AVAILABILITY, FAILURE_CHANCE, INSPECTIONS, CYCLE_LENGTH, EXPECTED_LIFE, UPTIME -> figure;
      default -> figures().perPeriod(figure);
    };
  }

  /** A cost in the unit of {@link #costTitle}. */
  public double shownCost(double cost) {
    return isAverage() ? figures().perPeriod(cost) : cost;
  }

  public List<String> headings() {
    return List.of(figureTitle(), costTitle(), "Extra cost", "Strategy", "Policy");
  }

  /** The overall front, without policies that hardly differ from the one before. */
  public List<Front.Point> overall() {
    List<Front.Point> all = front.overall();
    List<Front.Point> kept = new ArrayList<>(all.subList(0, Math.min(1, all.size())));
    for (int at = 1; at < all.size(); at++) {
      Front.Point point = all.get(at);
      Front.Point before = kept.get(kept.size() - 1);
      Front.Point last = all.get(all.size() - 1);
      double apart =
          Math.hypot(
              (point.cost() - before.cost()) / (last.cost() - all.get(0).cost()),
              (point.figure() - before.figure()) / (last.figure() - all.get(0).figure()));
      if (apart >= ALIKE || front.meets(point) != front.meets(before)) {
        kept.add(point);
      }
    }
    return kept;
  }

  /** A row for each policy, with as many digits as tell neighbours apart. */
  public List<List<String>> rows(List<Front.Point> points) {
    // Where summaries do not tell the policies apart, their rules do.
    boolean byRules =
        points.stream().map(it -> policy(it, false)).distinct().count() < points.size()
            && points.stream().allMatch(it -> it.rules().size() <= MOST_RULES);
    int figureDigits = digits(points, (it, digits) -> figure(it, digits));
    int costDigits = digits(points, (it, digits) -> Figures.number(shownCost(it.cost()), digits));
    List<List<String>> rows = new ArrayList<>();
    for (Front.Point point : points) {
      rows.add(
          List.of(
              figure(point, figureDigits),
              Figures.number(shownCost(point.cost()), costDigits),
              rows.isEmpty() ? "" : extra(points.get(0), point),
              point.name() + (point.bound() ? " (bound)" : ""),
              policy(point, byRules)));
    }
    return rows;
  }

  /** Whether paying more buys a gain that anybody would notice. */
  public boolean hasTradeOff() {
    DoubleSummaryStatistics losses =
        front.overall().stream()
            .mapToDouble(it -> Frontier.loss(front.against(), it.figure()))
            .summaryStatistics();
    return losses.getCount() > 1
        && losses.getMax() - losses.getMin() > 1e-3 * Math.abs(losses.getMax());
  }

  /** What the front shows, in a sentence. */
  public String finding() {
    List<Front.Point> overall = overall();
    if (overall.isEmpty()) {
      return "No policy on this front can be carried out: each is only a bound.";
    }
    Front.Point first = overall.get(0);
    Front.Point last = overall.get(overall.size() - 1);
    if (overall.size() == 1) {
      return "There is no trade-off: the cheapest policy, "
          + first.name()
          + " at "
          + cost(first)
          + ", also has the best "
          + indicator()
          + ", "
          + amount(first, 4)
          + ".";
    }
    if (!hasTradeOff()) {
      return "There is next to no trade-off: the cheapest policy, "
          + first.name()
          + " at "
          + cost(first)
          + ", has all but the best "
          + indicator()
          + ", "
          + amount(first, 4)
          + ".";
    }
    int digits = digits(List.of(first, last), this::figure);
    return "The cheapest policy costs "
        + cost(first)
        + ", with "
        + indicator()
        + " "
        + amount(first, digits)
        + ". The best found, "
        + amount(last, digits)
        + ", costs "
        + extra(first, last).substring(1)
        + " more.";
  }

  /** What the bound costs, how the user's policies compare, and the front's own notes. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    List<Front.Point> overall = front.overall();
    if (!front.required().isEmpty() && !overall.isEmpty()) {
      String demand =
          Names.joined(
              front.required().stream().map(new RequirementWords(figures())::demand).toList(),
              "and");
      remarks.add(
          overall.stream()
              .filter(front::meets)
              .findFirst()
              .map(
                  it ->
                      it.equals(overall.get(0))
                          ? "The cheapest policy already has the required " + demand + "."
                          : "The required "
                              + demand
                              + " costs "
                              + extra(overall.get(0), it).substring(1)
                              + " more than the cheapest policy, with "
                              + it.name()
                              + ".")
              .orElse("No policy here has the required " + demand + "."));
    }
    for (Front.Point own : front.own()) {
      String has = "Your policy " + own.name() + " gives " + amount(own, 4) + " for " + cost(own);
      remarks.add(
          has
              + front
                  .betterThan(own)
                  .map(
                      it -> "; " + it.name() + " gives " + amount(it, 4) + " for " + cost(it) + ".")
                  .orElse(", and no policy found beats it on both counts."));
    }
    front.curves().stream()
        .filter(it -> it.points().stream().allMatch(Front.Point::bound))
        .forEach(
            it ->
                remarks.add(
                    it.name()
                        + " is a bound, as with sensors that cost nothing, so it is no part of the overall front."));
    remarks.addAll(front.notes());
    return remarks;
  }

  private String policy(Front.Point point, boolean byRules) {
    String words =
        byRules
            ? String.join("; ", point.rules())
            : new PolicyWords(figures()).summary(point.instructions());
    return point.chosen().isEmpty()
        ? words
        : words + ", with " + Ranking.assignments(point.chosen());
  }

  private String cost(Front.Point point) {
    return figures().money(shownCost(point.cost()))
        + (isAverage()
            ? " per " + figures().period()
            : front.terms().interest().isEmpty() ? "" : " in present value");
  }

  private String extra(Front.Point least, Front.Point point) {
    double more = point.cost() - least.cost();
    return "+"
        + (least.cost() > 0
            ? Figures.percent(more / least.cost())
            : figures().money(shownCost(more)));
  }

  private String amount(Front.Point point, int digits) {
    String figure = figure(point, digits);
    return switch (front.against()) {
      case AVAILABILITY, FAILURE_CHANCE, INSPECTIONS -> figure;
      case CYCLE_LENGTH, EXPECTED_LIFE, UPTIME -> figures().time(point.figure());
      case FAILURE_RATE -> figure + " per " + figures().period();
      default -> figures().money(shown(point.figure())) + " per " + figures().period();
    };
  }

  private String figure(Front.Point point, int digits) {
    if (front.against() == Indicator.AVAILABILITY) {
      return point.figure() > 1 - 1e-12
          ? "100%"
          : String.format(Locale.ROOT, "%." + (digits - 2) + "f%%", 100 * point.figure());
    }
    return isShare()
        ? Figures.number(100 * point.figure(), digits) + "%"
        : Figures.number(shown(point.figure()), digits);
  }

  private static int digits(
      List<Front.Point> points, BiFunction<Front.Point, Integer, String> text) {
    return IntStream.range(4, MOST_DIGITS)
        .filter(
            digits ->
                points.stream()
                        .map(it -> text.apply(it, digits))
                        .filter(it -> !it.matches("100\\.0+%"))
                        .distinct()
                        .count()
                    == points.size())
        .findFirst()
        .orElse(MOST_DIGITS);
  }

  private boolean isAverage() {
    return front.terms().goal() == Terms.Goal.AVERAGE_COST;
  }

  private String currency() {
    return figures().currency().isEmpty() ? "" : " (" + figures().currency() + ")";
  }
}

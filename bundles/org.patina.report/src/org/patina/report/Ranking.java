package org.patina.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/** The tables that compare a study's results. */
public record Ranking(StudyResult study, Figures figures) {
  private record Column(String heading, Function<Result, String> cell) {}

  /** The rank, the name, the objective's value, and then figures to compare. */
  public List<String> headings() {
    return row("Rank", "Strategy or policy", columns().stream().map(Column::heading));
  }

  /** One row for each result, the best first. */
  public List<List<String>> rows() {
    List<Column> columns = columns();
    List<List<String>> rows = new ArrayList<>();
    int rank = 0;
    for (Result result : study.results()) {
      rows.add(
          row(
              result.bound()
                  ? "bound"
                  : !result.compliance().isMet() ? "misses" : String.valueOf(++rank),
              result.name() + (result.search().isEmpty() ? " (yours)" : ""),
              columns.stream().map(column -> column.cell().apply(result))));
    }
    return rows;
  }

  /** A result's cost or time out of service, as a share of the worst: the less, the better. */
  public double burden(Result result) {
    boolean uptime = figures.terms().goal() == Terms.Goal.AVAILABILITY;
    DoubleUnaryOperator badness = value -> uptime ? 1 - value : value;
    DoubleSummaryStatistics all =
        study.results().stream().mapToDouble(Result::value).map(badness).summaryStatistics();
    double floor = Math.min(0, all.getMin());
    return all.getMax() > floor
        ? (badness.applyAsDouble(result.value()) - floor) / (all.getMax() - floor)
        : 0;
  }

  List<String> lines() {
    List<String> headings = headings();
    Table table = new Table("rl" + "r".repeat(headings.size() - 2));
    table.add(headings);
    rows().forEach(table::add);
    return table.lines();
  }

  private List<Column> columns() {
    Terms.Goal goal = figures.terms().goal();
    List<Column> columns = new ArrayList<>();
    columns.add(new Column(valueHeading(), result -> figures.bareValue(result.value())));
    if (goal != Terms.Goal.AVERAGE_COST || figures.addsYear()) {
      columns.add(perPeriod(moneyHeading(), Indicator.AVERAGE_COST));
    }
    if (goal != Terms.Goal.AVAILABILITY) {
      columns.add(1, new Column("vs best", this::versusBest));
      if (has(Indicator.AVAILABILITY)) {
        columns.add(indicator("Availability", Indicator.AVAILABILITY, Figures::availability));
      }
    }
    columns.add(perPeriod("Failures", Indicator.FAILURE_RATE));
    var words = new RequirementWords(figures);
    List<Compliance.Check> checks = study.results().get(0).compliance().checks();
    for (int at = 0; at < checks.size(); at++) {
      int check = at;
      Indicator required = checks.get(at).requirement().indicator();
      if (required != Indicator.AVAILABILITY && required != Indicator.AVERAGE_COST) {
        columns.add(
            new Column(required.key(), it -> words.achieved(it.compliance().checks().get(check))));
      }
    }
    return columns;
  }

  private boolean has(Indicator indicator) {
    return study.results().stream().anyMatch(it -> it.indicators().containsKey(indicator));
  }

  /** One row for each result under each combination of {@code choose} values. */
  List<String> byChoice() {
    Table table = new Table("llrl");
    table.add(List.of("Strategy or policy", "With", valueHeading(), ""));
    for (Result result : study.results()) {
      for (Result.Choice choice : result.choices()) {
        String mark =
            choice.chosen().equals(result.chosen())
                ? "best"
                : choice.meetsRequirements() ? "" : "misses";
        table.add(
            List.of(
                result.name(),
                assignments(choice.chosen()),
                figures.bareValue(choice.value()),
                mark));
      }
    }
    return table.lines();
  }

  /** As in "interval = 30, spares = 2". */
  public static String assignments(Map<String, Double> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + Numerals.brief(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static List<String> row(String rank, String name, Stream<String> cells) {
    return Stream.concat(Stream.of(rank, name), cells).toList();
  }

  private String moneyHeading() {
    return figures.currency().isEmpty() ? "Cost" : figures.currency();
  }

  public String valueHeading() {
    return switch (figures.terms().goal()) {
      case AVERAGE_COST -> moneyHeading() + "/" + figures.terms().timeUnit();
      case DISCOUNTED_COST, TOTAL_COST -> (figures.totalName() + " " + figures.currency()).strip();
      case AVAILABILITY -> "Availability";
    };
  }

  private String versusBest(Result result) {
    Result best = study.results().get(0);
    if (result.equals(best) || best.value() == 0) {
      return "";
    }
    double share = (result.value() - best.value()) / Math.abs(best.value());
    return Result.isTie(best.value(), result.value())
        ? "tie"
        : (share > 0 ? "+" : "") + Figures.percent(share);
  }

  private Column perPeriod(String what, Indicator indicator) {
    return indicator(
        what + "/" + figures.period(), indicator, it -> Figures.number(figures.perPeriod(it)));
  }

  private static Column indicator(
      String heading, Indicator indicator, DoubleFunction<String> text) {
    return new Column(
        heading,
        result ->
            Optional.ofNullable(result.indicators().get(indicator)).map(text::apply).orElse("-"));
  }
}

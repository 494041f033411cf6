package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/** The tables that compare a study's results. */
record Ranking(StudyResult study, Figures figures) {
  private record Column(String heading, Function<Result, String> cell) {}

  /** One row for each result, the best first. */
  List<String> lines() {
    Terms.Goal goal = figures.terms().goal();
    List<Column> columns = new ArrayList<>();
    columns.add(new Column(valueHeading(), result -> value(result.value())));
    if (goal != Terms.Goal.AVERAGE_COST || figures.addsYear()) {
      columns.add(perPeriod(moneyHeading(), Indicator.AVERAGE_COST));
    }
    if (goal != Terms.Goal.AVAILABILITY) {
      columns.add(1, new Column("vs best", this::versusBest));
      columns.add(indicator("Availability", Indicator.AVAILABILITY, Figures::availability));
    }
    columns.add(perPeriod("Failures", Indicator.FAILURE_RATE));
    Table table = new Table("rl" + "r".repeat(columns.size()));
    table.add(row("Rank", "Strategy or policy", columns.stream().map(Column::heading)));
    int rank = 0;
    for (Result result : study.results()) {
      table.add(
          row(
              result.bound() ? "bound" : String.valueOf(++rank),
              result.name() + (result.search().isEmpty() ? " (yours)" : ""),
              columns.stream().map(column -> column.cell().apply(result))));
    }
    return table.lines();
  }

  /** One row for each result under each combination of {@code choose} values. */
  List<String> byChoice() {
    Table table = new Table("llrl");
    table.add(List.of("Strategy or policy", "With", valueHeading(), ""));
    for (Result result : study.results()) {
      for (Result.Choice choice : result.choices()) {
        String mark = choice.chosen().equals(result.chosen()) ? "best" : "";
        table.add(
            List.of(result.name(), assignments(choice.chosen()), value(choice.value()), mark));
      }
    }
    return table.lines();
  }

  static String assignments(Map<String, Double> values) {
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

  private String valueHeading() {
    return switch (figures.terms().goal()) {
      case AVERAGE_COST -> moneyHeading() + "/" + figures.terms().timeUnit();
      case DISCOUNTED_COST -> ("Present value " + figures.currency()).strip();
      case AVAILABILITY -> "Availability";
    };
  }

  private String value(double value) {
    return figures.terms().goal() == Terms.Goal.AVAILABILITY
        ? Figures.availability(value)
        : Figures.number(value);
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

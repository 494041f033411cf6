package org.patina.dossier.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.dossier.page.Block;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.forecast.Item;
import org.patina.fleet.Plan;
import org.patina.report.Figures;
import org.patina.report.ForecastWords;
import org.patina.report.PlanWords;

/** A plan's years as bars. */
final class PlanCharts {
  private final Plan plan;
  private final PlanWords words;
  private final double[] years;

  PlanCharts(Plan plan, PlanWords words) {
    this.plan = plan;
    this.words = words;
    years = byYear(at -> at);
  }

  Block spend() {
    XyChart chart = chart("Spend" + PlanWords.inCurrency(plan));
    for (Item cost : occurring(Item.COSTS)) {
      chart.bars(
          ForecastWords.label(cost), Ink.of(Indicator.valueOf(cost.name())), years, expected(cost));
    }
    plan.budgeted().ifPresent(it -> chart.yLine("Budget", Ink.TEXT, it.budget()));
    double[] spend = expected(Item.SPEND);
    int dearest =
        IntStream.range(0, spend.length)
            .boxed()
            .max(Comparator.comparingDouble(at -> spend[at]))
            .orElseThrow();
    String finding =
        "Spend averages "
            + words.money(words.total(Item.SPEND) / years.length)
            + " a year"
            + (years.length > 1
                ? ", and is highest in "
                    + PlanWords.name(plan.years().get(dearest))
                    + ", at "
                    + words.money(spend[dearest])
                : "")
            + ". Nothing is discounted.";
    return new Block.Exhibit("Expected spend", finding, true, chart);
  }

  /** Inspections outnumber the rest by far, so they have a chart of their own. */
  List<Block> workload() {
    List<Block> charts = new ArrayList<>();
    List<Item> work = occurring(List.of(Item.REPAIRS, Item.REPLACEMENTS, Item.FAILURES));
    if (!work.isEmpty()) {
      XyChart chart = chart("Expected number");
      for (Item item : work) {
        if (item == Item.FAILURES) {
          // What is done about a failure is in the bars already.
          chart.line(ForecastWords.label(item), Ink.FAILURE, years, expected(item));
          chart.dots("", Ink.FAILURE, years, expected(item));
        } else {
          chart.bars(
              ForecastWords.label(item),
              item == Item.REPAIRS ? Ink.REPAIR : Ink.REPLACE,
              years,
              expected(item));
        }
      }
      charts.add(new Block.Exhibit("Work and failures", averages(work), false, chart));
    }
    if (PlanWords.most(plan, Item.INSPECTIONS) > 0) {
      XyChart chart =
          chart("Expected number").bars("", Ink.INSPECT, years, expected(Item.INSPECTIONS));
      charts.add(
          new Block.Exhibit("Inspections", averages(List.of(Item.INSPECTIONS)), false, chart));
    }
    return charts;
  }

  Block budget(Plan.Budgeted budgeted) {
    List<Plan.BudgetYear> all = budgeted.years();
    XyChart chart =
        chart("Spend" + PlanWords.inCurrency(plan))
            .bars("Spent", Ink.MAIN, years, byYear(at -> all.get(at).spend()))
            .bars(
                "Deferred",
                Ink.SECOND.pale(0.6),
                years,
                byYear(at -> Math.max(0, all.get(at).wanted() - all.get(at).spend())))
            .yLine("Budget", Ink.TEXT, budgeted.budget());
    return new Block.Exhibit(
        "Spend under the budget",
        "A whole bar is what the year wants, with the work that earlier years have deferred.",
        true,
        chart);
  }

  private String averages(List<Item> items) {
    return "An average year has "
        + items.stream()
            .map(it -> Figures.number(words.total(it) / years.length, 2) + " " + it.key())
            .collect(Collectors.joining(", "))
            .replaceFirst(", (?=\\S+ \\S+$)", " and ")
        + ".";
  }

  private XyChart chart(String measure) {
    return new XyChart(
        Axis.of("Year")
            .named(plan.years().stream().map(PlanWords::name).toList())
            .between(-0.5, years.length - 0.5),
        Axis.of(measure));
  }

  private List<Item> occurring(List<Item> items) {
    return items.stream().filter(it -> PlanWords.most(plan, it) > 0).toList();
  }

  private double[] expected(Item item) {
    return byYear(at -> PlanWords.expected(plan.years().get(at), item));
  }

  private double[] byYear(IntToDoubleFunction figure) {
    return IntStream.range(0, plan.years().size()).mapToDouble(figure).toArray();
  }
}

package org.patina.dossier.plan;

import java.util.ArrayList;
import java.util.List;
import org.patina.dossier.page.Block;
import org.patina.dossier.page.Html;
import org.patina.dossier.page.Paper;
import org.patina.engine.forecast.Item;
import org.patina.fleet.Plan;
import org.patina.fleet.Task;
import org.patina.report.Figures;
import org.patina.report.PlanReport;
import org.patina.report.PlanTables;
import org.patina.report.PlanWords;
import org.patina.report.PolicyWords;

/** A fleet's plan for whoever holds the budget, and for whoever hands out the work. */
public final class PlanPage {
  private static final int MOST_RULES = 40;

  private final PlanReport report;
  private final Plan plan;
  private final PlanWords words;
  private final PlanCharts charts;
  private final int top;

  private PlanPage(PlanReport report, int top) {
    this.report = report;
    this.top = top;
    plan = report.plan();
    words = new PlanWords(report);
    charts = new PlanCharts(plan, words);
  }

  /** With at most so many tasks in a list. */
  public static String html(PlanReport report, int top) {
    return Html.of(new PlanPage(report, top).paper());
  }

  private Paper paper() {
    List<Paper.Section> sections = new ArrayList<>();
    sections.add(new Paper.Section("Summary", summary()));
    if (!plan.tasks().isEmpty()) {
      sections.add(new Paper.Section("Work list", work()));
      sections.add(new Paper.Section("Spend and workload", years()));
      plan.budgeted()
          .filter(it -> it.deferred() > 0 || !it.isKept())
          .ifPresent(it -> sections.add(new Paper.Section("Under the budget", budget(it))));
    }
    if (!report.rejected().isEmpty()) {
      List<String> faults =
          PlanTables.faults(report.rejected()).stream()
              .map(it -> it.rows() + ": " + it.cause())
              .toList();
      sections.add(new Paper.Section("Not planned", List.of(new Block.Points(faults))));
    }
    if (!plan.bases().isEmpty() || !report.notes().isEmpty()) {
      sections.add(new Paper.Section("Basis", basis()));
    }
    var chapter =
        new Paper.Chapter(
            PlanWords.count(plan.years().size(), "year") + " from " + plan.request().today(),
            "What does each asset need next, and what will the fleet cost?",
            sections);
    return new Paper(
        "Fleet plan",
        words.title(),
        "Made by Patina from " + report.modelFile() + " and " + report.register().name(),
        List.of(chapter));
  }

  private List<Block> summary() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Sentences(words.work() + words.spend().map(it -> " " + it).orElse("")));
    if (!plan.tasks().isEmpty()) {
      blocks.add(headlines());
    }
    boolean kept = plan.budgeted().map(Plan.Budgeted::isKept).orElse(true);
    words
        .budget()
        .ifPresent(it -> blocks.add(kept ? new Block.Sentences(it) : new Block.Warning(it)));
    words.warnings().forEach(it -> blocks.add(new Block.Warning(it)));
    return blocks;
  }

  private Block headlines() {
    List<Block.Headline> items = new ArrayList<>();
    items.add(
        new Block.Headline(
            "To do now",
            PlanWords.count(words.failed() + words.overdue(), "task"),
            "failed or overdue"));
    items.add(
        new Block.Headline(
            "Within a year", PlanWords.count(words.dueSoon(), "task"), "more fall due"));
    items.add(
        new Block.Headline(
            "Expected spend",
            words.money(PlanWords.expected(plan.years().get(0), Item.SPEND)),
            "in the first year"));
    plan.budgeted()
        .ifPresent(
            it ->
                items.add(
                    new Block.Headline(
                        "Cost of deferral",
                        words.money(it.cost()),
                        "for " + PlanWords.count(it.deferred(), "task"))));
    return new Block.Headlines(items);
  }

  private List<Block> work() {
    return List.of(
        new Block.Sentences(
            "Failures come first, then what is overdue, then the rest year by year; within each, what is costliest to put off."
                + extent(plan.tasks().size())),
        table(PlanTables.tasks(plan, top), -1),
        new Block.Sentences(PlanTables.legend(plan, top)));
  }

  private List<Block> years() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Sentences(
            "If every asset follows its policy, with all the work that comes after its next task."));
    blocks.add(charts.spend());
    blocks.addAll(charts.workload());
    blocks.add(table(PlanTables.years(plan), plan.years().size()));
    return blocks;
  }

  private List<Block> budget(Plan.Budgeted budgeted) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Sentences(words.budget().orElseThrow()));
    blocks.add(charts.budget(budgeted));
    blocks.add(table(PlanTables.budget(plan, budgeted), -1));
    List<Task> deferred = words.deferred();
    if (!deferred.isEmpty()) {
      blocks.add(new Block.Heading("What to defer"));
      blocks.add(new Block.Sentences("In the order of the work list." + extent(deferred.size())));
      blocks.add(table(PlanTables.deferred(plan, deferred.stream().limit(top).toList()), -1));
    }
    return blocks;
  }

  private String extent(int all) {
    return (plan.currency().isEmpty() ? "" : " Costs are in " + plan.currency() + ".")
        + (all > top
            ? " These are the first "
                + PlanWords.whole(top)
                + " of "
                + PlanWords.whole(all)
                + "; the plan as a workbook has them all."
            : "");
  }

  private List<Block> basis() {
    List<Block> blocks = new ArrayList<>();
    for (Plan.Basis basis : plan.bases()) {
      List<PolicyWords.Row> rules =
          new PolicyWords(new Figures(basis.terms())).rows(basis.result().instructions());
      boolean shown = rules.size() <= MOST_RULES;
      blocks.add(
          new Block.Sentences(
              words.basis(basis)
                  + (shown && basis.parameterSets() > 1 ? " " + PlanWords.COMMONEST : "")));
      if (shown) {
        blocks.add(
            new Block.Table(
                "ll",
                List.of("When", "Do"),
                rules.stream().map(it -> List.of(it.when(), it.what())).toList()));
      }
    }
    if (!report.notes().isEmpty()) {
      blocks.add(new Block.Points(report.notes()));
    }
    return blocks;
  }

  private static Block table(PlanTables.Grid grid, int stressed) {
    return new Block.Table(grid.alignment(), grid.headings(), grid.rows(), stressed);
  }
}

package org.patina.report;

import java.util.List;
import org.patina.fleet.Plan;
import org.patina.fleet.Task;

/** A plan for a terminal. */
public final class PlanText {
  private final Page page = new Page();
  private final Plan plan;
  private final PlanWords words;
  private final int top;

  private PlanText(PlanReport report, int top) {
    plan = report.plan();
    words = new PlanWords(report);
    this.top = top;
  }

  /** With at most so many tasks in a list. */
  public static String of(PlanReport report, int top) {
    var text = new PlanText(report, top);
    text.write(report);
    return text.page.toString();
  }

  private void write(PlanReport report) {
    page.heading(Printable.of(words.title() + ": plan for " + report.register().name()), '=');
    page.sentence(words.work());
    words.spend().ifPresent(page::sentence);
    words.budget().ifPresent(page::sentence);
    words.warnings().forEach(it -> page.sentence(Printable.of("Warning: " + it)));
    if (!plan.tasks().isEmpty()) {
      page.heading("Work list" + PlanWords.inCurrency(plan), '-');
      table(PlanTables.tasks(plan, top));
      rest(plan.tasks().size());
      page.sentence(PlanTables.legend(plan, top));
      page.heading("Expected work and spend", '-');
      table(PlanTables.years(plan));
      plan.budgeted().filter(it -> it.deferred() > 0 || !it.isKept()).ifPresent(this::budget);
    }
    if (!report.rejected().isEmpty()) {
      page.heading("Not planned", '-');
      PlanTables.faults(report.rejected())
          .forEach(it -> page.item(Printable.of(it.rows() + ": " + it.cause())));
    }
    if (!plan.bases().isEmpty() || !report.notes().isEmpty()) {
      page.heading("Basis", '-');
      plan.bases().forEach(it -> page.item(words.basis(it)));
      report.notes().forEach(it -> page.item(Printable.of(it)));
    }
  }

  private void budget(Plan.Budgeted budgeted) {
    page.heading("Under the budget" + PlanWords.inCurrency(plan), '-');
    table(PlanTables.budget(plan, budgeted));
    List<Task> deferred = words.deferred();
    if (!deferred.isEmpty()) {
      page.heading("What to defer" + PlanWords.inCurrency(plan), '-');
      table(PlanTables.deferred(plan, deferred.stream().limit(top).toList()));
      rest(deferred.size());
    }
  }

  private void rest(int all) {
    if (all > top) {
      page.sentence(
          "These are the first "
              + PlanWords.whole(top)
              + " of "
              + PlanWords.whole(all)
              + ". For more, add --top N; for all, -o plan.xlsx.");
    }
  }

  private static boolean isLong(String heading) {
    return heading.indexOf(' ') < heading.lastIndexOf(' ');
  }

  /** A heading of several words takes two lines, so that its column can be narrow. */
  private void table(PlanTables.Grid grid) {
    var table = new Table(grid.alignment());
    List<String> upper =
        grid.headings().stream()
            .map(it -> isLong(it) ? it.substring(0, it.lastIndexOf(' ')) : "")
            .toList();
    if (upper.stream().anyMatch(it -> !it.isEmpty())) {
      table.add(upper);
    }
    table.add(
        grid.headings().stream()
            .map(it -> isLong(it) ? it.substring(it.lastIndexOf(' ') + 1) : it)
            .toList());
    grid.rows().forEach(table::add);
    page.block(table.lines());
  }
}

package org.patina.report;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.patina.fleet.Plan;
import org.patina.table.write.Field;
import org.patina.table.write.WorkbookWriter;

/** A plan as a workbook: a summary, and a sheet for each table. */
public final class PlanXlsx implements PlanSheet.Cells {
  private final WorkbookWriter book;
  private final DoubleConsumer progress;

  private PlanXlsx(OutputStream out, DoubleConsumer progress) {
    book = new WorkbookWriter(out);
    this.progress = progress;
  }

  public static void write(PlanReport report, OutputStream out, DoubleConsumer progress)
      throws IOException {
    Plan plan = report.plan();
    var xlsx = new PlanXlsx(out, progress);
    var words = new PlanWords(report);
    xlsx.summary(report, words);
    xlsx.table("Work list", PlanSheet.tasks(plan, plan.tasks()));
    xlsx.table("Years", PlanSheet.years(plan));
    if (plan.budgeted().isPresent()) {
      xlsx.table("Budget", PlanSheet.budget(plan, plan.budgeted().get()));
      xlsx.table("Deferred", PlanSheet.tasks(plan, words.deferred()));
    }
    xlsx.table("Not planned", PlanSheet.rejected(report.rejected()));
    xlsx.book.finish();
  }

  private void summary(PlanReport report, PlanWords words) throws IOException {
    book.sheet(
        "Summary",
        List.of(
            new Field("Fleet plan", Field.Look.TEXT, 16),
            new Field(words.title(), Field.Look.PROSE, 110)),
        false);
    lines("Made from", List.of(report.modelFile() + " and " + report.register().name()));
    lines("Work", List.of(words.work()));
    lines("Spend", words.spend().stream().toList());
    lines("Budget", words.budget().stream().toList());
    lines("Warning", words.warnings());
    for (Plan.Basis basis : report.plan().bases()) {
      lines(
          "Policy",
          List.of(
              words.basis(basis) + (basis.parameterSets() > 1 ? " " + PlanWords.COMMONEST : "")));
      lines(
          "",
          new PolicyWords(new Figures(basis.terms()))
              .rows(basis.result().instructions()).stream()
                  .map(it -> it.when() + ": " + it.what())
                  .toList());
    }
    lines("Columns", List.of(PlanWords.LEGEND));
    lines("Note", report.notes());
  }

  private void lines(String topic, List<String> lines) throws IOException {
    for (String line : lines) {
      book.text(topic).text(line.replaceAll("`([^`]*)`", "“$1”")).endRow();
    }
  }

  private <T> void table(String title, PlanSheet<T> sheet) throws IOException {
    if (!sheet.rows.isEmpty()) {
      book.sheet(title, sheet.fields, true);
      sheet.forEach(
          progress,
          row -> {
            sheet.write(row, this);
            book.endRow();
          });
    }
  }

  @Override
  public void text(String key, String text) throws IOException {
    // A measure of wear should sort as a number. A name such as 007 is none.
    if (key.equals("condition") && PlanWords.isNumber(text)) {
      book.number(Double.parseDouble(text));
    } else {
      book.text(text);
    }
  }

  @Override
  public void number(String key, double value) throws IOException {
    book.number(value);
  }

  @Override
  public void date(String key, LocalDate date) throws IOException {
    book.date(date);
  }

  @Override
  public void empty(String key) throws IOException {
    book.empty();
  }
}

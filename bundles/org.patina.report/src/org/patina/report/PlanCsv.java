package org.patina.report;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.csv.CSVFormat;
import org.patina.fleet.Plan;
import org.patina.table.write.Digits;

/** One of a plan's tables as CSV. The rows that are not planned follow it, with their cause. */
public final class PlanCsv implements PlanSheet.Cells {
  /** The tables that a file can hold. */
  public enum Contents {
    TASKS,
    YEARS,
    BUDGET
  }

  private final StringBuilder line = new StringBuilder();
  private final Writer out;

  private PlanCsv(Writer out) {
    this.out = out;
  }

  public static void write(
      PlanReport report, Contents contents, Writer out, DoubleConsumer progress)
      throws IOException {
    Plan plan = report.plan();
    PlanSheet<?> sheet =
        switch (contents) {
          case TASKS -> PlanSheet.tasks(plan, plan.tasks());
          case YEARS -> PlanSheet.years(plan);
          case BUDGET -> PlanSheet.budget(plan, plan.budgeted().orElseThrow());
        };
    var csv = new PlanCsv(out);
    csv.table(sheet, progress);
    for (Plan.Rejected row : report.rejected()) {
      csv.rejected(sheet.keys, row);
    }
  }

  private <T> void table(PlanSheet<T> sheet, DoubleConsumer progress) throws IOException {
    out.write(String.join(",", sheet.keys) + ",problem\n");
    sheet.forEach(
        progress,
        row -> {
          sheet.write(row, this);
          endLine();
        });
  }

  private void rejected(List<String> keys, Plan.Rejected row) throws IOException {
    for (String key : keys) {
      switch (key) {
        case "row" -> number(key, row.row());
        case "asset" -> text(key, row.asset());
        case "status" -> text(key, "not planned");
        default -> empty(key);
      }
    }
    quoted((keys.contains("row") ? "" : "Row " + row.row() + " is not planned. ") + row.cause());
    endLine();
  }

  private void endLine() throws IOException {
    out.append(line.append('\n'));
    line.setLength(0);
  }

  @Override
  public void text(String key, String text) throws IOException {
    quoted(text);
    line.append(',');
  }

  private void quoted(String text) throws IOException {
    if (!text.isEmpty()) {
      boolean harmless = Character.isLetterOrDigit(text.charAt(0)) || PlanWords.isNumber(text);
      CSVFormat.RFC4180.print(harmless ? text : CsvReport.text(text), line, true);
    }
  }

  @Override
  public void number(String key, double value) {
    Digits.append(line, value).append(',');
  }

  @Override
  public void date(String key, LocalDate date) {
    line.append(date).append(',');
  }

  @Override
  public void empty(String key) {
    line.append(',');
  }
}

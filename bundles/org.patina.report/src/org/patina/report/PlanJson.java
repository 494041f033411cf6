package org.patina.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.function.DoubleConsumer;
import org.patina.fleet.Plan;
import org.patina.table.write.Digits;

/** A plan for a program. Members are only ever added to this format. */
public final class PlanJson implements PlanSheet.Cells {
  private final JsonWriter json;
  private final DoubleConsumer progress;

  private PlanJson(Writer out, DoubleConsumer progress) {
    json = new JsonWriter(out);
    json.setIndent("  ");
    this.progress = progress;
  }

  public static void write(PlanReport report, Writer out, DoubleConsumer progress)
      throws IOException {
    new PlanJson(out, progress).document(report);
    out.write('\n');
  }

  private void document(PlanReport report) throws IOException {
    Plan plan = report.plan();
    json.beginObject().name("format").value(1);
    text("model", report.title().orElse(""));
    text("register", report.register().name());
    date("today", plan.request().today());
    text("currency", plan.currency());
    number("rows", report.register().rows());
    json.name("components").beginArray();
    for (Plan.Basis basis : plan.bases()) {
      basis(basis);
    }
    json.endArray();
    table("years", PlanSheet.years(plan));
    number("spend_error", plan.spendError());
    if (plan.budgeted().isPresent()) {
      Plan.Budgeted budgeted = plan.budgeted().get();
      json.name("budget").beginObject();
      number("amount", budgeted.budget());
      json.name("kept").value(budgeted.isKept());
      number("deferred", budgeted.deferred());
      number("cost_of_deferral", budgeted.cost());
      table("years", PlanSheet.budget(plan, budgeted));
      json.endObject();
    }
    JsonMembers.strings(json, "warnings", report.register().warnings());
    JsonMembers.strings(json, "notes", report.notes());
    table("not_planned", PlanSheet.rejected(report.rejected()));
    table("tasks", PlanSheet.tasks(plan, plan.tasks()));
    json.endObject();
  }

  private void basis(Plan.Basis basis) throws IOException {
    json.beginObject();
    text("name", basis.component());
    text("study", basis.study());
    text("result", basis.result().name());
    text("time_unit", basis.terms().timeUnit());
    JsonMembers.strings(json, "policy", basis.result().rules());
    number("assets", basis.assets());
    number("parameter_sets", basis.parameterSets());
    json.endObject();
  }

  private <T> void table(String name, PlanSheet<T> sheet) throws IOException {
    json.name(name).beginArray();
    sheet.forEach(
        progress,
        row -> {
          // A row on a line is half the size, and can be searched with grep.
          json.beginObject().setIndent("");
          sheet.write(row, this);
          json.endObject().setIndent("  ");
        });
    json.endArray();
  }

  @Override
  public void text(String key, String text) throws IOException {
    if (!text.isEmpty()) {
      json.name(key).value(text);
    }
  }

  @Override
  public void number(String key, double value) throws IOException {
    json.name(key).jsonValue(Digits.append(new StringBuilder(), value).toString());
  }

  @Override
  public void date(String key, LocalDate date) throws IOException {
    text(key, date.toString());
  }

  @Override
  public void empty(String key) {
    // What a row does not have is left out.
  }
}

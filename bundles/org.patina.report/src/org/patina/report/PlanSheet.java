package org.patina.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patina.engine.forecast.Item;
import org.patina.fleet.Plan;
import org.patina.fleet.Task;
import org.patina.table.write.Field;
import org.patina.table.write.Field.Look;

/**
 * A plan's table in full, which CSV, xlsx and JSON write alike. Columns are only ever added at the
 * end, and their keys never change.
 */
final class PlanSheet<T> {
  /** Takes a row's cells in one of the formats. */
  interface Cells {
    void text(String key, String text) throws IOException;

    void number(String key, double value) throws IOException;

    void date(String key, LocalDate date) throws IOException;

    void empty(String key) throws IOException;
  }

  interface Writing<T> {
    void write(T row) throws IOException;
  }

  private interface Entry<T> {
    void write(T row, Cells cells) throws IOException;
  }

  final List<T> rows;
  final List<String> keys = new ArrayList<>();
  final List<Field> fields = new ArrayList<>();
  private final List<Entry<T>> entries = new ArrayList<>();

  private PlanSheet(List<T> rows) {
    this.rows = rows;
  }

  void write(T row, Cells cells) throws IOException {
    for (Entry<T> entry : entries) {
      entry.write(row, cells);
    }
  }

  /** Tells now and then what share of the rows is done. */
  void forEach(DoubleConsumer progress, Writing<T> writing) throws IOException {
    int done = 0;
    for (T row : rows) {
      writing.write(row);
      if (++done % 4096 == 0) {
        progress.accept((double) done / rows.size());
      }
    }
  }

  static PlanSheet<Task> tasks(Plan plan, List<Task> tasks) {
    String unit = PlanWords.inCurrency(plan);
    Look money = looking(tasks.stream().mapToDouble(Task::cost).max().orElse(0));
    var sheet = new PlanSheet<>(tasks);
    sheet.number("row", "Row", Look.TEXT, Task::row);
    sheet.text("asset", "Asset", Task::asset);
    sheet.text("component", "Component", Task::component);
    sheet.text("condition", "Condition", Task::condition);
    sheet.date("inspected", "Inspected", it -> Optional.of(it.inspected()));
    sheet.text("status", "Status", PlanWords::status);
    sheet.text("kind", "Kind", it -> it.kind().key());
    sheet.text("action", "Action", Task::action);
    sheet.date("due", "Due", Task::due);
    sheet.number("failure_chance", "Chance of failing by then", Look.PERCENT, Task::failureChance);
    sheet.number(
        "failure_chance_if_put_off",
        "Chance of failing if put off a year",
        Look.PERCENT,
        Task::failureChanceIfPutOff);
    sheet.number("cost", "Cost" + unit, money, Task::cost);
    sheet.optional("cost_of_delay", "Cost of a year's delay" + unit, money, Task::costOfDelay);
    sheet.date("deferred_to", "Deferred to", Task::deferredTo);
    sheet.optional(
        "cost_of_deferral",
        "Cost of deferral" + unit,
        money,
        it ->
            it.deferredTo().isPresent()
                ? OptionalDouble.of(it.costOfDeferral())
                : OptionalDouble.empty());
    return sheet;
  }

  /** Its rows are the years' places. */
  static PlanSheet<Integer> years(Plan plan) {
    String unit = PlanWords.inCurrency(plan);
    PlanSheet<Integer> sheet = byYear(plan);
    sheet.number(
        "tasks_due", "Listed tasks due", Look.WHOLE, at -> plan.years().get(at).tasksDue());
    for (Item item : Item.values()) {
      boolean count = Item.COUNTS.contains(item);
      String words = item.key().replace('_', ' ');
      sheet.number(
          item.key(),
          words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + (count ? "" : unit),
          count ? Look.HUNDREDTHS : looking(PlanWords.most(plan, Item.SPEND)),
          at -> PlanWords.expected(plan.years().get(at), item));
    }
    return sheet;
  }

  static PlanSheet<Integer> budget(Plan plan, Plan.Budgeted budgeted) {
    String unit = PlanWords.inCurrency(plan);
    Look money = looking(PlanWords.most(plan, Item.SPEND));
    List<Plan.BudgetYear> years = budgeted.years();
    PlanSheet<Integer> sheet = byYear(plan);
    sheet.number("budget", "Budget" + unit, money, at -> budgeted.budget());
    sheet.number("wanted", "Wanted" + unit, money, at -> years.get(at).wanted());
    sheet.number("spend", "Spend after deferring" + unit, money, at -> years.get(at).spend());
    sheet.number("deferred", "Tasks deferred", Look.WHOLE, at -> years.get(at).deferred());
    sheet.number("cost_of_deferral", "Cost of deferral" + unit, money, at -> years.get(at).cost());
    sheet.number(
        "over_budget",
        "Over budget by" + unit,
        money,
        at -> PlanWords.excess(budgeted, years.get(at)));
    return sheet;
  }

  static PlanSheet<Plan.Rejected> rejected(List<Plan.Rejected> rows) {
    var sheet = new PlanSheet<>(rows);
    sheet.number("row", "Row", Look.TEXT, Plan.Rejected::row);
    sheet.text("asset", "Asset", Plan.Rejected::asset);
    sheet.add(
        "cause",
        new Field("Cause", Look.PROSE, 110),
        (row, cells) -> cells.text("cause", row.cause()));
    return sheet;
  }

  private static PlanSheet<Integer> byYear(Plan plan) {
    var sheet = new PlanSheet<>(IntStream.range(0, plan.years().size()).boxed().toList());
    sheet.number("year", "Year", Look.TEXT, at -> at + 1);
    sheet.date("from", "From", at -> Optional.of(plan.years().get(at).from()));
    sheet.date("to", "To", at -> Optional.of(plan.years().get(at).to().minusDays(1)));
    return sheet;
  }

  private static Look looking(double largest) {
    return largest >= 1000 ? Look.WHOLE : largest >= 1 ? Look.HUNDREDTHS : Look.NUMBER;
  }

  private void text(String key, String heading, Function<T, String> text) {
    int longest =
        rows.stream().limit(10_000).mapToInt(it -> Table.width(text.apply(it))).max().orElse(0);
    int width = Math.min(50, Math.max(longest, heading.length() + 1) + 4);
    add(
        key,
        new Field(heading, Look.TEXT, width),
        (row, cells) -> cells.text(key, text.apply(row)));
  }

  private void number(String key, String heading, Look look, ToDoubleFunction<T> value) {
    optional(key, heading, look, row -> OptionalDouble.of(value.applyAsDouble(row)));
  }

  private void optional(String key, String heading, Look look, Function<T, OptionalDouble> value) {
    // A number that is too wide for its column shows as ####.
    double largest =
        rows.stream().mapToDouble(it -> Math.abs(value.apply(it).orElse(0))).max().orElse(0);
    int width = Math.max(heading.length() > 5 ? 15 : 9, Figures.number(largest).length() + 3);
    add(
        key,
        new Field(heading, look, width),
        (row, cells) -> {
          OptionalDouble number = value.apply(row);
          if (number.isPresent()) {
            cells.number(key, number.getAsDouble());
          } else {
            cells.empty(key);
          }
        });
  }

  private void date(String key, String heading, Function<T, Optional<LocalDate>> value) {
    add(
        key,
        new Field(heading, Look.DATE, 14),
        (row, cells) -> {
          Optional<LocalDate> date = value.apply(row);
          if (date.isPresent()) {
            cells.date(key, date.get());
          } else {
            cells.empty(key);
          }
        });
  }

  private void add(String key, Field field, Entry<T> entry) {
    keys.add(key);
    fields.add(field);
    entries.add(entry);
  }
}
